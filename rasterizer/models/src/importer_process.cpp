#include "importer_process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <system_error>

#include "model_stream.hpp"

namespace rastrum::models {
namespace {

/// A running importer, whose standard output is read here and whose other chatter is dropped.
class ImporterProcess {
public:
    ImporterProcess(std::string program, std::string file) {
        std::array<int, 2> ends{};
        if (::pipe2(ends.data(), O_CLOEXEC) != 0) fail_to_start(program, errno);

        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
        const std::array<char*, 3> arguments{program.data(), file.data(), nullptr};
        const int failure =
            ::posix_spawn(&id_, program.c_str(), &actions, nullptr, arguments.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        ::close(ends[1]);
        if (failure != 0) {
            ::close(ends[0]);
            fail_to_start(program, failure);
        }
        output_ = ::fdopen(ends[0], "rb");
    }
    ImporterProcess(const ImporterProcess&) = delete;
    ImporterProcess& operator=(const ImporterProcess&) = delete;
    ~ImporterProcess() {
        if (output_ != nullptr) wait();
    }

    [[nodiscard]] std::FILE* output() const { return output_; }

    /// Returns waitpid's status. Closing the pipe first stops a process that is still writing.
    int wait() {
        std::fclose(output_);
        output_ = nullptr;
        int status = 0;
        while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
        }
        return status;
    }

private:
    [[noreturn]] static void fail_to_start(const std::string& program, int code) {
        throw Error("cannot start " + cited(program) + ": " +
                    std::generic_category().message(code));
    }

    pid_t id_ = 0;
    std::FILE* output_ = nullptr;
};

std::string why_no_answer(int status) {
    constexpr int loader_failed = 127;
    if (WIFEXITED(status) && WEXITSTATUS(status) == loader_failed) {
        return "the importer cannot start: Assimp is missing, or there is not enough memory";
    }
    if (!WIFSIGNALED(status)) {
        return "the importer ended with status " + std::to_string(WEXITSTATUS(status)) +
               " and no model";
    }
    if (WTERMSIG(status) == SIGXCPU) {
        return "the importer passed its time limit, so the file is probably damaged; "
               "RASTRUM_IMPORT_SECONDS raises the limit";
    }
    if (WTERMSIG(status) == SIGKILL) return "the importer was killed, perhaps for lack of memory";
    return std::string("the importer crashed (") + ::strsignal(WTERMSIG(status)) +
           "), so the file is probably damaged";
}

}  // namespace

std::optional<std::filesystem::path> find_importer(const std::filesystem::path& stated) {
    std::error_code failure;
    const auto folder = std::filesystem::read_symlink("/proc/self/exe", failure).parent_path();
    for (const std::filesystem::path& importer :
         {stated, folder / "rastrum-import",
          folder.parent_path() / "libexec/rastrum/rastrum-import"}) {
        // Without /proc there is no folder, and the current one is no place to look for a program.
        if (importer != stated && folder.empty()) break;
        if (std::filesystem::is_regular_file(importer, failure)) return importer;
    }
    return std::nullopt;
}

Model run_importer(const std::filesystem::path& importer, const std::filesystem::path& file) {
    ImporterProcess process(importer, file);
    std::optional<ImporterAnswer> answer = read_answer(process.output());
    const int status = process.wait();
    if (!answer) throw Error(why_no_answer(status));
    if (!answer->failure.empty()) throw Error(answer->failure);
    return std::move(answer->model);
}

}  // namespace rastrum::models
