#pragma once

#include <sys/types.h>

#include <csignal>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace rastrum::app {

/// Somebody else's program. While this lives, the signals that are sent to us go on to it.
class Child {
public:
    struct Options {
        std::map<std::string, std::string> environment;  ///< what is added or replaced
        bool output_to_errors = false;
    };

    /// `words` is the program, found by PATH, and its arguments. If it cannot start, that is an
    /// Error.
    Child(const std::vector<std::string>& words, const Options& options);
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    /// Ends it and its descendants, unless it has ended by itself.
    ~Child();

    /// Waits until the descriptor can be read, or gives false once the program has ended instead.
    [[nodiscard]] bool runs_until_readable(int descriptor);
    /// Asks it and its descendants to end, all but one. The destructor gives them a moment to do
    /// so.
    void ask_to_end(pid_t except = 0);

    /// As waitpid gives it.
    [[nodiscard]] int status() const { return status_.value(); }

private:
    void start(const std::vector<std::string>& words, const Options& options);
    void take_signals();
    void end();
    void restore_signals();

    pid_t id_ = 0;
    std::optional<int> status_;
    bool was_asked_to_end_ = false;
    int signals_ = -1;
    sigset_t blocked_before_{};
};

/// "ended with status 1", or "was ended by signal 11 (Segmentation fault)".
[[nodiscard]] std::string how_it_ended(int status);

}  // namespace rastrum::app
