#include "program/scene_view/viewer/window.hpp"

#include <cstdlib>
#include <glm/common.hpp>
#include <rastrum/error.hpp>

#include "program/scene_view/viewer/sdl.hpp"

namespace rastrum::window::viewer {
namespace {

[[noreturn]] void refuse_without_display(const std::string& cause) {
    throw Error("there is no display to open a window on (" + cause +
                "); `rastrum render` writes the picture to a file instead");
}

bool is_set(const char* variable) {
    const char* value = std::getenv(variable);
    return value != nullptr && *value != '\0';
}

/// Left to itself, SDL tries Wayland, which complains, and then draws where nobody can see it.
void choose_video_driver([[maybe_unused]] const Sdl& sdl) {
#ifndef __APPLE__
    if (is_set("SDL_VIDEODRIVER")) return;
    if (!is_set("DISPLAY") && !is_set("WAYLAND_DISPLAY")) {
        refuse_without_display("neither DISPLAY nor WAYLAND_DISPLAY is set");
    }
    sdl.SetHint("SDL_VIDEODRIVER", is_set("WAYLAND_DISPLAY") ? "x11,wayland" : "x11");
#endif
}

Key scene_key(const SDL_Keysym& key) {
    switch (key.sym) {
        case SDLK_LEFT: return Key::left;
        case SDLK_RIGHT: return Key::right;
        case SDLK_UP: return Key::up;
        case SDLK_DOWN: return Key::down;
        case SDLK_PAGEUP: return Key::page_up;
        case SDLK_PAGEDOWN: return Key::page_down;
        case SDLK_HOME: return Key::home;
        case SDLK_END: return Key::end;
        case SDLK_KP_ENTER: return Key::enter;
        case SDLK_KP_MINUS: return Key::minus;
        case SDLK_KP_PLUS:
        case SDLK_PLUS: return Key::equals;
        case SDLK_TAB:
        case SDLK_RETURN: return static_cast<Key>(key.sym);
        default: return key.sym >= ' ' && key.sym <= '~' ? static_cast<Key>(key.sym) : Key::none;
    }
}

}  // namespace

struct Window::State {
    using Kind = Event::Kind;

    ~State() { sdl.Quit(); }

    WindowEvent translate(const SDL_Event& event) {
        switch (event.type) {
            case SDL_QUIT: closed = true; return {};
            case SDL_KEYDOWN:
            case SDL_KEYUP: return translate_key(event.key);
            case SDL_MOUSEBUTTONDOWN:
            case SDL_MOUSEBUTTONUP:
                if (event.button.button != SDL_BUTTON_LEFT) return {};
                cursor = {event.button.x, event.button.y};
                button_held = event.button.state == SDL_PRESSED;
                return input(button_held ? Kind::mouse_down : Kind::mouse_up);
            case SDL_MOUSEMOTION:
                cursor = {event.motion.x, event.motion.y};
                return input(Kind::mouse_move);
            case SDL_MOUSEWHEEL:
                return input(Kind::wheel, Key::none, static_cast<float>(event.wheel.y));
            default: return {};
        }
    }

    WindowEvent translate_key(const SDL_KeyboardEvent& event) {
        shift = (event.keysym.mod & KMOD_SHIFT) != 0;
        const bool control = (event.keysym.mod & KMOD_CTRL) != 0;
        const Key key = scene_key(event.keysym);
        if (event.state == SDL_RELEASED) {
            return key == Key::none ? WindowEvent{} : input(Kind::key_up, key);
        }
        if (key != Key::none && !control) return input(Kind::key_down, key);
        return {.shortcut = std::string{control ? "Ctrl+" : ""} + sdl.GetKeyName(event.keysym.sym)};
    }

    [[nodiscard]] WindowEvent input(Kind kind, Key key = Key::none, float wheel = 0) const {
        return {Event{.kind = kind,
                      .key = key,
                      .shift = shift,
                      .position = cursor,
                      .button_held = button_held,
                      .wheel = wheel}};
    }

    [[nodiscard]] glm::ivec2 within_display(glm::ivec2 size) const {
        SDL_Rect display{};
        if (sdl.GetDisplayUsableBounds(0, &display) != 0) return size;
        return glm::min(size, {display.w, display.h});
    }

    [[noreturn]] void fail(const std::string& what) const {
        throw Error("cannot " + what + " the window: " + sdl.GetError());
    }

    Sdl sdl;
    SDL_Window* window = nullptr;  ///< SDL_Quit destroys it
    glm::ivec2 suggested_size{};
    glm::vec2 cursor{-1, -1};
    bool button_held = false;
    bool shift = false;
    bool closed = false;
};

Window::Window(const std::string& title, glm::ivec2 size) : state_(std::make_unique<State>()) {
    const Sdl& sdl = state_->sdl;
    choose_video_driver(sdl);
    sdl.SetHint("SDL_VIDEO_ALLOW_SCREENSAVER", "1");
    sdl.SetHint("SDL_MOUSE_FOCUS_CLICKTHROUGH", "1");
    if (sdl.Init(SDL_INIT_VIDEO) != 0) refuse_without_display(sdl.GetError());
    // X11 takes pixels as they are. A GLX context for that would displace the OpenGL back end's.
    if (std::string_view{sdl.GetCurrentVideoDriver()} == "x11") {
        sdl.SetHint("SDL_FRAMEBUFFER_ACCELERATION", "0");
    }
    size = state_->suggested_size = state_->within_display(size);
    state_->window =
        sdl.CreateWindow(title.c_str(), SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, size.x,
                         size.y, SDL_WINDOW_RESIZABLE);
    if (state_->window == nullptr) state_->fail("open");
    sdl.StopTextInput();
}

Window::~Window() = default;

std::optional<WindowEvent> Window::poll() {
    SDL_Event event;
    if (state_->sdl.PollEvent(&event) == 0) return std::nullopt;
    return state_->translate(event);
}

bool Window::closed() const { return state_->closed; }

bool Window::shift_held() const { return state_->shift; }

glm::ivec2 Window::size() const {
    glm::ivec2 size{};
    state_->sdl.GetWindowSize(state_->window, &size.x, &size.y);
    return glm::max(size, 1);
}

void Window::show(const Image& picture) {
    const Sdl& sdl = state_->sdl;
    SDL_Surface* surface = sdl.GetWindowSurface(state_->window);
    if (surface == nullptr) state_->fail("draw in");
    const int row_bytes = picture.width() * static_cast<int>(sizeof(Rgba8));
    if (sdl.ConvertPixels(std::min(picture.width(), surface->w),
                          std::min(picture.height(), surface->h), SDL_PIXELFORMAT_RGBA32,
                          picture.pixels().data(), row_bytes, surface->format->format,
                          surface->pixels, surface->pitch) != 0) {
        state_->fail("draw in");
    }
    // This fails only if the size has just changed, and then another picture follows.
    sdl.UpdateWindowSurface(state_->window);
}

void Window::set_title(const std::string& title) {
    state_->sdl.SetWindowTitle(state_->window, title.c_str());
}

void Window::suggest_size(glm::ivec2 size) {
    if (this->size() != state_->suggested_size) return;
    size = state_->suggested_size = state_->within_display(size);
    state_->sdl.SetWindowSize(state_->window, size.x, size.y);
}

}  // namespace rastrum::window::viewer
