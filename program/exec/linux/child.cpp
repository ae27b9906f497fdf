#include "program/exec/linux/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <internal/escape.hpp>
#include <rastrum/error.hpp>
#include <thread>

#include "program/exec/launch.hpp"

namespace rastrum::app {
namespace {

constexpr std::array passed_on_signals{SIGHUP,  SIGINT,  SIGQUIT, SIGTERM,
                                       SIGUSR1, SIGUSR2, SIGALRM, SIGWINCH};
constexpr std::chrono::seconds time_to_tidy_up{2};

/// Parents come before their children. Orphans are ours too, since we adopt them.
std::vector<pid_t> our_descendants() {
    std::multimap<pid_t, pid_t> children;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator{"/proc", ignored}) {
        const pid_t id = std::atoi(entry.path().filename().c_str());
        std::string facts;  // "12 (any name) S 1 ...": the id, the name, the state, the parent
        if (id > 0) std::getline(std::ifstream{entry.path() / "stat"}, facts, '\0');
        const std::size_t name_end = facts.rfind(") ");
        if (name_end != std::string::npos) children.emplace(std::atoi(&facts[name_end + 3]), id);
    }
    std::vector<pid_t> found{::getpid()};
    for (std::size_t next = 0; next < found.size(); ++next) {
        const auto [first, last] = children.equal_range(found[next]);
        for (auto child = first; child != last; ++child) found.push_back(child->second);
    }
    return {found.begin() + 1, found.end()};
}

/// In the new process. Returns only on failure.
void become(const std::vector<std::string>& words, const Child::Options& options) {
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);  // the one signal that we cannot pass on
    std::signal(SIGXFSZ, SIG_DFL);
    if (options.output_to_errors) ::dup2(STDERR_FILENO, STDOUT_FILENO);
    for (const auto& [name, value] : options.environment) ::setenv(name.c_str(), value.c_str(), 1);
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (const std::string& word : words) arguments.push_back(const_cast<char*>(word.c_str()));
    arguments.push_back(nullptr);
    ::execvp(arguments[0], arguments.data());
}

std::string why_not_started(const std::string& program, int error) {
    std::error_code ignored;
    if (error != ENOENT) return std::strerror(error);
    const bool is_file = std::filesystem::is_regular_file(program, ignored);
    if (program.find('/') != std::string::npos) {
        return is_file ? "its interpreter or loader is missing" : "there is no such file";
    }
    return is_file
               ? "it is not on the PATH; for the file here, write " + shell_quoted("./" + program)
               : "it is not on the PATH; is it installed?";
}

}  // namespace

Child::Child(const std::vector<std::string>& words, const Options& options) {
    sigset_t taken;
    ::sigemptyset(&taken);
    ::sigaddset(&taken, SIGCHLD);
    ::sigaddset(&taken, SIGPIPE);  // a closed standard error must not end us before the program
    for (const int number : passed_on_signals) ::sigaddset(&taken, number);
    std::signal(SIGCHLD, SIG_DFL);  // where it is ignored, exit statuses are lost
    ::sigprocmask(SIG_BLOCK, &taken, &blocked_before_);
    signals_ = ::signalfd(-1, &taken, SFD_CLOEXEC | SFD_NONBLOCK);
    ::prctl(PR_SET_CHILD_SUBREAPER, 1);
    try {
        start(words, options);
    } catch (...) {
        restore_signals();
        throw;
    }
}

Child::~Child() {
    if (!status_ && !was_asked_to_end_) ask_to_end();
    if (was_asked_to_end_) end();
    restore_signals();
}

void Child::restore_signals() {
    ::close(signals_);
    ::sigprocmask(SIG_SETMASK, &blocked_before_, nullptr);
}

void Child::start(const std::vector<std::string>& words, const Options& options) {
    // The pipe closes unwritten if the program starts.
    std::array<int, 2> pipe{-1, -1};
    id_ = signals_ >= 0 && ::pipe2(pipe.data(), O_CLOEXEC) == 0 ? ::fork() : -1;
    if (id_ == 0) {
        restore_signals();
        become(words, options);
        ::_exit(::write(pipe[1], &errno, sizeof errno) > 0 ? 127 : 126);
    }
    int error = errno;
    ::close(pipe[1]);
    const bool started = id_ > 0 && ::read(pipe[0], &error, sizeof error) == 0;
    ::close(pipe[0]);
    if (started) return;
    throw Error("cannot run " + message_quoted(words[0]) + ": " + why_not_started(words[0], error));
}

void Child::take_signals() {
    for (signalfd_siginfo sent{}; ::read(signals_, &sent, sizeof sent) > 0;) {
        // What the terminal sends, such as Ctrl-C, has reached the program already.
        const bool is_for_child =
            std::ranges::count(passed_on_signals, sent.ssi_signo) > 0 && sent.ssi_code != SI_KERNEL;
        if (is_for_child && !status_) ::kill(id_, static_cast<int>(sent.ssi_signo));
    }
    int status = 0;
    for (pid_t ended = 0; (ended = ::waitpid(-1, &status, WNOHANG)) > 0;) {
        if (ended == id_) status_ = status;
    }
}

bool Child::runs_until_readable(int descriptor) {
    while (!status_) {
        std::array<pollfd, 2> watched{{{descriptor, POLLIN, 0}, {signals_, POLLIN, 0}}};
        ::poll(watched.data(), watched.size(), -1);
        take_signals();
        if (watched[0].revents != 0) return true;
    }
    return false;
}

void Child::ask_to_end(pid_t except) {
    was_asked_to_end_ = true;
    for (const pid_t id : our_descendants()) {
        if (id != except) ::kill(id, SIGTERM);
    }
}

void Child::end() {
    const auto deadline = std::chrono::steady_clock::now() + time_to_tidy_up;
    std::vector<pid_t> left = our_descendants();
    while (!left.empty() && std::chrono::steady_clock::now() < deadline) {
        std::this_thread::sleep_for(std::chrono::milliseconds{5});
        take_signals();
        left = our_descendants();
    }
    for (const pid_t id : left) ::kill(id, SIGKILL);
}

std::string how_it_ended(int status) {
    if (WIFEXITED(status)) return "ended with status " + std::to_string(WEXITSTATUS(status));
    return "was ended by signal " + std::to_string(WTERMSIG(status)) + " (" +
           ::strsignal(WTERMSIG(status)) + ")";
}

int pass_on(int status) {
    if (WIFEXITED(status)) return WEXITSTATUS(status);
    const rlimit no_core{0, 0};  // ours would replace the program's
    ::setrlimit(RLIMIT_CORE, &no_core);
    std::signal(WTERMSIG(status), SIG_DFL);
    std::raise(WTERMSIG(status));
    return 128 + WTERMSIG(status);
}

}  // namespace rastrum::app
