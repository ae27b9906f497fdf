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
                             options_.max_bytes =
                                 static_cast<std::size_t>(parse_number(text, 0.1, 400) * 1e6);
                         });
        DebugTarget::declare(arguments, settings_);
    }

    int run() override {
        check_page_name(output_);
        DebugTarget target{settings_};
        options_.title = settings_.target;
        options_.debug_command = debug_command(settings_);
        write_output(output_, debug::inspect(target.frame(), target.drawing(), options_));
        return exit_success;
    }

private:
    Settings settings_;
    std::string output_;
    debug::InspectOptions options_;
};

const CommandRegistration inspect_command{{
    .name = "inspect",
    .order = 80,
    .summary = "Explain a frame in one web page: its draws, its buffers, every pixel's history",
    .examples = "rastrum inspect guide/hello-cube -o frame.html",
    .create = make_command<InspectCommand>,
}};

}  // namespace
}  // namespace rastrum::app
