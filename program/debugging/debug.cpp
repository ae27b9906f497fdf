#include <internal/words.hpp>
#include <iostream>

#include "program/debugging/debug_target.hpp"
#include "program/output_files.hpp"

namespace rastrum::app {
namespace {

class DebugCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.option(
            "--pixel", "X,Y", "Each stage of the primitives that have a fragment here",
            [this](const std::string& text) { task_.stops.pixel = parse_pixel(text); });
        declare_index(arguments, "--pass", task_.stops.pass, "Only in this pass");
        declare_index(arguments, "--draw", task_.stops.draw, "Only in this draw; alone, its start");
        declare_index(arguments, "--instance", task_.stops.instance, "Only in this instance");
        declare_index(arguments, "--primitive", task_.stops.primitive,
                      "Each stage of this primitive");
        arguments.option("--vertex", "N", "The vertex shader for this vertex; or its FILE",
                         [this](const std::string& text) { read_vertex(text); });
        arguments.flag("--nan", task_.stops.not_finite, "The first NaN or infinity from a shader");
        arguments.path("-o,--output", "FILE.png", output_,
                       "The picture, with what you have changed at the stops");
        target_.declare(arguments);
    }

    int run() override {
        if (!output_.empty()) check_picture_name(output_);
        std::cout << target_.perform(task_, output_);
        return exit_success;
    }

private:
    void read_vertex(const std::string& text) {
        if (names_a_file(text) && !to_number(text)) return target_.set_vertex_file(text);
        task_.stops.vertex = parse_integer(text, 0, std::numeric_limits<int>::max());
    }

    DebugTarget target_;
    debug::Task task_{debug::Task::Kind::debug};
    std::string output_;
};

const CommandRegistration debug_stops_command{{
    .name = "debug",
    .order = 75,
    .summary = "Draw with stops for a debugger to break on; `./run debug` opens this in gdb",
    .examples = "./run debug guide/hello-cube --pixel 200,180 -o out.png\n"
                "./run debug guide/hello-cube --draw 0 --primitive 7\n"
                "./run debug teapot.obj --nan\n"
                "./run debug --pixel 200,180 --frame 10 -- ./game",
    .create = make_command<DebugCommand>,
}};

}  // namespace
}  // namespace rastrum::app
