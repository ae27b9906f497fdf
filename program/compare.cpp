#include <algorithm>
#include <internal/report.hpp>
#include <internal/system.hpp>
#include <iomanip>
#include <iostream>

#include "program/diff/output.hpp"
#include "program/output_files.hpp"
#include "program/progress.hpp"
#include "program/settings.hpp"

namespace rastrum::app {
namespace {

struct SceneVerdict {
    const kit::SceneInfo* scene;
    Comparison comparison;

    [[nodiscard]] bool matches() const { return comparison.matches(); }
    /// It matches only by the allowance that the scene asks for.
    [[nodiscard]] bool is_excepted() const {
        return matches() &&
               comparison.drawn_percent() > Tolerance::other_renderer().max_drawn_percent;
    }
};

struct SceneVerdicts {
    std::string cpu;  ///< what drew each side
    std::string opengl;
    std::vector<SceneVerdict> scenes{};
    std::string page{};

    [[nodiscard]] bool all_match() const {
        return std::ranges::all_of(scenes, &SceneVerdict::matches);
    }
};

void print_compare_table(const SceneVerdicts& verdicts) {
    int id_width = 5;
    for (const SceneVerdict& verdict : verdicts.scenes) {
        id_width = std::max(id_width, static_cast<int>(verdict.scene->id.size()));
    }
    std::cout << "CPU:    " << verdicts.cpu << "\nOpenGL: " << verdicts.opengl
              << "\nTolerance: " << Tolerance::other_renderer().summary() << "\n\n"
              << std::left << std::setw(id_width) << "scene"
              << "  unequal  by up to  forgiven  differing  % of drawn  max delta  result\n"
              << std::fixed << std::setprecision(2);
    for (const SceneVerdict& verdict : verdicts.scenes) {
        const Comparison& figures = verdict.comparison;
        std::cout << std::left << std::setw(id_width) << verdict.scene->id << std::right
                  << std::setw(9) << figures.unequal_pixels << std::setw(10)
                  << figures.max_unequal_delta << std::setw(10)
                  << figures.unequal_pixels - figures.different_pixels << std::setw(11)
                  << figures.different_pixels << std::setw(12) << figures.drawn_percent()
                  << std::setw(11) << figures.max_delta
                  << (verdict.matches() ? "  match" : "  DIFFER");
        if (verdict.is_excepted()) {
            std::cout << ", by exception: " << verdict.scene->allowance.cause;
        }
        std::cout << '\n';
    }
    if (verdicts.scenes.size() == 1) {
        std::cout << '\n' << verdicts.scenes[0].comparison.summary("OpenGL", "Rastrum") << '\n';
    }
    std::cout << '\n'
              << std::ranges::count_if(verdicts.scenes, &SceneVerdict::matches) << " of "
              << verdicts.scenes.size() << " match\n";
    if (!verdicts.page.empty()) std::cout << verdicts.page << '\n';
}

void print_compare_json(const SceneVerdicts& verdicts) {
    const Json results = Json::array(verdicts.scenes, [](const SceneVerdict& verdict) {
        std::vector<Json::Member> members{{"id", verdict.scene->id}, {"match", verdict.matches()}};
        add_json_figures(members, verdict.comparison);
        members.emplace_back("exception",
                             verdict.is_excepted() ? Json{verdict.scene->allowance.cause} : Json{});
        return Json::object(members);
    });
    const Json report = Json::object({{"match", verdicts.all_match()},
                                      {"cpu", verdicts.cpu},
                                      {"opengl", verdicts.opengl},
                                      {"results", results}});
    std::cout << report.text() << '\n';
}

class CompareCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.flag("--all", all_, "Every scene; with TARGET, those whose id contains it");
        arguments.path("-o,--output", "DIR", folder_,
                       "Write both pictures, their difference and a page with a slider");
        arguments.flag("--json", json_, "Print JSON");
        settings_.declare_picture(arguments);
        settings_.declare_backend(arguments);
        settings_.declare_threads(arguments);
        settings_.declare_target(arguments, Need::optional);
    }

    int run() override {
        if (settings_.backend == Backend::opengl) {
            throw Error("--backend names the CPU side, so it must be tiled or reference");
        }
        if (!all_ && settings_.target.empty()) throw Error("give a TARGET to compare, or --all");
        if (all_) settings_.refuse_file_flags("--all compares scenes");
        if (all_) return compare_scenes(select_scenes(settings_.target, Workloads::excluded));
        const kit::SceneInfo target = settings_.open_target();
        return compare_scenes({&target});
    }

private:
    [[nodiscard]] int compare_scenes(const std::vector<const kit::SceneInfo*>& scenes) const {
        Device opengl = settings_.open_device(Backend::opengl);
        Device cpu = settings_.open_device();
        SceneVerdicts verdicts{cpu.description(), opengl.description()};
        ComparisonReport report{folder_,
                                {.title = "Rastrum against OpenGL",
                                 .subtitle = verdicts.cpu + " against " + verdicts.opengl,
                                 .expected = "OpenGL",
                                 .actual = "Rastrum"}};
        Progress progress{scenes.size()};
        for (const kit::SceneInfo* scene : scenes) {
            progress.begin_step(scene->id);
            verdicts.scenes.push_back({scene, compare_scene(*scene, cpu, opengl, report)});
        }
        progress.erase();

        if (!folder_.empty()) {
            const system::HeldInterrupts held;
            verdicts.page = report.write_page().string();
        }
        json_ ? print_compare_json(verdicts) : print_compare_table(verdicts);
        return verdicts.all_match() ? exit_success : exit_pictures_differ;
    }

    Comparison compare_scene(const kit::SceneInfo& scene, Device& cpu, Device& opengl,
                             ComparisonReport& report) const try {
        const Image actual = settings_.for_file(settings_.render(cpu, scene));
        const Image expected = settings_.for_file(settings_.render(opengl, scene));
        Tolerance tolerance = Tolerance::other_renderer();
        tolerance.max_drawn_percent =
            std::max(tolerance.max_drawn_percent, scene.allowance.drawn_percent);
        if (folder_.empty()) return compare(expected, actual, tolerance);
        const std::string name = kit::Catalog::registered().find(scene.id) ? scene.id
                                 : names_a_shader(scene.id)                ? "shader"
                                                                           : "model";
        const system::HeldInterrupts held;
        return report.add(name, expected, actual, tolerance);
    } catch (const Error& error) {
        if (!all_) throw;
        throw Error(scene.id + ": " + error.what());
    }

    Settings settings_;
    std::string folder_;
    bool all_ = false;
    bool json_ = false;
};

const CommandRegistration compare_command{{
    .name = "compare",
    .order = 50,
    .summary = "Draw on the CPU and with OpenGL, and compare the pictures",
    .examples = "rastrum compare guide/shadow -o out/compare\n"
                "rastrum compare --all\n"
                "rastrum compare --all lessons/ --msaa 4",
    .create = make_command<CompareCommand>,
}};

}  // namespace
}  // namespace rastrum::app
