#include <algorithm>
#include <internal/system.hpp>
#include <iostream>
#include <set>

#include "program/bench/results.hpp"
#include "program/command_line/values.hpp"
#include "program/progress.hpp"

namespace rastrum::app {
namespace {

class BenchCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.positional("FILTER", settings_.target,
                             "Only workloads whose id contains this; if none does, such scenes. Or "
                             "a shader or model file, or a folder of shaders",
                             Need::optional);
        arguments.repeated(
            "--group", "NAME",
            "Only this group: twelve, shapes, more, glsl, gles, shaders, scaling or memory",
            [this](const std::string& text) { named_.insert(parse_group(text)); });
        arguments.flag("--all", all_, "Every scene and variant that matches, not only workloads");
        arguments.option("--through", "DOOR", "Give workloads as functors, glsl or gles",
                         [this](const std::string& text) { through_ = parse_through(text); });
        arguments.option("--backend", "NAME", "Time only this one: tiled, reference or opengl",
                         [this](const std::string& text) { backend_ = parse_backend(text); });
        arguments.option("--against", "SIDE",
                         "opengl (the default), reference, one-thread, 10x-triangles, 10x-draws "
                         "or 10x-pixels",
                         [this](const std::string& text) { rival_ = parse_rival(text); });
        arguments.option(
            "--seconds", "SECONDS",
            "How long to time each workload (default: 2, or 1 for all groups)",
            [this](const std::string& text) { seconds_ = parse_number(text, 0, 3600); });
        settings_.declare_threads(arguments);
        settings_.declare_picture(arguments);
        settings_.declare_file_flags(arguments);
        arguments.flag("--json", json_, "Print JSON");
    }

    int run() override {
        std::vector<GroupResult> results;
        for (Group& group : chosen_groups()) {
            if (std::optional<std::vector<Side>> sides = open_sides(group)) {
                GroupResult result{std::move(group), std::move(*sides)};
                time_group(result, results.empty());
                results.push_back(std::move(result));
            }
        }
        json_ ? print_results_as_json(results) : print_summary(results);
        for (const GroupResult& result : results) {
            for (const RaceResult& race : result.races) {
                if (!race.mismatch.empty()) return exit_pictures_differ;
            }
        }
        return exit_success;
    }

private:
    /// Nothing narrows the run, so it is the whole benchmark.
    [[nodiscard]] bool runs_everything() const {
        return named_.empty() && settings_.target.empty() && !all_ && !backend_ && !rival_ &&
               !through_ && settings_.play.set.empty();
    }

    [[nodiscard]] std::vector<Group> chosen_groups() const {
        std::vector<Group> groups;
        if (named_.empty() && (all_ || !settings_.target.empty())) {
            groups.push_back({.name = "chosen", .title = "", .scenes = chosen_scenes()});
        } else {
            settings_.refuse_file_flags("no file is named");
            for (Group& group : standard_groups()) {
                const bool is_chosen = named_.empty() ? runs_everything() || group.name == "twelve"
                                                      : named_.contains(group.name);
                if (is_chosen && find_scenes(group)) groups.push_back(std::move(group));
            }
        }
        for (Group& group : groups) narrow(group);
        if (groups.empty())
            throw Error("no workload of the chosen groups is in this build or matches FILTER");
        return groups;
    }

    bool find_scenes(Group& group) const {
        leaving_out_on_error(group, [&] { group.scenes = scenes_of(group, settings_); });
        std::erase_if(group.scenes, [&](const kit::SceneInfo& scene) {
            return scene.id.find(settings_.target) == std::string::npos;
        });
        return !group.scenes.empty();
    }

    [[nodiscard]] std::vector<kit::SceneInfo> chosen_scenes() const {
        const kit::Catalog& catalog = kit::Catalog::registered();
        if (catalog.matching(settings_.target).empty()) {
            if (std::error_code ignored; std::filesystem::is_directory(settings_.target, ignored)) {
                settings_.refuse_file_flags("FILTER is a folder");
                std::vector<kit::SceneInfo> shaders = shaders_in(settings_.target);
                if (shaders.empty())
                    throw Error("FILTER is a folder without a shader that runs by itself");
                return shaders;
            }
            if (names_a_file(settings_.target)) return {settings_.open_target()};
        }
        settings_.refuse_file_flags("FILTER chooses scenes");
        std::vector<kit::SceneInfo> scenes;
        for (const auto* scene : select_scenes(settings_.target, Workloads::included))
            scenes.push_back(*scene);
        const auto is_extra = [](const kit::SceneInfo& scene) {
            return group_of(scene).empty() || is_variant(scene.id);
        };
        if (!all_ && !std::ranges::all_of(scenes, is_extra)) std::erase_if(scenes, is_extra);
        return scenes;
    }

