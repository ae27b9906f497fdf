#include "program/debugging/debug_target.hpp"
#include "program/output_files.hpp"

namespace rastrum::app {
namespace {

class InspectCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("-o,--output", "FILE.html", output_, "The page", Need::required);
        arguments.option("--max-megabytes", "N",
                         "Leave out detail beyond this size (default: 3 for each 400x400 pixels)",
                         [this](const std::string& text) {
                             task_.inspect.max_bytes =
                                 static_cast<std::size_t>(parse_number(text, 0.1, 400) * 1e6);
                         });
        target_.declare(arguments);
    }

    int run() override {
        check_page_name(output_);
        write_output(output_, target_.perform(task_));
        return exit_success;
    }

private:
    DebugTarget target_;
    debug::Task task_{debug::Task::Kind::inspect};
    std::string output_;
};

const CommandRegistration inspect_command{{
    .name = "inspect",
    .order = 80,
    .summary = "Explain a frame in one web page: its draws, its buffers, every pixel's history",
    .examples = "rastrum inspect guide/hello-cube -o frame.html\n"
                "rastrum inspect -o frame.html --frame 10 -- es2gears_x11",
    .create = make_command<InspectCommand>,
}};

}  // namespace
}  // namespace rastrum::app
