#include <iostream>

#include "program/debugging/debug_target.hpp"
#include "program/output_files.hpp"

namespace rastrum::app {
namespace {

class DebugCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.option("--pixel", "X,Y", "Each stage of the primitives that have a fragment here",
                         [this](const std::string& text) { stops_.pixel = parse_pixel(text); });
        declare_index(arguments, "--pass", stops_.pass, "Only in this pass");
        declare_index(arguments, "--draw", stops_.draw, "Only in this draw; alone, its start");
        declare_index(arguments, "--instance", stops_.instance, "Only in this instance");
        declare_index(arguments, "--primitive", stops_.primitive, "Each stage of this primitive");
        declare_index(arguments, "--vertex", stops_.vertex, "The vertex shader for this vertex");
        arguments.flag("--nan", stops_.not_finite, "The first NaN or infinity from a shader");
        arguments.path("-o,--output", "FILE.png", output_,
                       "The picture, with what you have changed at the stops");
        DebugTarget::declare(arguments, settings_);
    }

    int run() override {
        if (!output_.empty()) check_picture_name(output_);
        DebugTarget target{settings_};
        const std::size_t count = debug::step_through(target.frame(), stops_, target.drawing());
        if (!output_.empty()) write_output(output_, settings_.for_file(target.frame().read()));
        if (count > 0) {
            std::cout << "stops passed: " << count << " (`./run debug` halts at each in gdb)\n";
        } else if (stops_.not_finite) {
            std::cout << "no stop: no shader outputs a NaN or an infinity there\n";
        } else {
            std::cout << "no stop: nothing is drawn there; `rastrum trace` and `rastrum draws` "
                         "tell why\n";
        }
        return exit_success;
    }

private:
    Settings settings_;
    debug::Stops stops_;
    std::string output_;
};

const CommandRegistration debug_stops_command{{
    .name = "debug",
    .order = 75,
    .summary = "Draw with stops for a debugger to break on; `./run debug` opens this in gdb",
    .examples = "./run debug guide/hello-cube --pixel 200,180 -o out.png\n"
                "./run debug guide/hello-cube --draw 0 --primitive 7\n"
                "./run debug teapot.obj --nan",
    .create = make_command<DebugCommand>,
}};

}  // namespace
}  // namespace rastrum::app