    /// Keeps the scenes that --through and --against can be used on, and checks --set.
    void narrow(Group& group) const {
        if (through_) {
            group.through = *through_;
            std::erase_if(group.scenes, [&](const kit::SceneInfo& scene) {
                return !can_go(*through_, scene, settings_);
            });
            if (group.scenes.empty())
                throw Error(
                    "--through is for workloads, with one sample and 8-bit colors for gles");
        }
        if (const std::string multiplier = rival_ ? multiplier_of(*rival_) : "";
            !multiplier.empty()) {
            std::erase_if(group.scenes, [&](const kit::SceneInfo& scene) {
                return std::ranges::count(scene.options, multiplier, &window::Option::name) == 0;
            });
            if (group.scenes.empty()) {
                throw Error("--against " + name_of(*rival_) + " needs the option '" + multiplier +
                            "', which none of the chosen workloads has");
            }
        }
        for (const kit::SceneInfo& scene : group.scenes) settings_.check_options({&scene});
    }

    /// The whole benchmark goes on without a group that this build or system cannot run.
    bool leaving_out_on_error(const Group& group, const std::function<void()>& step) const try {
        step();
        return true;
    } catch (const Error& error) {
        if (!runs_everything()) throw;
        print_remark("leaving out the group " + group.name + ": " + error.what());
        return false;
    }

    [[nodiscard]] std::optional<std::vector<Side>> open_sides(const Group& group) const {
        const Backend backend = backend_.value_or(Backend::tiled);
        std::vector<Side> sides;
        if (!leaving_out_on_error(
                group, [&] { sides.push_back(our_side(settings_, backend, group.through)); })) {
            return std::nullopt;
        }
        if (group.measure == Measure::memory) return sides;
        const std::optional<Rival> rival =
            group.measure == Measure::scaling ? Rival::more_draws : rival_;
        if (!rival && backend_) return sides;
        try {
            sides.push_back(
                rival_side(settings_, backend, group.through, rival.value_or(Rival::opengl)));
        } catch (const Error& error) {
            if (rival) throw;
            std::cerr << "rastrum: timing the tiled back end alone: " << error.what() << '\n';
        }
        return sides;
    }

    /// The CPU back ends owe each other the same bytes. Ten times as much is another picture.
    [[nodiscard]] static std::optional<Tolerance> tolerance(const std::vector<Side>& sides) {
        if (sides.back().name.starts_with("10x")) return std::nullopt;
        const bool any_opengl = std::ranges::count(sides, Backend::opengl, &Side::backend) > 0;
        return any_opengl ? Tolerance::other_renderer() : Tolerance{};
    }

    void time_group(GroupResult& result, bool is_first) const {
        const RaceRules rules{seconds_.value_or(runs_everything() ? 1 : 2), tolerance(result.sides),
                              result.group.measure == Measure::memory};
        Progress progress{result.group.scenes.size()};
        for (const kit::SceneInfo& scene : result.group.scenes) {
            progress.begin_step(scene.id);
            result.races.push_back(race(scene, result.sides, rules));
            progress.erase();
            if (json_) continue;
            if (is_first && result.races.size() == 1)
                std::cout << "processor: " << system::processor_name() << '\n';
            print_newest_race(result);
        }
        if (!json_) print_group_summary(result);
    }

    Settings settings_;
    std::set<std::string> named_;
    std::optional<Through> through_;
    std::optional<Backend> backend_;
    std::optional<Rival> rival_;
    std::optional<double> seconds_;
    bool all_ = false;
    bool json_ = false;
};

const CommandRegistration bench_command{{
    .name = "bench",
    .order = 110,
    .summary = "Time the tiled back end beside OpenGL",
    .examples = "rastrum bench\n"
                "rastrum bench --group shapes\n"
                "rastrum bench --group shapes --through gles\n"
                "rastrum bench mesh-1m --backend tiled\n"
                "rastrum bench my.frag --size 1920x1080\n"
                "rastrum bench --against one-thread\n"
                "rastrum bench --all --backend tiled --seconds 0.1",
    .create = make_command<BenchCommand>,
}};

}  // namespace
}  // namespace rastrum::app
