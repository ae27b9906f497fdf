#include "program/debugging/serve.hpp"
#include "program/output_files.hpp"

namespace rastrum::app {
namespace {

class InspectCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("-o,--output", "FILE.html", output_, "The page");
        arguments.flag(
            "--serve", serve_,
            "In place of -o: serve it to this machine, with the GLSL steps of every pixel");
        arguments.option(
            "--port", "N", "Of --serve (default: any that is free)",
            [this](const std::string& text) { port_ = parse_integer(text, 1, 65535); });
        arguments.option("--max-megabytes", "N",
                         "Leave out detail beyond this size (default: 3 for each 400x400 pixels)",
                         [this](const std::string& text) {
                             task_.inspect.max_bytes =
                                 static_cast<std::size_t>(parse_number(text, 0.1, 400) * 1e6);
                         });
        target_.declare(arguments);
    }

    int run() override {
        if (serve_ != output_.empty())
            throw Error(serve_ ? "give --output or --serve, not both"
                               : "--output is required, or else --serve");
        if (port_ != 0 && !serve_) throw Error("--port needs --serve");
        if (serve_) serve_inspector(target_, task_, port_);
        check_page_name(output_);
        write_output(output_, target_.perform(task_));
        return exit_success;
    }

private:
    DebugTarget target_;
    debug::Task task_{debug::Task::Kind::inspect};
    std::string output_;
    bool serve_ = false;
    int port_ = 0;
};

const CommandRegistration inspect_command{{
    .name = "inspect",
    .order = 80,
    .summary = "Explain a frame in one web page: its draws, its buffers, every pixel's history",
    .examples = "rastrum inspect guide/hello-cube -o frame.html\n"
                "rastrum inspect my.frag --serve\n"
                "rastrum inspect -o frame.html --frame 10 -- es2gears_x11",
    .create = make_command<InspectCommand>,
}};

}  // namespace
}  // namespace rastrum::app
