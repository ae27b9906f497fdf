#pragma once

#include <rastrum/window.hpp>

namespace rastrum::window {

/// `<stem>-0012.png`, in the settings' folder.
[[nodiscard]] std::filesystem::path frame_file(const WindowSettings& settings, int frame);
/// The first of `<stem>-1.png`, `<stem>-2.png`... that does not exist there.
[[nodiscard]] std::filesystem::path screenshot_file(const WindowSettings& settings);

void save_picture(const WindowSettings& settings, const std::filesystem::path& file, Image picture);

}  // namespace rastrum::window
