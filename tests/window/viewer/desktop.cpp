#include "window/viewer/desktop.hpp"

#include <unistd.h>

#include <chrono>
#include <csignal>
#include <iostream>
#include <rastrum/comparison.hpp>
#include <thread>

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

std::string in_folder(const ScratchFolder& folder) {
    return "cd " + shell_quoted(folder.path().native()) + " && ";
}

}  // namespace

bool lacks_virtual_display() {
    static const bool lacks = [] {
        if (run_shell("command -v Xvfb && command -v xdotool").status == 0) return false;
        std::cout << "skipped: without Xvfb and xdotool, the window is not tested\n";
        return true;
    }();
    return lacks;
}

bool eventually(const std::function<bool()>& condition) {
    using namespace std::chrono_literals;
    const auto deadline = std::chrono::steady_clock::now() + 30s;
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(20ms);
    }
    return true;
}

Process::Process(const std::string& command) : id_(::fork()) {
    if (id_ == 0) {
        ::execl("/bin/sh", "sh", "-c", command.c_str(), nullptr);
        ::_exit(127);
    }
    REQUIRE(id_ > 0);
}

Process::~Process() {
    if (exit_status()) return;
    ::kill(id_, SIGTERM);
    if (eventually([&] { return exit_status().has_value(); })) return;
    ::kill(id_, SIGKILL);
    ::waitpid(id_, nullptr, 0);
}

std::optional<int> Process::exit_status() {
    if (int status = 0; !status_ && ::waitpid(id_, &status, WNOHANG) == id_) {
        status_ = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    }
    return status_;
}

Desktop::Desktop()
    : server_(in_folder(folder_) +
              "exec Xvfb -displayfd 1 -nolisten tcp -noreset -nocursor -screen 0 1280x800x24 "
              "-fbdir . >display 2>server-log") {
    REQUIRE(eventually([&] { return text_of(folder_ / "display").ends_with('\n'); }));
    name_ = ':' + std::to_string(std::stoi(text_of(folder_ / "display")));
    environment_ =
        "unset WAYLAND_DISPLAY SDL_VIDEODRIVER RASTRUM_FRAMES RASTRUM_WINDOW_SCALE; "
        "export DISPLAY=" +
        name_ + "; ";
}

Desktop::Desktop(const std::string& arguments) : Desktop() {
    launch(shell_quoted(RASTRUM_PROGRAM) + " view " + arguments, "Rastrum");
}

void Desktop::launch(const std::string& command, const std::string& title) {
    program_.emplace(environment_ + in_folder(folder_) + "exec " + command + " >output");
    find_window(title);
}

void Desktop::find_window(const std::string& title) {
    Outcome search;
    REQUIRE(eventually([&] {
        search = run_shell(environment_ + "xdotool search --onlyvisible --name " + title);
        return search.status == 0 || (program_ && program_->exit_status());
    }));
    REQUIRE(search.status == 0);
    environment_ += "window=" + std::to_string(std::stoul(search.out)) + "; ";
    act("mousemove 1279 799 windowmove $window 0 0 windowfocus --sync $window");
}

std::string Desktop::act(const std::string& commands) const {
    const Outcome outcome = run_shell(environment_ + "xdotool " + commands);
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    return outcome.out;
}

/// Xvfb keeps its screen in an XWD file: a header of big-endian words, a color map, and the rows.
Image Desktop::screen(glm::ivec2 corner, glm::ivec2 size) const {
    const std::string file = text_of(folder_ / "Xvfb_screen0");
    const auto byte = [&](std::size_t at) { return static_cast<std::uint8_t>(file.at(at)); };
    const auto word = [&](std::size_t index) {
        std::size_t value = 0;
        for (std::size_t at = 4 * index; at < 4 * index + 4; ++at) value = value << 8 | byte(at);
        return value;
    };
    const std::size_t header_bytes = word(0);
    const std::size_t row_bytes = word(12);
    const std::size_t color_map_bytes = 12 * word(19);

    Image picture{size.x, size.y};
    for (int row = 0; row < size.y; ++row) {
        std::size_t at =
            header_bytes + color_map_bytes + (corner.y + row) * row_bytes + 4 * corner.x;
        for (int column = 0; column < size.x; ++column, at += 4) {
            picture.at(column, row) = {byte(at + 2), byte(at + 1), byte(at), 255};
        }
    }
    return picture;
}

void Desktop::check_shows(const Image& picture, glm::ivec2 corner) const {
    Comparison comparison;
    const bool shown = eventually([&] {
        comparison = compare(picture, screen(corner, {picture.width(), picture.height()}),
                             {.ignore_alpha = true});
        return comparison.matches();
    });
    REQUIRE_MESSAGE(shown, comparison.summary());
}

std::string Desktop::output() const { return text_of(folder_ / "output"); }

}  // namespace rastrum::test
