#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

#include "kit/scene/player.hpp"

namespace rastrum::window {

using namespace kit;

struct ViewerSettings {
    SceneInfo scene{};
    /// What F2 and F3 step through; `scene` is put first if it is not among them.
    std::vector<const SceneInfo*> playlist{};
    PlaySettings play{};
    std::optional<double> time{};  ///< opens paused at this moment, after the scene's script
    Backend backend = Backend::tiled;
    int threads = 0;                      ///< 0 for one a core
    std::filesystem::path screenshots{};  ///< the folder for them
    /// Writes a screenshot, given as the framebuffer's raw RGBA. By default, Image::save.
    std::function<void(const std::filesystem::path&, const Image&)> save =
        [](const std::filesystem::path& file, const Image& picture) { picture.save(file); };

    /// Asked at every frame for a newer version of `scene`, which takes over its time and input.
    /// An Error is shown over the picture until the next version comes.
    std::function<std::optional<SceneInfo>()> reload{};
    std::string fault{};  ///< shown in the same way, from the start
};

/// Plays the scene in a window, with the inspection keys, until the user closes it. Whatever is
/// wrong with the settings is an Error before any window opens, and so is a build without SDL2.
void run_viewer(const ViewerSettings& settings);

}  // namespace rastrum::window
