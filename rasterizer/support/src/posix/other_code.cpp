#include <internal/system.hpp>

#include <dlfcn.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>
#include <utility>

#ifndef __linux__
extern "C" char** environ;
#endif

namespace rastrum::system {
namespace {

/// No program that we start inherits it.
std::array<int, 2> new_pipe() {
    std::array<int, 2> ends{};
#ifdef __linux__
    if (::pipe2(ends.data(), O_CLOEXEC) == 0) return ends;
#else
    if (::pipe(ends.data()) == 0) {
        for (const int end : ends) ::fcntl(end, F_SETFD, FD_CLOEXEC);
        return ends;
    }
#endif
    throw std::system_error{errno, std::generic_category()};
}

class RunningProgram {
public:
    RunningProgram(std::span<const std::string> words, bool is_read) {
        std::vector<char*> arguments;
        for (const std::string& word : words) arguments.push_back(const_cast<char*>(word.c_str()));
        arguments.push_back(nullptr);
        const std::array ends = is_read ? new_pipe() : std::array{-1, -1};

        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        if (is_read) {
            posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
            posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
        }
        const int failure =
            ::posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        if (is_read) {
            ::close(ends[1]);
            output_.reset(::fdopen(ends[0], "rb"));
        }
        if (failure != 0) throw std::system_error{failure, std::generic_category()};
    }
    RunningProgram(const RunningProgram&) = delete;
    RunningProgram& operator=(const RunningProgram&) = delete;
    ~RunningProgram() {
        if (id_ != 0) wait();
    }

    [[nodiscard]] std::FILE* output() const { return output_.get(); }

    /// Returns waitpid's status. Closing the pipe first stops a program that is still writing.
    int wait() {
        output_.reset();
        int status = 0;
        while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
        }
        id_ = 0;
        return status;
    }

private:
    pid_t id_ = 0;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> output_{nullptr, std::fclose};
};

}  // namespace

Library::Library(const std::filesystem::path& file)
    : handle_(::dlopen(file.c_str(), RTLD_NOW | RTLD_LOCAL)) {
    if (handle_ == nullptr) failure_ = ::dlerror();
}

void* Library::address_of(const char* name) const {
    return handle_ != nullptr ? ::dlsym(handle_, name) : nullptr;
}

void Library::unload() {
    if (handle_ != nullptr) ::dlclose(std::exchange(handle_, nullptr));
}

Ending run_program(std::span<const std::string> words,
                   const std::function<void(std::FILE* output)>& reader) {
    RunningProgram program{words, static_cast<bool>(reader)};
    if (reader) reader(program.output());
    const int status = program.wait();
    if (!WIFSIGNALED(status)) return {.status = WEXITSTATUS(status)};
    if (WTERMSIG(status) == SIGXCPU) return {.kind = Ending::Kind::out_of_time};
    if (WTERMSIG(status) == SIGKILL) return {.kind = Ending::Kind::killed};
    return {.kind = Ending::Kind::crashed, .crash = ::strsignal(WTERMSIG(status))};
}

bool is_executable(const std::filesystem::path& file) { return ::access(file.c_str(), X_OK) == 0; }

}  // namespace rastrum::system
