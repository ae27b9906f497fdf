#include "program/bench/sides.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <rastrum/limits.hpp>

#include "program/bench/gles_program.hpp"
#include "scenes/bench/door.hpp"

namespace rastrum::app {
namespace {

using kit::PlaySettings;
using kit::SceneInfo;
using scenes::bench::Workload;

constexpr std::array<std::string_view, 6> rival_names{"opengl",        "reference", "one-thread",
                                                      "10x-triangles", "10x-draws", "10x-pixels"};

/// What a side asks of a scene.
PlaySettings play_of(const Settings& settings, const SceneInfo& scene, std::optional<Rival> rival) {
    PlaySettings play = settings.play;
    if (const std::string multiplier = rival ? multiplier_of(*rival) : ""; !multiplier.empty()) {
        play.set.push_back(multiplier + '=' +
                           std::to_string(10 * settings.options_of(scene).integer(multiplier)));
    } else if (rival == Rival::more_pixels) {
        const glm::ivec2 size = glm::dvec2{play.size.value_or(scene.size)} * std::sqrt(10.0) + 0.5;
        if (std::max(size.x, size.y) > limits::image_size) {
            throw Error("ten times the pixels of " + scene.id + " is past the limit of " +
                        std::to_string(limits::image_size) + " a side; give a smaller --size");
        }
        play.size = size;
    }
    return play;
}

Side device_side(const Settings& settings, const Device& device, Through through,
                 std::optional<Rival> rival) {
    return {rival ? name_of(*rival) : kit::backend_name(device.backend()), device.backend(),
            device.description(), [=, &settings](const SceneInfo& scene) {
                PlaySettings play = play_of(settings, scene, rival);
                if (through == Through::glsl) play.set.emplace_back("shaders=glsl");
                return run_on(device, scene, play, settings.time_of(scene));
            }};
}

Side gles_side(const Settings& settings, GlesLibrary library, std::optional<Rival> rival) {
    const bool is_ours = library == GlesLibrary::rastrum;
    return {rival ? name_of(*rival) : "gles", is_ours ? Backend::tiled : Backend::opengl,
            describe(library), [=, &settings](const SceneInfo& scene) {
                return run_in(library, scene, play_of(settings, scene, rival));
            }};
}

/// The OpenGL back end does what a careful program would with static buffers, as the twelve have.
/// The other workloads are about the calls themselves, so they make those directly.
Side opengl_side(const Settings& settings) {
    const Device device{Backend::opengl};
    Side side = device_side(settings, device, Through::functors, Rival::opengl);
    side.start = [&settings, device, on_device = side.start](const SceneInfo& scene) {
        const bool is_direct = has_gles_program() && !group_of(scene).empty() &&
                               group_of(scene) != "twelve" && settings.play.samples != 4;
        if (!is_direct) return on_device(scene);
        device.finish();  // which gives up its context
        return run_in(GlesLibrary::system, scene, settings.play);
    };
    return side;
}

}  // namespace

Rival parse_rival(std::string_view text) {
    const auto* const found = std::ranges::find(rival_names, text);
    if (found == rival_names.end()) {
        throw Error(
            "it must be opengl, reference, one-thread, 10x-triangles, 10x-draws or 10x-pixels");
    }
    return static_cast<Rival>(found - rival_names.begin());
}

std::string name_of(Rival rival) { return std::string{rival_names.at(static_cast<int>(rival))}; }

std::string multiplier_of(Rival rival) {
    if (rival == Rival::more_triangles) return "triangles";
    return rival == Rival::more_draws ? "draws" : "";
}

Through parse_through(std::string_view text) {
    if (text == "functors") return Through::functors;
    if (text == "glsl") return Through::glsl;
    if (text == "gles") return Through::gles;
    throw Error("it must be functors, glsl or gles");
}

bool can_go(Through through, const SceneInfo& scene, const Settings& settings) {
    if (through == Through::functors) return true;
    if (group_of(scene).empty() || is_variant(scene.id)) return false;
    // OpenGL ES 2 draws into no texture with several samples, or with 32-bit floats.
    return through == Through::glsl ||
           (settings.play.samples.value_or(scene.samples) == 1 && scene.color == Format::rgba8);
}

Side our_side(const Settings& settings, Backend backend, Through through) {
    if (through != Through::gles) {
        return device_side(settings, settings.open_device(backend), through, std::nullopt);
    }
    if (backend == Backend::reference) throw Error("OpenGL ES is timed on tiled or opengl");
    if (settings.threads != 0) throw Error("OpenGL ES uses every core; taskset can limit those");
    return gles_side(settings,
                     backend == Backend::tiled ? GlesLibrary::rastrum : GlesLibrary::system,
                     std::nullopt);
}

Side rival_side(const Settings& settings, Backend backend, Through through, Rival rival) {
    if (rival == Rival::reference || rival == Rival::one_thread) {
        const Device device =
            rival == Rival::reference ? Device{Backend::reference} : Device{Backend::tiled, 1};
        if (through == Through::gles)
            throw Error("OpenGL ES is not timed against " + name_of(rival));
        return device_side(settings, device, through, rival);
    }
    if (through == Through::gles) {
        const bool is_ours = rival != Rival::opengl && backend == Backend::tiled;
        return gles_side(settings, is_ours ? GlesLibrary::rastrum : GlesLibrary::system, rival);
    }
    if (rival == Rival::opengl) return opengl_side(settings);
    return device_side(settings, settings.open_device(backend), through, rival);
}

std::string_view group_of(const SceneInfo& scene) {
    const auto* const workload = scene.create.target<Workload>();
    return workload != nullptr ? workload->group : "";
}

}  // namespace rastrum::app
