#include "program/scene_view/viewer/viewer.hpp"

#include <algorithm>
#include <chrono>
#include <thread>
#include <utility>

namespace rastrum::window::viewer {
namespace {

constexpr std::chrono::microseconds frame_period{1'000'000 / 60};
/// Slower frames slow the scene down, so that a stall does not make it leap.
constexpr Seconds longest_frame{0.25};

}  // namespace

Viewer::Viewer(ViewerSettings settings)
    : settings_(std::move(settings)),
      devices_(settings_.threads),
      stage_(settings_.backend),
      scene_(start_target()),
      window_(title(), natural_window_size()) {
    const auto listed = std::ranges::find(settings_.playlist, settings_.scene.id, &SceneInfo::id);
    if (listed == settings_.playlist.end()) {
        settings_.playlist.insert(settings_.playlist.begin(), &settings_.scene);
    } else {
        playing_ = listed - settings_.playlist.begin();
    }
}

std::unique_ptr<LiveScene> Viewer::start(const SceneInfo& info, std::vector<std::string> set,
                                         std::optional<double> moment) {
    PlaySettings play = settings_.play;
    play.set = std::move(set);
    play.scripted = moment.has_value();
    auto scene = std::make_unique<LiveScene>(devices_, info, std::move(play));
    scene->advance_by(moment.value_or(0));
    if (moment) paused_ = true;
    return scene;
}

std::unique_ptr<LiveScene> Viewer::start_target() {
    std::unique_ptr<LiveScene> scene = start(settings_.scene, settings_.play.set, settings_.time);
    static_cast<void>(scene->on(stage_.backend()));
    return scene;
}

std::string Viewer::title() const { return scene_->info().id + " - Rastrum"; }

glm::ivec2 Viewer::natural_window_size() const {
    return Layout::window_for(stage_.pane_count(),
                              settings_.play.size.value_or(scene_->info().size));
}

Layout Viewer::layout() const {
    const SceneInfo& info = scene_->info();
    std::optional<glm::ivec2> shape = settings_.play.size.value_or(info.size);
    if (info.fits_any_shape && !settings_.play.size) shape.reset();
    return Layout::of(window_.size(), stage_.pane_count(), shape);
}

std::optional<std::size_t> Viewer::pane_under_cursor() const {
    const std::vector<Area> panes = layout().panes;
    for (std::size_t pane = 0; pane < panes.size(); ++pane) {
        if (panes[pane].contains(cursor_)) return pane;
    }
    return std::nullopt;
}

void Viewer::run() {
    using Clock = std::chrono::steady_clock;
    Clock::time_point frame_start = Clock::now();
    for (bool changed = true; !window_.closed() && !quitting_;) {
        const bool was_running = running();
        if (changed || was_running) {
            draw_scene();
            paint();
        }
        // Counting from when the frame was due, and not from waking, keeps the rate at 60.
        const Clock::time_point frame_end = std::max(frame_start + frame_period, Clock::now());
        const Seconds taken = frame_end - std::exchange(frame_start, frame_end);
        std::this_thread::sleep_until(frame_end);

        // Input comes before time moves on, so that it acts on the picture that the user saw.
        changed = reload();
        while (const std::optional<WindowEvent> event = window_.poll()) {
            handle(*event);
            changed = true;
        }
        if (was_running && running()) {
            frame_time_.add(taken);
            scene_->advance_by(std::min(taken, longest_frame).count());
            stale_ = true;
        }
    }
}

bool Viewer::reload() try {
    std::optional<SceneInfo> newer = settings_.reload ? settings_.reload() : std::nullopt;
    if (!newer) return false;
    settings_.scene = std::move(*newer);
    settings_.fault.clear();
    if (!shows_target()) return false;
    scene_->replace(settings_.scene);
    problem_.clear();
    stale_ = true;
    return true;
} catch (const Error& error) {
    settings_.fault = error.what();
    return true;
}

void Viewer::handle(const WindowEvent& event) try {
    if (event.input) return handle_input(*event.input);
    const auto shortcut = std::ranges::find(shortcuts(), event.shortcut, &Shortcut::key);
    if (shortcut == shortcuts().end()) return;
    notice_.clear();
    if (!std::exchange(problem_, {}).empty()) stale_ = true;
    shortcut->act(*this);
    stale_ = true;
    window_.suggest_size(natural_window_size());
} catch (const Error& error) {
    notice_ = error.what();
}

void Viewer::handle_input(const Event& event) {
    using Kind = Event::Kind;
    // What was pressed before an overlay opened must still be let go.
    if (overlay_ && event.kind != Kind::key_up && event.kind != Kind::mouse_up) {
        overlay_->handle(event);
    } else if (event.key != Key::none) {
        scene_->send(event);
        stale_ = true;
    } else if (const int steps = sidebar_.point(event)) {
        change_option(steps);
    } else {
        send_pointer(event);
    }
    cursor_ = event.position;
}

/// Scenes measure the pointer in pixels of their nominal size, and hear of it only over a pane or
/// during a drag that began there.
void Viewer::send_pointer(Event event) {
    const glm::vec2 before{std::exchange(cursor_, glm::ivec2{event.position})};
    std::optional<Area> pane = grabbed_;
    if (const auto hovered = pane_under_cursor(); !pane && hovered) {
        const bool drags_from_outside = event.dragged() || event.kind == Event::Kind::mouse_up;
        if (!drags_from_outside) pane = layout().panes[*hovered];
    }
    if (!pane) return;
    grabbed_ = event.button_held ? pane : std::nullopt;

    const glm::vec2 scale = glm::vec2{scene_->info().size} / glm::vec2{pane->size};
    event.movement = (event.position - before) * scale;
    event.position = (event.position - glm::vec2{pane->corner}) * scale;
    scene_->send(event);
    stale_ = true;
}

void Viewer::draw_scene() try {
    const glm::ivec2 size = layout().panes.front().size;
    if (!problem_.empty() || (!stale_ && size == drawn_size_)) return;
    stale_ = false;
    drawn_size_ = size;
    read_options();
    stage_.draw(*scene_, size);
    scene_status_ = scene_->on(stage_.backend()).status();
} catch (const Error& error) {
    problem_ = error.what();
}

/// They are the scene's, which may change them too.
void Viewer::read_options() { options_ = scene_->on(stage_.backend()).options().all(); }

void Viewer::paint() {
    const Layout parts = layout();
    Image screen{window_.size().x, window_.size().y, colors::stage};
    stage_.paint(screen, parts);
    const bool has_fault = shows_target() && !settings_.fault.empty();
    write_banner(screen, has_fault ? settings_.fault : problem_, parts.stage);
    sidebar_.paint(screen, parts.sidebar, scene_->info(), options_, scene_status_);
    if (overlay_) overlay_->paint(screen, {{}, {screen.width(), parts.stage.size.y}});

    const int top = parts.status_bar.corner.y + 8;
    const char* hint = overlay_
                           ? "Escape closes this page."
                           : "F1 help    F2, F3 scene    F5 pause    F7 back end    F8 view    "
                             "F9 pixel history";
    fill(screen, parts.status_bar, colors::raised);
    draw_text(screen, status_line(), padding, top, {colors::text});
    draw_text(screen, notice_.empty() ? hint : notice_, padding, top + line_spacing,
              {notice_.empty() ? colors::muted : colors::accent});
    window_.show(screen);
}

std::string Viewer::status_line() const {
    using std::to_string;
    std::string line = stage_.description() + "    " +
                       (paused_ ? "paused" : frame_time_.as_rate()) + "    " +
                       fixed_point(scene_->time(), 2) + " s    " + to_string(drawn_size_.x) + 'x' +
                       to_string(drawn_size_.y);
    if (const std::optional<std::size_t> pane = pane_under_cursor()) {
        const glm::ivec2 pixel = cursor_ - layout().panes[*pane].corner;
        if (const std::optional<Rgba8> color = stage_.color_at(*pane, pixel)) {
            line += "    pixel " + to_string(pixel.x) + ',' + to_string(pixel.y) + ": " +
                    to_string(color->r) + ' ' + to_string(color->g) + ' ' + to_string(color->b) +
                    ' ' + to_string(color->a);
        }
    }
    return line;
}

}  // namespace rastrum::window::viewer
