#include "live/display.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <internal/system.hpp>
#include <rastrum/limits.hpp>
#include <utility>

#include "live/screen_scale.hpp"
#include "presenter.hpp"

namespace rastrum::window {
namespace {

/// SDL has one queue of events, and its Quit closes every window.
bool display_is_open = false;

[[noreturn]] void refuse_without_display(const std::string& cause) {
    throw NoDisplay("there is no display to open a window on (" + cause + ")");
}

bool is_set(const char* variable) { return !system::environment_variable(variable).empty(); }

/// Left to itself, SDL tries Wayland, which complains, and then draws where nobody can see it.
void choose_video_driver(const Sdl& sdl) {
    if (system::family() != system::Family::unix_like || is_set("SDL_VIDEODRIVER")) return;
    if (!is_set("DISPLAY") && !is_set("WAYLAND_DISPLAY")) {
        refuse_without_display("neither DISPLAY nor WAYLAND_DISPLAY is set");
    }
    sdl.SetHint("SDL_VIDEODRIVER", is_set("WAYLAND_DISPLAY") ? "x11,wayland" : "x11");
}

Key key_of(SDL_Keycode code) {
    if (code >= SDLK_F1 && code <= SDLK_F12) {
        return static_cast<Key>(static_cast<int>(Key::f1) + (code - SDLK_F1));
    }
    switch (code) {
        case SDLK_LEFT: return Key::left;
        case SDLK_RIGHT: return Key::right;
        case SDLK_UP: return Key::up;
        case SDLK_DOWN: return Key::down;
        case SDLK_PAGEUP: return Key::page_up;
        case SDLK_PAGEDOWN: return Key::page_down;
        case SDLK_HOME: return Key::home;
        case SDLK_END: return Key::end;
        case SDLK_INSERT: return Key::insert;
        case SDLK_DELETE: return Key::del;
        case SDLK_LSHIFT:
        case SDLK_RSHIFT: return Key::shift;
        case SDLK_LCTRL:
        case SDLK_RCTRL: return Key::control;
        case SDLK_LALT:
        case SDLK_RALT: return Key::alt;
        case SDLK_KP_ENTER: return Key::enter;
        case SDLK_KP_MINUS: return Key::minus;
        case SDLK_KP_PLUS:
        case SDLK_PLUS: return Key::equals;
        default: return code <= '~' ? static_cast<Key>(code) : Key::none;
    }
}

}  // namespace

struct Display::State {
    using Kind = Event::Kind;

    State() { display_is_open = true; }
    ~State() {
        if (renderer != nullptr) sdl.DestroyRenderer(renderer);
        sdl.Quit();
        display_is_open = false;
    }

    DisplayEvent translate(const SDL_Event& event) {
        switch (event.type) {
            case SDL_QUIT: return {.closed = true};
            case SDL_TEXTINPUT: return {.typed = event.text.text};
            case SDL_KEYDOWN:
            case SDL_KEYUP: return translate_key(event.key);
            case SDL_MOUSEBUTTONDOWN:
            case SDL_MOUSEBUTTONUP: return translate_button(event.button);
            case SDL_MOUSEMOTION:
                move_cursor(event.motion.x, event.motion.y);
                return input({.kind = Kind::mouse_move});
            case SDL_MOUSEWHEEL:
                return input({.kind = Kind::wheel, .wheel = static_cast<float>(event.wheel.y)});
            default: return {};
        }
    }

    DisplayEvent translate_key(const SDL_KeyboardEvent& event) {
        modifiers = event.keysym.mod;
        const Key key = key_of(event.keysym.sym);
        const bool down = event.state == SDL_PRESSED;
        if (key == Key::none) return {};
        if (typing && down && key == Key::v && (modifiers & (KMOD_CTRL | KMOD_GUI)) != 0) {
            const std::unique_ptr<char, decltype(sdl.free)> text{sdl.GetClipboardText(), sdl.free};
            return {.typed = text ? text.get() : ""};
        }
        return input({.kind = down ? Kind::key_down : Kind::key_up,
                      .key = key,
                      .repeated = event.repeat != 0});
    }

    DisplayEvent translate_button(const SDL_MouseButtonEvent& event) {
        if (event.button > SDL_BUTTON_RIGHT) return {};
        const auto button = static_cast<Button>(event.button - SDL_BUTTON_LEFT);
        const bool down = event.state == SDL_PRESSED;
        move_cursor(event.x, event.y);
        if (button == Button::left) button_held = down;
        return input({.kind = down ? Kind::mouse_down : Kind::mouse_up, .button = button});
    }

    void move_cursor(int x, int y) { cursor = glm::vec2(x, y) * pixels_per_unit(); }

    /// With the state of the mouse and the modifiers.
    [[nodiscard]] DisplayEvent input(Event event) const {
        event.shift = (modifiers & KMOD_SHIFT) != 0;
        event.control = (modifiers & KMOD_CTRL) != 0;
        event.position = cursor;
        event.button_held = button_held;
        return {event};
    }

    [[nodiscard]] glm::ivec2 size_in_pixels() const {
        glm::ivec2 size{};
        sdl.GetRendererOutputSize(renderer, &size.x, &size.y);
        return glm::clamp(size, 1, limits::image_size);
    }

