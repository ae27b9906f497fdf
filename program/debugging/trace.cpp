#include <iostream>

#include "program/debugging/debug_target.hpp"

namespace rastrum::app {
namespace {

class TraceCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.option(
            "--pixel", "X,Y", "Column and row, from the top left",
            [this](const std::string& text) { task_.pixel = parse_pixel(text); }, Need::required);
        declare_index(arguments, "--pass", task_.trace.pass,
                      "Only this pass, which may be offscreen");
        declare_index(arguments, "--draw", task_.trace.draw,
                      "Only this draw, which may be offscreen");
        arguments.flag("--lines", lines_,
                       "Follow GLSL shaders line by line, with what each writes");
        arguments.flag("--json", task_.json, "Print JSON");
        target_.declare(arguments);
    }

    int run() override {
        constexpr int visits_before_folding = 2;
        task_.trace.visits_per_line = lines_ ? visits_before_folding : 0;
        std::cout << target_.perform(task_);
        return exit_success;
    }

private:
    bool lines_ = false;
    DebugTarget target_;
    debug::Task task_{debug::Task::Kind::trace};
};

const CommandRegistration trace_command{{
    .name = "trace",
    .order = 70,
    .summary = "Tell why a pixel has its color: every primitive that covers it, and its fate",
    .examples = "rastrum trace guide/hello-cube --pixel 200,180\n"
                "rastrum trace guide/shadow --pass 0 --pixel 1024,1024 --json\n"
                "rastrum trace --pixel 200,180 --frame 10 -- ./game --level 2",
    .create = make_command<TraceCommand>,
}};

}  // namespace
}  // namespace rastrum::app
