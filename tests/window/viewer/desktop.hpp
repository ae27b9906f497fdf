#pragma once

#include <doctest/doctest.h>
#include <sys/types.h>

#include <functional>
#include <glm/vec2.hpp>
#include <optional>
#include <rastrum/image.hpp>
#include <string>

#include "helpers/scratch_folder.hpp"

namespace rastrum::test {

/// Makes doctest skip the test case where Xvfb or xdotool is missing, and says so once.
[[nodiscard]] bool lacks_virtual_display();

[[nodiscard]] inline doctest::skip needs_display() { return {lacks_virtual_display()}; }

/// Asks again and again until the answer is yes, or half a minute has passed.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// A shell command in the background, which is ended with the test if it is still running.
class Process {
public:
    explicit Process(const std::string& command);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// Nothing while it runs, and -1 after a signal.
    [[nodiscard]] std::optional<int> exit_status();

private:
    pid_t id_ = 0;
    std::optional<int> status_;
};

/// An X display of a test's own, with one window at the top left of the screen.
class Desktop {
public:
    Desktop();
    /// With `rastrum view` running.
    explicit Desktop(const std::string& arguments);

    /// As the variable DISPLAY has it.
    [[nodiscard]] const std::string& name() const { return name_; }
    /// Starts a shell command, and waits for its window.
    void launch(const std::string& command, const std::string& title);
    /// For a window that the test has opened itself.
    void find_window(const std::string& title);

    /// Runs xdotool, in whose commands $window is the window; returns what it prints.
    std::string act(const std::string& commands) const;
    /// What a part of the screen shows, as read from the X server.
    [[nodiscard]] Image screen(glm::ivec2 corner, glm::ivec2 size) const;
    /// Checks that the screen comes to show the RGB of this picture.
    void check_shows(const Image& picture, glm::ivec2 corner = {}) const;

    /// The program's working folder.
    [[nodiscard]] const ScratchFolder& folder() const { return folder_; }
    [[nodiscard]] std::string output() const;
    [[nodiscard]] Process& program() { return *program_; }

private:
    ScratchFolder folder_;
    Process server_;
    std::string name_;
    std::string environment_;
    std::optional<Process> program_;
};

}  // namespace rastrum::test
