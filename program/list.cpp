#include <algorithm>
#include <internal/json.hpp>
#include <iomanip>
#include <iostream>

#include "program/settings.hpp"

namespace rastrum::app {
namespace {

class ListCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.positional("FILTER", filter_, "Only ids that contain this", Need::optional);
        arguments.flag("-l,--long", long_, "Add what each teaches, its source, keys and options");
        arguments.flag("--json", json_, "Print JSON");
    }

    int run() override {
        const auto scenes = select_scenes(filter_, Workloads::included);
        json_ ? print_json(scenes) : print_table(scenes);
        return exit_success;
    }

private:
    void print_table(const std::vector<const kit::SceneInfo*>& scenes) const {
        std::size_t id_width = 0;
        for (const kit::SceneInfo* scene : scenes) id_width = std::max(id_width, scene->id.size());
        for (const kit::SceneInfo* scene : scenes) {
            std::cout << std::left << std::setw(static_cast<int>(id_width) + 2) << scene->id
                      << std::setw(11)
                      << std::to_string(scene->size.x) + 'x' + std::to_string(scene->size.y)
                      << scene->title << '\n';
            if (long_) print_details(*scene);
        }
    }

    static void print_details(const kit::SceneInfo& scene) {
        std::cout << "    " << scene.summary << "\n    " << scene.source << '\n';
        for (const window::Control& control : scene.controls) {
            std::cout << "    " << control.input << ": " << control.effect << '\n';
        }
        for (const window::Option& option : scene.options) {
            std::cout << "    --set " << option.name << '=' << option.value << ": " << option.help
                      << " (" << option.accepted() << ")\n";
        }
        std::cout << '\n';
    }

    static void print_json(const std::vector<const kit::SceneInfo*>& scenes) {
        const Json list = Json::array(scenes, [](const kit::SceneInfo* scene) {
            return Json::object({{"id", scene->id},
                                 {"title", scene->title},
                                 {"width", scene->size.x},
                                 {"height", scene->size.y},
                                 {"time", scene->still_time()},
                                 {"summary", scene->summary},
                                 {"source", scene->source}});
        });
        std::cout << list.text() << '\n';
    }

    std::string filter_;
    bool long_ = false;
    bool json_ = false;
};

const CommandRegistration list_command{{
    .name = "list",
    .order = 10,
    .summary = "List the scenes and their variants",
    .examples = "rastrum list cube\n"
                "rastrum list lessons/08 --long\n"
                "rastrum list --json",
    .create = make_command<ListCommand>,
}};

}  // namespace
}  // namespace rastrum::app
