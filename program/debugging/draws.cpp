#include <iostream>

#include "program/debugging/debug_target.hpp"

namespace rastrum::app {
namespace {

class DrawsCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.flag("--json", json_, "Print JSON, with each draw's state");
        DebugTarget::declare(arguments, settings_);
    }

    int run() override {
        DebugTarget target{settings_};
        const auto draws = debug::report_draws(target.frame(), target.drawing());
        std::cout << (json_ ? debug::to_json(draws) : debug::to_text(draws));
        return exit_success;
    }

private:
    Settings settings_;
    bool json_ = false;
};

const CommandRegistration draws_command{{
    .name = "draws",
    .order = 72,
    .summary = "Count each draw's primitives and fragments, and tell why one shows nothing",
    .examples = "rastrum draws guide/shadow",
    .create = make_command<DrawsCommand>,
}};

}  // namespace
}  // namespace rastrum::app
