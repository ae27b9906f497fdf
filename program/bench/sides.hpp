#pragma once

#include <string_view>

#include "program/bench/race.hpp"
#include "program/settings.hpp"

// The sides of a race. Each refers to the settings that it is given.
namespace rastrum::app {

/// What a back end can be timed against.
enum class Rival { opengl, reference, one_thread, more_triangles, more_draws, more_pixels };

[[nodiscard]] Rival parse_rival(std::string_view text);
[[nodiscard]] std::string name_of(Rival rival);
/// The workloads' option that multiplies what the rival has more of; empty if it needs none.
[[nodiscard]] std::string multiplier_of(Rival rival);

/// How Rastrum is given a workload.
enum class Through { functors, glsl, gles };

[[nodiscard]] Through parse_through(std::string_view text);
[[nodiscard]] bool can_go(Through through, const kit::SceneInfo& scene, const Settings& settings);

[[nodiscard]] Side our_side(const Settings& settings, Backend backend, Through through);
[[nodiscard]] Side rival_side(const Settings& settings, Backend backend, Through through,
                              Rival rival);

/// The group of a scene that is one of the benchmark's workloads; else empty.
[[nodiscard]] std::string_view group_of(const kit::SceneInfo& scene);

}  // namespace rastrum::app
