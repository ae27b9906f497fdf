#include <algorithm>
#include <array>
#include <cmath>
#include <iostream>
#include <rastrum/limits.hpp>

#include "program/bench/results.hpp"
#include "program/command_line/values.hpp"
#include "program/progress.hpp"
#include "program/settings.hpp"

namespace rastrum::app {
namespace {

/// What a back end can be timed against.
enum class Rival { opengl, reference, one_thread, more_triangles, more_draws, more_pixels };
constexpr std::array<std::string_view, 6> rival_names{"opengl",        "reference", "one-thread",
                                                      "10x-triangles", "10x-draws", "10x-pixels"};

std::string name_of(Rival rival) { return std::string{rival_names.at(static_cast<int>(rival))}; }

Rival parse_rival(std::string_view text) {
    const auto* const found = std::ranges::find(rival_names, text);
    if (found == rival_names.end()) {
        throw Error(
            "it must be opengl, reference, one-thread, 10x-triangles, 10x-draws or 10x-pixels");
    }
    return static_cast<Rival>(found - rival_names.begin());
}

/// The workloads' option that multiplies what the rival has more of; empty if it needs none.
std::string multiplier_of(std::optional<Rival> rival) {
    if (rival == Rival::more_triangles) return "triangles";
    return rival == Rival::more_draws ? "draws" : "";
}

class BenchCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.positional("FILTER", settings_.target,
                             "Only workloads whose id contains this; if none does, such scenes. Or "
                             "a shader or model file",
                             Need::optional);
        arguments.flag("--all", all_, "Every scene and variant that matches, not only workloads");
        arguments.option("--backend", "NAME", "Time only this one: tiled, reference or opengl",
                         [this](const std::string& text) { backend_ = parse_backend(text); });
        arguments.option("--against", "SIDE",
                         "opengl (the default), reference, one-thread, 10x-triangles, 10x-draws "
                         "or 10x-pixels",
                         [this](const std::string& text) { rival_ = parse_rival(text); });
        arguments.option(
            "--seconds", "SECONDS", "How long to time each workload (default: 2)",
            [this](const std::string& text) { seconds_ = parse_number(text, 0, 3600); });
        settings_.declare_threads(arguments);
        settings_.declare_picture(arguments);
        settings_.declare_file_flags(arguments);
        arguments.flag("--json", json_, "Print JSON");
    }

    int run() override {
        const std::vector<const kit::SceneInfo*> scenes = chosen_scenes();
        std::vector<Side> sides = open_sides();
        const ResultTable table{sides, scenes};
        std::vector<RaceResult> results;
        Progress progress{scenes.size()};
        for (const kit::SceneInfo* scene : scenes) {
            progress.begin_step(scene->id);
            if (sides.size() == 2) sides.back().play = rival_play(*scene);
            results.push_back(
                race(*scene, sides, {settings_.time_of(*scene), seconds_, tolerance(sides)}));
            progress.erase();
            if (json_) continue;
            if (results.size() == 1) table.print_heading();
            table.print_row(results.back());
        }
        json_ ? print_results_as_json(sides, results) : table.print_summary(results);
        const auto matched = [](const RaceResult& result) { return result.mismatch.empty(); };
        return std::ranges::all_of(results, matched) ? exit_success : exit_pictures_differ;
    }

private:
    [[nodiscard]] std::vector<const kit::SceneInfo*> matching_scenes() const {
        settings_.refuse_file_flags("FILTER chooses scenes");
        std::vector<const kit::SceneInfo*> scenes =
            select_scenes(settings_.target, Workloads::included);
        const auto is_extra = [](const kit::SceneInfo* scene) {
            return !kit::Catalog::registered().collection_of(*scene).workloads ||
                   is_variant(scene->id);
        };
        if (!all_ && !std::ranges::all_of(scenes, is_extra)) std::erase_if(scenes, is_extra);
        return scenes;
    }

