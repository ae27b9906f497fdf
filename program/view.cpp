#include <iostream>

#include "program/online.hpp"
#include "program/output_files.hpp"
#include "program/scene_view/scene_view.hpp"
#include "program/settings.hpp"

namespace rastrum::app {
namespace {

kit::SceneInfo load_and_tell(ShaderTarget& shader) try {
    return shader.load();
} catch (const Error& error) {
    std::cerr << "rastrum: " << error.what() << '\n';
    throw;
}

/// The window opens even on a shader that does not compile, since its author is about to mend it.
void follow_files(ShaderTarget& shader, SceneViewSettings& viewer) {
    try {
        viewer.scene = shader.load();
    } catch (const ShaderFault& fault) {
        std::cerr << "rastrum: " << fault.what() << '\n';
        viewer.scene = shader.blank();
        viewer.fault = fault.what();
    }
    viewer.reload = [&shader] {
        return shader.saved_again() ? std::optional{load_and_tell(shader)} : std::nullopt;
    };
    viewer.remake = [&shader](const std::string& assignment) {
        shader.set(assignment);
        return load_and_tell(shader);
    };
}

class ViewCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("-o,--output", "DIR", screenshots_, "Where screenshots go (default: here)");
        settings_.declare_picture(arguments);
        settings_.declare_alpha(arguments);
        settings_.declare_backend(arguments);
        settings_.declare_threads(arguments);
        online_.declare(arguments);
        settings_.declare_target(arguments, Need::optional);
    }

    int run() override {
        if (settings_.target.empty()) {
            settings_.target = select_scenes("", Workloads::excluded).front()->id;
        }
        const auto save = [this](const std::filesystem::path& file, const Image& picture) {
            write_output(file, settings_.for_file(picture));
        };
        SceneViewSettings viewer{.playlist = kit::Catalog::registered().every_scene(),
                                 .play = settings_.play,
                                 .time = settings_.time,
                                 .backend = settings_.backend,
                                 .threads = settings_.threads,
                                 .screenshots = screenshots_,
                                 .save = save};
        std::optional<ShaderTarget> shader = settings_.shader_target();
        if (shader) {
            follow_files(*shader, viewer);
        } else {
            viewer.scene = settings_.open_target();
        }
        if (online_.given()) {
            viewer.scene = online_.online(std::move(viewer.scene));
            viewer.playlist.clear();
        }
        view_scene(viewer);
        return exit_success;
    }

private:
    Settings settings_;
    OnlineOptions online_;
    std::string screenshots_;
};

const CommandRegistration view_command{{
    .name = "view",
    .order = 40,
    .summary = "Play with a scene, a model or a shader in a window; F1 there lists the keys",
    .examples = "rastrum view lessons/10-maze\n"
                "rastrum view my.frag                  # shown anew each time it is saved\n"
                "rastrum view teapot.obj\n"
                "rastrum view game/two-player --host 7777    # and --join localhost:7777\n"
                "rastrum view guide/shadow --time 1    # paused, on the picture that render writes",
    .create = make_command<ViewCommand>,
}};

}  // namespace
}  // namespace rastrum::app
