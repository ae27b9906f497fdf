#include <rastrum/window/viewer.hpp>

#include "program/output_files.hpp"
#include "program/settings.hpp"

namespace rastrum::app {
namespace {

class ViewCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("-o,--output", "DIR", screenshots_, "Where screenshots go (default: here)");
        settings_.declare_picture(arguments);
        settings_.declare_alpha(arguments);
        settings_.declare_backend(arguments);
        settings_.declare_threads(arguments);
        settings_.declare_target(arguments, Need::optional);
    }

    int run() override {
        if (settings_.target.empty()) {
            settings_.target = select_scenes("", Workloads::excluded).front()->id;
        }
        const auto save = [this](const std::filesystem::path& file, const Image& picture) {
            write_output(file, settings_.for_file(picture));
        };
        window::run_viewer({.scene = settings_.open_target(),
                            .playlist = kit::Catalog::registered().every_scene(),
                            .play = settings_.play,
                            .time = settings_.time,
                            .backend = settings_.backend,
                            .threads = settings_.threads,
                            .screenshots = screenshots_,
                            .save = save});
        return exit_success;
    }

private:
    Settings settings_;
    std::string screenshots_;
};

const CommandRegistration view_command{{
    .name = "view",
    .order = 40,
    .summary = "Play with a scene or a model in a window; F1 there lists the keys",
    .examples = "rastrum view lessons/10-maze\n"
                "rastrum view teapot.obj\n"
                "rastrum view guide/shadow --time 1    # paused, on the picture that render writes",
    .create = make_command<ViewCommand>,
}};

}  // namespace
}  // namespace rastrum::app
