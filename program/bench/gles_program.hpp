#pragma once

#include <string>

#include "program/bench/race.hpp"

// The workloads as one plain OpenGL ES 2 program, which is given either library's functions.
namespace rastrum::app {

enum class GlesLibrary { system, rastrum };

/// Without the API's headers it is not built, and the functions below are Errors.
[[nodiscard]] bool has_gles_program();

/// Its renderer and version. That it cannot be loaded is an Error.
[[nodiscard]] std::string describe(GlesLibrary library);

[[nodiscard]] std::unique_ptr<Runner> run_in(GlesLibrary library, const kit::SceneInfo& workload,
                                             const kit::PlaySettings& play);

}  // namespace rastrum::app
