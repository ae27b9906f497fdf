#include <filesystem>
#include <internal/file.hpp>
#include <iostream>

#include "program/gallery_page.hpp"
#include "program/output_files.hpp"
#include "program/progress.hpp"
#include "program/settings.hpp"

namespace rastrum::app {
namespace {

class GalleryCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.positional("FILTER", filter_, "Only ids that contain this", Need::optional);
        arguments.path("-o,--output", "DIR", folder_, "Where to write (default: out/gallery)");
        settings_.declare_picture(arguments);
        settings_.declare_alpha(arguments);
        settings_.declare_backend(arguments);
        settings_.declare_threads(arguments);
    }

    int run() override {
        const auto scenes = select_scenes(filter_, Workloads::excluded);
        settings_.check_options(scenes);
        Device device = settings_.open_device();
        Progress progress{scenes.size()};
        for (const kit::SceneInfo* scene : scenes) {
            progress.begin_step(scene->id);
            write_picture(device, *scene);
        }
        progress.erase();

        const std::filesystem::path index = std::filesystem::path{folder_} / "index.html";
        write_output(index, gallery_page(scenes, settings_.play.size));
        std::cout << "Wrote " << scenes.size() << (scenes.size() == 1 ? " picture" : " pictures")
                  << " and " << index.generic_string() << '\n';
        return exit_success;
    }

private:
    void write_picture(Device& device, const kit::SceneInfo& scene) const try {
        const Image picture = settings_.for_file(settings_.render(device, scene));
        const std::filesystem::path file = std::filesystem::path{folder_} / (scene.id + ".png");
        create_folder(file.parent_path());
        write_output(file, picture);
    } catch (const Error& error) {
        throw Error(scene.id + ": " + error.what());
    }

    Settings settings_;
    std::string filter_;
    std::string folder_ = "out/gallery";
};

const CommandRegistration gallery_command{{
    .name = "gallery",
    .order = 30,
    .summary = "Draw every scene to DIR/<id>.png, with an index.html",
    .examples = "rastrum gallery\n"
                "rastrum gallery lessons/ --msaa 4 -o out/lessons",
    .create = make_command<GalleryCommand>,
}};

}  // namespace
}  // namespace rastrum::app
