#include <internal/escape.hpp>
#include <internal/task.hpp>

#include "program/command_line/sequence.hpp"
#include "program/command_line/values.hpp"
#include "program/exec/launch.hpp"
#include "program/output_files.hpp"

namespace rastrum::app {
namespace {

class ExecCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.option("--frames", "A:B", "Save these frames, from 0, and then end the program",
                         [this](const std::string& text) { frames_ = parse_frames(text); });
        arguments.path("-o,--output", "FILE.png", output_,
                       "Their files: a pattern such as f-%04d.png, or a name for a single one");
        settings_.declare_alpha(arguments);
        arguments.flag("--explain", explain_, "Print each GL error, and why a draw shows nothing");
        arguments.option("--lose-context", "FRAME", "Lose the context as this frame ends",
                         [this](const std::string& text) {
                             frame_to_lose_ = parse_integer(text, 0, last_frame_limit);
                         });
        settings_.declare_backend(arguments, "tiled (the default) or reference");
        settings_.declare_threads(arguments);
        arguments.rest(launch_.words);
    }

    int run() override {
        check_arguments();
        if (frames_) launch_.request.set("first", frames_->first).set("send pictures", "yes");
        if (frames_ || frame_to_lose_) launch_.request.set("count frames", "yes");
        if (explain_) launch_.request.set("explain", "yes");
        launch_.request.set("lose", frame_to_lose_);

        const Launched launched = launch_.run(settings_, std::bind_front(&ExecCommand::hear, this));
        if (!launched.status) return exit_success;
        if (frames_) throw Error(launched.why_no_frame(std::max(frames_->first, launched.frames)));
        if (frame_to_lose_ && !has_lost_) {
            print_remark("no context was lost: " + launched.summary());
        } else if (!launched.drawing) {
            print_remark(launched.summary());
        }
        return pass_on(*launched.status);
    }

private:
    void check_arguments() {
        if (launch_.words.empty())
            throw Error("a program is needed: rastrum exec -- PROGRAM ARGS...");
        if (frames_ && output_.empty())
            throw Error("--frames needs --output, such as -o f-%04d.png");
        if (!frames_ && !output_.empty())
            throw Error("--output needs --frames, such as --frames 0:0");
        if (frames_ && frame_to_lose_ > frames_->last) {
            throw Error("--lose-context is after the last of --frames, where the program is ended");
        }
        check_picture_name(output_);
        if (frames_ && (frames_->first < frames_->last || output_.find('%') != std::string::npos)) {
            pattern_.emplace(output_);
        }
        if (!gles_folder()) {
            throw Error(
                "this build has no OpenGL ES; install glslang-dev, libegl-dev, libgles-dev "
                "and libxext-dev, and build again");
        }
    }

    bool hear(const launcher::Message& report, int sender) {
        if (report.kind() == launcher::report::lost) has_lost_ = true;
        if (report.kind() == launcher::report::stuck) {
            const std::string fault = message_quoted(launch_.words[0]) +
                                      " goes on with its lost context; when eglSwapBuffers fails "
                                      "with EGL_CONTEXT_LOST, it must make a new one";
            if (frames_) throw Error(fault);
            print_remark(fault);
        }
        return report.has("pixels") && save(report, sender);
    }

    /// Frames are those of the first process to reach them, for as long as it lives.
    bool save(const launcher::Message& frame, int sender) {
        const int number = frame.number("number").value_or(0);
        if (number == frames_->first && (painter_ == 0 || !is_running(painter_))) painter_ = sender;
        if (sender != painter_) return false;
        write_output(pattern_ ? pattern_->name(number) : output_,
                     settings_.for_file(debug::picture_in(frame)));
        return number == frames_->last;
    }

    Settings settings_;
    Launch launch_;
    std::optional<FrameRange> frames_;
    std::string output_;
    std::optional<FramePattern> pattern_;
    std::optional<int> frame_to_lose_;
    bool explain_ = false;

    bool has_lost_ = false;
    int painter_ = 0;
};

const CommandRegistration exec_command{{
    .name = "exec",
    .order = 35,
    .summary = "Run an OpenGL ES 2.0 program on Rastrum; save its frames, or explain its errors",
    .examples = "rastrum exec -- es2gears_x11\n"
                "rastrum exec --frames 0:59 -o f-%04d.png -- ./game --level 2\n"
                "rastrum exec --explain -- ./game\n"
                "rastrum exec --lose-context 10 -- ./game",
    .create = make_command<ExecCommand>,
}};

}  // namespace
}  // namespace rastrum::app