    [[nodiscard]] glm::ivec2 size_in_units() const {
        glm::ivec2 size{};
        sdl.GetWindowSize(window, &size.x, &size.y);
        return glm::max(size, 1);
    }

    [[nodiscard]] float pixels_per_unit() const {
        return static_cast<float>(size_in_pixels().x) / static_cast<float>(size_in_units().x);
    }

    [[nodiscard]] glm::ivec2 units_for(glm::ivec2 points) const {
        const glm::ivec2 size{Density{scale}(points.x), Density{scale}(points.y)};
        SDL_Rect screen{};
        if (sdl.GetDisplayUsableBounds(0, &screen) != 0) return size;
        return glm::min(size, {screen.w, screen.h});
    }

    [[noreturn]] void fail(const std::string& what) const {
        throw Error("cannot " + what + " the window: " + sdl.GetError());
    }

    Sdl sdl;
    SDL_Window* window = nullptr;  ///< SDL_Quit destroys it
    /// A window's plain surface may lack the pixels of a dense screen.
    SDL_Renderer* renderer = nullptr;
    SDL_Texture* texture = nullptr;  ///< the renderer's
    glm::ivec2 texture_size{};
    float scale = 1;
    std::string title;
    glm::ivec2 suggested_size{};  ///< in units
    glm::vec2 cursor{-1, -1};
    unsigned modifiers = 0;
    bool button_held = false;
    bool typing = false;
};

Display::Display(const std::string& title, glm::ivec2 size) {
    if (display_is_open) throw Error("a window is open already; a program has one at a time");
    state_ = std::make_unique<State>();
    const Sdl& sdl = state_->sdl;
    choose_video_driver(sdl);
    sdl.SetHint("SDL_VIDEO_ALLOW_SCREENSAVER", "1");
    sdl.SetHint("SDL_MOUSE_FOCUS_CLICKTHROUGH", "1");
    sdl.SetHint("SDL_WINDOWS_DPI_SCALING", "1");
    if (sdl.Init(SDL_INIT_VIDEO) != 0) refuse_without_display(sdl.GetError());
    const bool is_x11 = std::string_view{sdl.GetCurrentVideoDriver()} == "x11";
    // X11 takes pixels as they are. A GLX context for that would displace the OpenGL back end's.
    if (is_x11) sdl.SetHint("SDL_FRAMEBUFFER_ACCELERATION", "0");

    state_->scale = screen_scale(sdl, is_x11);
    state_->title = title;
    size = state_->suggested_size = state_->units_for(size);
    state_->window =
        sdl.CreateWindow(title.c_str(), SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, size.x,
                         size.y, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (state_->window == nullptr) state_->fail("open");
    state_->renderer = sdl.CreateRenderer(state_->window, -1, is_x11 ? SDL_RENDERER_SOFTWARE : 0);
    if (state_->renderer == nullptr) state_->fail("draw in");
    sdl.StopTextInput();
}

Display::~Display() = default;

std::optional<DisplayEvent> Display::poll() {
    SDL_Event event;
    if (state_->sdl.PollEvent(&event) == 0) return std::nullopt;
    return state_->translate(event);
}

glm::ivec2 Display::size() const { return state_->size_in_pixels(); }

Density Display::density() const { return {state_->scale * state_->pixels_per_unit()}; }

void Display::show(const Image& picture) {
    constexpr Uint32 format = SDL_PIXELFORMAT_RGB888;
    const Sdl& sdl = state_->sdl;
    const glm::ivec2 size{picture.width(), picture.height()};
    SDL_Texture*& texture = state_->texture;
    if (std::exchange(state_->texture_size, size) != size) {
        if (texture != nullptr) sdl.DestroyTexture(texture);
        texture = sdl.CreateTexture(state_->renderer, format, SDL_TEXTUREACCESS_STREAMING, size.x,
                                    size.y);
    }
    void* texels = nullptr;
    int pitch = 0;
    if (texture == nullptr || sdl.LockTexture(texture, nullptr, &texels, &pitch) != 0)
        state_->fail("draw in");
    sdl.ConvertPixels(size.x, size.y, SDL_PIXELFORMAT_RGBA32, picture.pixels().data(),
                      size.x * static_cast<int>(sizeof(Rgba8)), format, texels, pitch);
    sdl.UnlockTexture(texture);
    // This fails only if the size has just changed, and then another picture follows.
    sdl.RenderCopy(state_->renderer, texture, nullptr, nullptr);
    sdl.RenderPresent(state_->renderer);
}

void Display::set_title(const std::string& title) {
    if (std::exchange(state_->title, title) == title) return;
    state_->sdl.SetWindowTitle(state_->window, title.c_str());
}

void Display::suggest_size(glm::ivec2 size) {
    if (state_->size_in_units() != state_->suggested_size) return;
    size = state_->suggested_size = state_->units_for(size);
    state_->sdl.SetWindowSize(state_->window, size.x, size.y);
}

void Display::set_typing(bool typing) {
    if (std::exchange(state_->typing, typing) == typing) return;
    typing ? state_->sdl.StartTextInput() : state_->sdl.StopTextInput();
}

}  // namespace rastrum::window
