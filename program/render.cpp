#include <internal/words.hpp>

#include "program/command_line/sequence.hpp"
#include "program/command_line/values.hpp"
#include "program/model_target.hpp"
#include "program/output_files.hpp"
#include "program/progress.hpp"
#include "program/settings.hpp"

namespace rastrum::app {
namespace {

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
        const window::SceneInfo scene = settings_.open_target();
        Device device = settings_.open_device();
        write_output(output_, settings_.for_file(settings_.render(device, scene)));
    }

    void render_sequence(FrameRange range) const {
        if (settings_.time) throw Error("--time and --frames both set the time; give only one");
        const double fps = fps_.value_or(default_fps);
        if (range.last / fps > window::longest_scene_seconds) {
            throw Error("frame " + std::to_string(range.last) + " is at " +
                        to_text(range.last / fps) + " s, past the limit of " +
                        to_text(window::longest_scene_seconds) + " s");
        }
        const FramePattern pattern{output_};
        const std::vector<int> frames = frames_of(range, shard_.value_or(Shard{}));
        const window::SceneInfo scene = settings_.open_target();
        Device device = settings_.open_device();
        window::Player player{device, scene, settings_.play};
        Progress progress{frames.size()};
        for (const int frame : frames) {
            progress.begin_step("frame " + std::to_string(frame));
            write_output(pattern.name(frame), settings_.for_file(player.picture(frame / fps)));
        }
    }

    Settings settings_;
    std::string output_;
    std::optional<FrameRange> frames_;
    std::optional<double> fps_;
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
