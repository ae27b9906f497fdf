#include <rastrum/window.hpp>

#include <array>
#include <cmath>
#include <cstdlib>
#include <internal/escape.hpp>
#include <internal/number_text.hpp>
#include <internal/program_frames.hpp>
#include <internal/words.hpp>
#include <iostream>
#include <rastrum/limits.hpp>

#include "frame_writer.hpp"

#ifdef RASTRUM_HAS_WINDOW
#include "live/live_window.hpp"
#endif

namespace rastrum::window {
namespace {

constexpr int most_written_frames = 1'000'000;

void check_settings(const WindowSettings& settings) {
    const glm::ivec2 size = settings.size;
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > limits::image_size) {
        throw Error("the window's size is " + std::to_string(size.x) + 'x' +
                    std::to_string(size.y) + "; a side must be from 1 to the limit of " +
                    std::to_string(limits::image_size));
    }
    if (!(settings.step_seconds > 0) || !std::isfinite(settings.step_seconds)) {
        throw Error("step_seconds is " + to_text(settings.step_seconds) + "; it must be above 0");
    }
    if (settings.frames_without_display < 0) {
        throw Error("frames_without_display is " + std::to_string(settings.frames_without_display) +
                    "; it must be 0 or more");
    }
}

std::optional<int> frames_asked_for() {
    const char* const text = std::getenv("RASTRUM_FRAMES");
    if (text == nullptr || *text == '\0') return std::nullopt;
    const double count = to_number(text).value_or(0);
    if (count < 1 || count > most_written_frames || count != std::floor(count)) {
        throw Error("RASTRUM_FRAMES is " + message_quoted(text) +
                    "; it must be a number of frames from 1 to " +
                    std::to_string(most_written_frames));
    }
    return static_cast<int>(count);
}

std::unique_ptr<Presenter> open_live_window([[maybe_unused]] Loop& loop) {
#ifdef RASTRUM_HAS_WINDOW
    return std::make_unique<LiveWindow>(loop);
#else
    throw NoDisplay("this build has no window, which needs SDL2 (libsdl2-dev)");
#endif
}

std::unique_ptr<Presenter> choose_presenter(Loop& loop) try {
    check_settings(loop.settings);
    if (debug::frames_are_awaited()) return std::make_unique<FrameWriter>(loop, std::nullopt);
    if (const auto count = frames_asked_for()) return std::make_unique<FrameWriter>(loop, count);
    return open_live_window(loop);
} catch (const NoDisplay& lack) {
    const int count = loop.settings.frames_without_display;
    if (count == 0) throw;
    std::cerr << "rastrum: " << lack.what() << "; writing " << counted(count, "frame", "frames")
              << " instead, from " << message_quoted(frame_file(loop.settings, 0).string())
              << " on (RASTRUM_FRAMES sets how many)\n";
    return std::make_unique<FrameWriter>(loop, count);
}

}  // namespace

struct Window::State {
    State(Device device, WindowSettings settings)
        : device(std::move(device)), loop{std::move(settings)} {}

    /// It is kept for as long as it suits, so that a program can draw over its last frame.
    const Framebuffer& own_frame() {
        const glm::ivec2 size = presenter->size();
        const FramebufferOptions& wanted = loop.settings.framebuffer;
        if (!frame || frame.width() != size.x || frame.height() != size.y ||
            made.color != wanted.color || made.depth != wanted.depth ||
            made.samples != wanted.samples) {
            frame = device.framebuffer(size.x, size.y, wanted);
            made = wanted;
        }
        return frame;
    }

    void show(std::span<const Picture> pictures) {
        if (!in_frame) throw Error("a window shows a picture only after next_frame has said yes");
        for (const Picture& picture : pictures) {
            if (!picture.frame || !picture.drawing) {
                throw Error("a picture to show needs a framebuffer and a drawing");
            }
        }
        presenter->show(pictures);
    }

    Device device;
    Loop loop;
    std::unique_ptr<Presenter> presenter = choose_presenter(loop);
    Framebuffer frame;
    FramebufferOptions made;  ///< of `frame`
    bool in_frame = false;
};

Window::Window(Device device, WindowSettings settings)
    : state_(std::make_unique<State>(std::move(device), std::move(settings))) {}
Window::Window(Window&& other) noexcept = default;
Window& Window::operator=(Window&& other) noexcept = default;
Window::~Window() = default;

bool Window::next_frame() {
    Loop& loop = state_->loop;
    check_settings(loop.settings);
    loop.time_step = 0;
    if (!loop.closed) state_->presenter->turn_frame();
    state_->in_frame = !loop.closed;
    return state_->in_frame;
}

void Window::show(const std::function<void(const Framebuffer&)>& drawing) {
    const Framebuffer& frame = state_->own_frame();
    show(Picture{frame, drawing ? debug::Drawing{[&] { drawing(frame); }} : nullptr});
}

void Window::show(const Picture& picture) { state_->show({&picture, 1}); }

void Window::show(const Picture& left, const Picture& right) {
    state_->show(std::array{left, right});
}

glm::ivec2 Window::size() const { return state_->presenter->size(); }
const Input& Window::input() const { return state_->loop.input; }
double Window::time() const { return state_->loop.time; }
float Window::time_step() const { return static_cast<float>(state_->loop.time_step); }
bool Window::paused() const { return state_->loop.paused; }
bool Window::inspecting() const { return state_->presenter->inspecting(); }
WindowSettings& Window::settings() { return state_->loop.settings; }

void Window::set_time(double seconds) {
    if (!std::isfinite(seconds)) throw Error("the window's time must be a finite number");
    state_->loop.time = seconds;
}

void Window::set_paused(bool paused) { state_->loop.paused = paused; }
void Window::close() { state_->loop.closed = true; }

}  // namespace rastrum::window