    [[nodiscard]] std::vector<const kit::SceneInfo*> chosen_scenes() {
        const bool is_file = names_a_file(settings_.target) &&
                             kit::Catalog::registered().matching(settings_.target).empty();
        if (is_file) file_ = settings_.open_target();
        std::vector<const kit::SceneInfo*> scenes =
            is_file ? std::vector<const kit::SceneInfo*>{&file_} : matching_scenes();
        if (const std::string multiplier = multiplier_of(rival_); !multiplier.empty()) {
            std::erase_if(scenes, [&](const kit::SceneInfo* scene) {
                return std::ranges::count(scene->options, multiplier, &window::Option::name) == 0;
            });
            if (scenes.empty()) {
                throw Error("--against " + name_of(*rival_) + " needs the option '" + multiplier +
                            "', which none of the chosen workloads has");
            }
        }
        settings_.check_options(scenes);
        return scenes;
    }

    [[nodiscard]] std::vector<Side> open_sides() const {
        const Backend backend = backend_.value_or(Backend::tiled);
        std::vector<Side> sides{
            {kit::backend_name(backend), settings_.open_device(backend), settings_.play}};
        if (rival_) {
            sides.push_back({name_of(*rival_), open_rival(*rival_, backend), {}});
        } else if (!backend_) {
            try {
                sides.push_back({name_of(Rival::opengl), Device{Backend::opengl}, {}});
            } catch (const Error& error) {
                std::cerr << "rastrum: timing the tiled back end alone: " << error.what() << '\n';
            }
        }
        return sides;
    }

    [[nodiscard]] Device open_rival(Rival rival, Backend first) const {
        switch (rival) {
            case Rival::opengl: return Device{Backend::opengl};
            case Rival::reference: return Device{Backend::reference};
            case Rival::one_thread: return Device{Backend::tiled, 1};
            default: return settings_.open_device(first);
        }
    }

    [[nodiscard]] kit::PlaySettings rival_play(const kit::SceneInfo& scene) const {
        kit::PlaySettings play = settings_.play;
        if (const std::string multiplier = multiplier_of(rival_); !multiplier.empty()) {
            play.set.push_back(
                multiplier + '=' +
                std::to_string(10 * settings_.options_of(scene).integer(multiplier)));
        } else if (rival_ == Rival::more_pixels) {
            const glm::ivec2 size =
                glm::dvec2{play.size.value_or(scene.size)} * std::sqrt(10.0) + 0.5;
            if (std::max(size.x, size.y) > limits::image_size) {
                throw Error("ten times the pixels of " + scene.id + " is past the limit of " +
                            std::to_string(limits::image_size) + " a side; give a smaller --size");
            }
            play.size = size;
        }
        return play;
    }

    /// The CPU back ends owe each other the same bytes. Ten times as much is another picture.
    [[nodiscard]] std::optional<Tolerance> tolerance(const std::vector<Side>& sides) const {
        if (rival_ == Rival::more_pixels || !multiplier_of(rival_).empty()) return std::nullopt;
        const bool any_opengl = std::ranges::any_of(
            sides, [](const Side& side) { return side.device.backend() == Backend::opengl; });
        return any_opengl ? Tolerance::other_renderer() : Tolerance{};
    }

    Settings settings_;
    kit::SceneInfo file_;
    std::optional<Backend> backend_;
    std::optional<Rival> rival_;
    double seconds_ = 2;
    bool all_ = false;
    bool json_ = false;
};

const CommandRegistration bench_command{{
    .name = "bench",
    .order = 110,
    .summary = "Time the tiled back end beside OpenGL",
    .examples = "rastrum bench\n"
                "rastrum bench mesh-1m --backend tiled\n"
                "rastrum bench my.frag --size 1920x1080\n"
                "rastrum bench --against one-thread\n"
                "rastrum bench --all --backend tiled --seconds 0.1",
    .create = make_command<BenchCommand>,
}};

}  // namespace
}  // namespace rastrum::app
