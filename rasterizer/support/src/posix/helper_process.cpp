#include <internal/helper_process.hpp>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <string>
#include <vector>

extern char** environ;  // NOLINT(readability-redundant-declaration): macOS does not declare it

namespace rastrum::system {
namespace {

/// A socket, since writing to a broken pipe would raise a signal.
class HelperOnSocket final : public HelperProcess {
public:
    explicit HelperOnSocket(int socket) : socket_(socket), inode_(inode_of(socket)) {}
    HelperOnSocket(const HelperOnSocket&) = delete;
    HelperOnSocket& operator=(const HelperOnSocket&) = delete;
    ~HelperOnSocket() override {
        if (inode_of(socket_) == inode_) ::close(socket_);
    }

    bool send(std::span<const std::byte> bytes) override { return move_all(bytes, ::send); }
    bool receive(std::span<std::byte> bytes) override { return move_all(bytes, ::recv); }

    [[nodiscard]] bool is_ours() const override {
        return ::getpid() == owner_ && inode_of(socket_) == inode_;
    }

private:
    static ino_t inode_of(int descriptor) {
        struct stat status {};
        return ::fstat(descriptor, &status) == 0 ? status.st_ino : 0;
    }

    template <class Byte, class Move> bool move_all(std::span<Byte> bytes, Move move) const {
        while (!bytes.empty()) {
            const ssize_t moved = move(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
            if (moved == 0 || (moved < 0 && errno != EINTR)) return false;
            if (moved > 0) bytes = bytes.subspan(static_cast<std::size_t>(moved));
        }
        return true;
    }

    int socket_;
    ino_t inode_;
    pid_t owner_ = ::getpid();
};

/// The same file, closed on exec, and not in the place of a standard stream that was closed.
int kept_apart(int descriptor) {
    const int copy = ::fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    ::close(descriptor);
    return copy;
}

/// The program's first process ends as soon as it has become a helper.
bool run_on_socket(std::string program, int socket) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, socket, STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    const std::array<char*, 2> arguments{program.data(), nullptr};
    pid_t id = 0;
    const int failure =
        ::posix_spawn(&id, program.c_str(), &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    while (failure == 0 && ::waitpid(id, nullptr, 0) < 0 && errno == EINTR) {
    }
    return failure == 0;
}

void close_inherited_files() {
    std::vector<int> descriptors;
    std::error_code unlisted;
    for (const auto& entry : std::filesystem::directory_iterator("/dev/fd", unlisted)) {
        descriptors.push_back(std::stoi(entry.path().filename().string()));
    }
    for (const int descriptor : descriptors) {
        if (descriptor > STDERR_FILENO) ::close(descriptor);
    }
}

}  // namespace

std::unique_ptr<HelperProcess> start_helper(const std::filesystem::path& program) {
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0) return nullptr;
    for (int& end : ends) end = kept_apart(end);
    auto helper = std::make_unique<HelperOnSocket>(ends[0]);
    const bool runs = ends[0] >= 0 && ends[1] >= 0 && run_on_socket(program.string(), ends[1]);
    ::close(ends[1]);
    return runs ? std::move(helper) : nullptr;
}

void become_helper() {
    // A program that waits for all of its children must not wait for this one.
    if (::fork() != 0) std::_Exit(0);
    ::setpgid(0, 0);  // Ctrl-C is not for it
    close_inherited_files();
    std::error_code ignored;
    std::filesystem::current_path("/", ignored);
    const rlimit none{};
    ::setrlimit(RLIMIT_CORE, &none);
}

}  // namespace rastrum::system
