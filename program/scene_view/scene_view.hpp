#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

#include "kit/scene/player.hpp"

namespace rastrum::app {

struct SceneViewSettings {
    kit::SceneInfo scene{};
    /// What F2 and F3 step through; `scene` is put first if it is not among them.
    std::vector<const kit::SceneInfo*> playlist{};
    kit::PlaySettings play{};
    std::optional<double> time{};  ///< opens paused at this moment, after the scene's script
    Backend backend = Backend::tiled;
    int threads = 0;                      ///< 0 for one a core
    std::filesystem::path screenshots{};  ///< the folder for them
    /// Writes a screenshot, given as the framebuffer's raw RGBA.
    std::function<void(const std::filesystem::path&, const Image&)> save{};

    /// Asked at every frame for a newer version of `scene`, which takes over its time and input.
    /// An Error is shown over the picture until the next version comes.
    std::function<std::optional<kit::SceneInfo>()> reload{};
    /// Likewise gives the version for a text that was typed, as "option=value".
    std::function<kit::SceneInfo(const std::string&)> remake{};
    std::string fault{};  ///< shown in the same way, from the start
};

/// Plays the scene in a window::Window until the user closes it. Whatever is wrong with the
/// settings is an Error before any window opens, and so is the lack of a display.
void view_scene(SceneViewSettings settings);

}  // namespace rastrum::app
