#include <iostream>

#include "program/debugging/debug_target.hpp"

namespace rastrum::app {
namespace {

class DrawsCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.flag("--json", task_.json, "Print JSON, with each draw's state");
        target_.declare(arguments);
    }

    int run() override {
        std::cout << target_.perform(task_);
        return exit_success;
    }

private:
    DebugTarget target_;
    debug::Task task_{debug::Task::Kind::draws};
};

const CommandRegistration draws_command{{
    .name = "draws",
    .order = 72,
    .summary = "Count each draw's primitives and fragments, and tell why one shows nothing",
    .examples = "rastrum draws guide/shadow\n"
                "rastrum draws --frame 10 -- es2gears_x11",
    .create = make_command<DrawsCommand>,
}};

}  // namespace
}  // namespace rastrum::app
