#include <iostream>

#include "program/debugging/debug_target.hpp"

namespace rastrum::app {
namespace {

class TraceCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.option(
            "--pixel", "X,Y", "Column and row, from the top left",
            [this](const std::string& text) { pixel_ = parse_pixel(text); }, Need::required);
        declare_index(arguments, "--pass", options_.pass, "Only this pass, which may be offscreen");
        declare_index(arguments, "--draw", options_.draw, "Only this draw, which may be offscreen");
        arguments.flag("--json", json_, "Print JSON");
        DebugTarget::declare(arguments, settings_);
    }

    int run() override {
        DebugTarget target{settings_};
        const auto history = debug::trace_pixel(target.frame(), pixel_, target.drawing(), options_);
        const std::string command = debug_command(settings_);
        std::cout << (json_ ? debug::to_json(history, command) : debug::to_text(history, command));
        return exit_success;
    }

private:
    Settings settings_;
    glm::ivec2 pixel_{};
    debug::TraceOptions options_;
    bool json_ = false;
};

const CommandRegistration trace_command{{
    .name = "trace",
    .order = 70,
    .summary = "Tell why a pixel has its color: every primitive that covers it, and its fate",
    .examples = "rastrum trace guide/hello-cube --pixel 200,180\n"
                "rastrum trace guide/shadow --pass 0 --pixel 1024,1024 --json",
    .create = make_command<TraceCommand>,
}};

}  // namespace
}  // namespace rastrum::app
