#include "program/bench/groups.hpp"

#include <algorithm>
#include <internal/system.hpp>
#include <set>

#include "program/bench/memory_cases.hpp"

namespace rastrum::app {
namespace {

bool belongs(const kit::SceneInfo& scene, const Group& group) {
    if (is_variant(scene.id) || group_of(scene).empty()) return false;
    if (group.measure == Measure::scaling) {
        return std::ranges::count(scene.options, "draws", &window::Option::name) > 0;
    }
    return group_of(scene) == (group.through == Through::functors ? group.name : "twelve");
}

}  // namespace

std::vector<Group> standard_groups() {
    // The memory cases are first, because a process's peak never falls.
    return {{"memory", "1,000 draws of megabytes each", Through::functors, Measure::memory},
            {"twelve", "the twelve workloads, as functors"},
            {"shapes", "ten other shapes of work"},
            {"more", "eight more shapes"},
            {"glsl", "the twelve, as GLSL text", Through::glsl},
            {"gles", "the twelve without msaa, from one OpenGL ES 2 program", Through::gles},
            {"shaders", "fragment shader files, light and heavy"},
            {"scaling", "ten times the updates or draws", Through::functors, Measure::scaling}};
}

std::string parse_group(const std::string& text) {
    std::string names;
    for (const Group& group : standard_groups()) {
        if (group.name == text) return text;
        names += (names.empty() ? "" : ", ") + group.name;
    }
    throw Error("it must be one of " + names);
}

std::vector<kit::SceneInfo> scenes_of(const Group& standard, const Settings& settings) {
    if (standard.measure == Measure::memory) return memory_cases();
    std::vector<kit::SceneInfo> scenes;
    if (standard.name == "shaders") {
        scenes = shaders_in(system::installation_folder() / "share/rastrum/shaders");
        for (kit::SceneInfo& scene : scenes) {
            scene.id = "shaders/" + std::filesystem::path{scene.id}.stem().string();
        }
        return scenes;
    }
    // A workload is bench/NAME in its own group, and GROUP/NAME in any other.
    for (const kit::SceneInfo* scene : kit::Catalog::registered().matching()) {
        if (!belongs(*scene, standard) || !can_go(standard.through, *scene, settings)) continue;
        std::string& id = scenes.emplace_back(*scene).id;
        if (group_of(*scene) != standard.name) id.replace(0, id.find('/'), standard.name);
    }
    return scenes;
}

std::vector<kit::SceneInfo> shaders_in(const std::filesystem::path& folder) {
    std::error_code ignored;
    const std::set<std::filesystem::path> files{
        std::filesystem::directory_iterator{folder, ignored}, {}};
    std::vector<kit::SceneInfo> scenes;
    for (const std::filesystem::path& file : files) {
        const bool has_partner =
            files.contains(std::filesystem::path{file}.replace_extension(".vert"));
        if (!names_a_shader(file.string()) || has_partner) continue;
        bool lacks_input = false;
        const auto warn = [&](const std::string& /*file*/, const std::string& /*warning*/) {
            lacks_input = true;
        };
        kit::SceneInfo scene = ShaderTarget{{.fragment_file = file.string(), .warn = warn}}.load();
        scene.size = {1280, 720};
        if (!lacks_input) scenes.push_back(std::move(scene));
    }
    return scenes;
}

}  // namespace rastrum::app
