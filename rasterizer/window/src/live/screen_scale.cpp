#include "live/screen_scale.hpp"

#include <algorithm>
#include <cstdlib>
#include <internal/escape.hpp>
#include <internal/words.hpp>
#include <memory>
#include <rastrum/error.hpp>

namespace rastrum::window {
namespace {

constexpr double greatest_scale = 4;

/// The resource Xft.dpi, by which an X11 desktop tells the scale that its user has chosen. SDL
/// gives the monitor's physical density instead, or nothing.
std::optional<double> desktop_dots_per_inch(const Sdl& sdl) {
    const std::unique_ptr<void, decltype(sdl.UnloadObject)> xlib{sdl.LoadObject("libX11.so.6"),
                                                                 sdl.UnloadObject};
    if (!xlib) return std::nullopt;
    const auto find = [&](const char* name) { return sdl.LoadFunction(xlib.get(), name); };
    const auto open = reinterpret_cast<void* (*)(const char*)>(find("XOpenDisplay"));
    const auto close = reinterpret_cast<int (*)(void*)>(find("XCloseDisplay"));
    const auto resource =
        reinterpret_cast<char* (*)(void*, const char*, const char*)>(find("XGetDefault"));

    const std::unique_ptr<void, decltype(close)> display{open(nullptr), close};
    const char* const text = display ? resource(display.get(), "Xft", "dpi") : nullptr;
    return text != nullptr ? to_number(text) : std::nullopt;
}

}  // namespace

float screen_scale(const Sdl& sdl, bool is_x11) {
    const char* const text = std::getenv("RASTRUM_WINDOW_SCALE");
    if (text != nullptr && *text != '\0') {
        const double scale = to_number(text).value_or(0);
        if (scale >= 1 && scale <= greatest_scale) return static_cast<float>(scale);
        throw Error("RASTRUM_WINDOW_SCALE is " + message_quoted(text) +
                    "; it must be a number from 1 to " + to_text(greatest_scale));
    }
    constexpr double usual_dots_per_inch = 96;
    const std::optional<double> dots = is_x11 ? desktop_dots_per_inch(sdl) : std::nullopt;
    return dots ? static_cast<float>(std::clamp(*dots / usual_dots_per_inch, 1.0, greatest_scale))
                : 1;
}

}  // namespace rastrum::window
