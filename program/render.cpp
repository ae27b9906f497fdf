#include <internal/words.hpp>
#include <iostream>
#include <limits>
#include <rastrum/debug.hpp>

#include "program/command_line/sequence.hpp"
#include "program/command_line/values.hpp"
#include "program/model_target.hpp"
#include "program/output_files.hpp"
#include "program/progress.hpp"
#include "program/settings.hpp"

namespace rastrum::app {
namespace {

struct ShownVariable {
    int line;
    std::string name;
};

ShownVariable parse_variable(const std::string& text) {
    const std::size_t colon = text.find(':');
    if (colon == text.npos || colon + 1 == text.size())
        throw Error("it must be a line and a variable, such as 12:normal");
    return {parse_integer(text.substr(0, colon), 1, std::numeric_limits<int>::max()),
            text.substr(colon + 1)};
}

class RenderCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("-o,--output", "FILE.png", output_,
                       "The picture; for a sequence, a pattern such as f-%04d.png", Need::required);
        settings_.declare_picture(arguments);
        settings_.declare_alpha(arguments);
        settings_.declare_backend(arguments);
        settings_.declare_threads(arguments);
        arguments.option("--frames", "A:B", "A sequence, both ends included; frame f is at f/fps s",
                         [this](const std::string& text) { frames_ = parse_frames(text); });
        arguments.option(
            "--fps", "N", "Frames a second of the sequence (default: 30)",
            [this](const std::string& text) { fps_ = parse_number(text, 0.001, 1e4); });
        arguments.option("--shard", "K/N", "Only every Nth frame from the Kth, counting from 1",
                         [this](const std::string& text) { shard_ = parse_shard(text); });
        arguments.option("--show", "LINE:NAME",
                         "Paint a GLSL variable's value after that line of the fragment shader",
                         [this](const std::string& text) { shown_ = parse_variable(text); });
        settings_.declare_target(arguments);
    }

    int run() override {
        check_picture_name(output_);
        if (!frames_ && !settings_.time) {
            frames_ = turntable_frames(settings_.model_flags, fps_.value_or(default_fps));
        }
        if (frames_) settings_.frames_per_second = fps_.value_or(default_fps);
        frames_ ? render_sequence(*frames_) : render_still();
        return exit_success;
    }

private:
    static constexpr double default_fps = 30;

    void render_still() const {
        if (fps_) throw Error("--fps needs --frames");
        if (shard_) throw Error("--shard needs --frames");
        const kit::SceneInfo scene = settings_.open_target();
        Device device = settings_.open_device();
        if (!shown_)
            return write_output(output_, settings_.for_file(settings_.render(device, scene)));
        kit::Player player{device, scene, settings_.play};
        write_output(output_, variable_at(player, settings_.time_of(scene)));
    }

    /// A picture cannot show what lies beyond 0 and 1, so the range goes to standard error.
    [[nodiscard]] Image variable_at(kit::Player& player, double time) const {
        player.advance(time);
        debug::VariableView view = debug::render_variable(player.frame(), shown_->line,
                                                          shown_->name, [&] { player.draw(); });
        std::cerr << shown_->name << " after line " << shown_->line << ": ";
        if (view.fragments > 0) std::cerr << "from " << view.least << " to " << view.most << " in ";
        std::cerr << view.fragments << " fragments";
        if (view.not_finite > 0) std::cerr << "; NaN or infinite in " << view.not_finite;
        std::cerr << '\n';
        return std::move(view.picture);
    }

    void render_sequence(FrameRange range) const {
        if (settings_.time) throw Error("--time and --frames both set the time; give only one");
        const double fps = fps_.value_or(default_fps);
        if (range.last / fps > kit::longest_scene_seconds) {
            throw Error("frame " + std::to_string(range.last) + " is at " +
                        to_text(range.last / fps) + " s, past the limit of " +
                        to_text(kit::longest_scene_seconds) + " s");
        }
        const FramePattern pattern{output_};
        const std::vector<int> frames = frames_of(range, shard_.value_or(Shard{}));
        const kit::SceneInfo scene = settings_.open_target();
        Device device = settings_.open_device();
        kit::Player player{device, scene, settings_.play};
        Progress progress{frames.size()};
        for (const int frame : frames) {
            progress.begin_step("frame " + std::to_string(frame));
            write_output(pattern.name(frame),
                         shown_ ? variable_at(player, frame / fps)
                                : settings_.for_file(player.picture(frame / fps)));
        }
    }

    Settings settings_;
    std::string output_;
    std::optional<FrameRange> frames_;
    std::optional<double> fps_;
    std::optional<ShownVariable> shown_;
    std::optional<Shard> shard_;
};

const CommandRegistration render_command{{
    .name = "render",
    .order = 20,
    .summary = "Draw a scene, a model or a shader to a PNG, or to a sequence of them",
    .examples = "rastrum render guide/hello-cube -o cube.png\n"
                "rastrum render teapot.obj --size 1920x1080 -o teapot.png\n"
                "rastrum render my.frag --time 2 --set u_tex0=photo.png -o my.png\n"
                "rastrum render teapot.obj --turntable 4 -o turn-%03d.png\n"
                "rastrum render guide/shadow --frames 0:269 --fps 30 -o f-%04d.png\n"
                "parallel rastrum render guide/shadow --frames 0:269 --shard {}/2 -o f-%04d.png "
                "::: 1 2",
    .create = make_command<RenderCommand>,
}};

}  // namespace
}  // namespace rastrum::app
