#include "program/scene_view/scene_view.hpp"

#include <algorithm>
#include <internal/cyclic.hpp>
#include <rastrum/window.hpp>

#include "program/scene_view/live_scene.hpp"

namespace rastrum::app {
namespace {

using window::Event, window::Key, window::Option;

/// What F7 steps through. The first three are in the order of Backend.
enum class Source { tiled, reference, opengl, side_by_side };

/// A program of rastrum::window's like any other. Its own keys change the scene and the back end.
class SceneView {
public:
    explicit SceneView(SceneViewSettings settings) : settings_(std::move(settings)) {
        auto& playlist = settings_.playlist;
        const auto listed = std::ranges::find(playlist, settings_.scene.id, &kit::SceneInfo::id);
        playing_ = listed == playlist.end() ? 0 : listed - playlist.begin();
        if (listed == playlist.end()) playlist.insert(playlist.begin(), &settings_.scene);

        start(settings_.scene, settings_.play.set, settings_.time);
        options_ = scene_->on(settings_.backend).options();  // which checks the settings
        open_window();
    }

    void run() {
        while (window_->next_frame()) {
            reload();
            take_options();
            for (const Event& event : window_->input().events()) handle(event);
            if (problem_.empty()) scene_->advance_to(window_->time());
            window_->set_time(scene_->time());
            draw();
            describe(window_->settings());
        }
    }

private:
    void open_window() try {
        window::WindowSettings settings{
            .own_keys = {{"F2, F3", "previous, next scene"},
                         {"F4", "start again"},
                         {"F7", "back end: tiled, reference, OpenGL, side by side"},
                         {"F10", "the still picture, as `rastrum render` writes it"}},
            .frames_without_display = 0,
            .folder = settings_.screenshots,
            .save = settings_.save,
            .wants_frame = [this] { return reload(); }};
        describe(settings);
        window_.emplace(devices_.of(settings_.backend), std::move(settings));
        window_->set_time(scene_->time());
        window_->set_paused(settings_.time.has_value());
        drawn_size_ = window_->size();
    } catch (const Error& error) {
        throw Error(std::string{error.what()} + "; `rastrum render` needs no window");
    }

    void describe(window::WindowSettings& window) const {
        const kit::SceneInfo& info = scene_->info();
        window.title = info.id + " - Rastrum";
        window.file_stem = info.id;
        window.size = settings_.play.size.value_or(info.size);
        window.keep_shape = !info.fits_any_shape || settings_.play.size;
        window.step_seconds = info.tick_seconds > 0 ? info.tick_seconds : 1.0 / 60;
        window.sidebar = {info.title, info.id, info.summary, info.controls, options_, status_};
        window.error = shows_target() && !settings_.fault.empty() ? settings_.fault : problem_;
    }

    [[nodiscard]] bool shows_target() const { return scene_->info().id == settings_.scene.id; }

    /// With a `moment`, the scene's script is played up to it.
    void start(const kit::SceneInfo& info, std::vector<std::string> set,
               std::optional<double> moment) {
        kit::PlaySettings play = settings_.play;
        play.set = std::move(set);
        play.scripted = moment.has_value();
        scene_ = std::make_unique<LiveScene>(devices_, info, std::move(play));
        scene_->advance_to(moment.value_or(0));
        if (window_) window_->set_time(scene_->time());
    }

    /// Whether there was a new version of the scene, or a new fault.
    bool take_version(const std::function<std::optional<kit::SceneInfo>()>& source) try {
        std::optional<kit::SceneInfo> newer = source ? source() : std::nullopt;
        if (!newer) return false;
        settings_.scene = std::move(*newer);
        settings_.fault.clear();
        if (shows_target()) scene_->replace(settings_.scene);
        problem_.clear();
        return true;
    } catch (const Error& error) {
        settings_.fault = error.what();
        return true;
    }

    bool reload() { return take_version(settings_.reload); }

    /// Gives the scene what the user has changed in the sidebar.
    void take_options() {
        for (const Option& option : window_->options().all()) {
            if (option.value == options_.text(option.name)) continue;
            const std::string assignment = option.name + '=' + option.value;
            options_.assign(assignment);
            problem_.clear();
            if (option.kind != Option::Kind::text) {
                scene_->assign(assignment);
                continue;
            }
            scene_->assign_from_start(assignment);
            if (!shows_target() || !settings_.remake) continue;
            settings_.play.set.push_back(assignment);
            take_version([&] { return settings_.remake(assignment); });
        }
    }

    void handle(Event event) {
        if (event.kind == Event::Kind::key_down) {
            problem_.clear();
            if (event.key >= Key::f1 && !event.repeated) return handle_own_key(event);
            if (event.control) return;
        }
        // Scenes know the books' keys and the left button, and measure in their nominal size.
        if (event.key > Key::end || event.button != window::Button::left) return;
        const glm::vec2 scale = glm::vec2{scene_->info().size} / glm::vec2{drawn_size_};
        event.position *= scale;
        event.movement *= scale;
        if (problem_.empty()) scene_->advance_to(event.time);
        scene_->send(event);
    }

    void handle_own_key(const Event& event) {
        if (event.key == Key::f2 || event.key == Key::f3) next_scene(event.key == Key::f2 ? -1 : 1);
        if (event.key == Key::f4) start_again();
        if (event.key == Key::f7) {
            const auto current = static_cast<std::size_t>(source_);
            source_ = static_cast<Source>(window::cyclic(current, event.shift ? -1 : 1, 4));
        }
        if (event.key == Key::f10) {
            start(scene_->info(), first_options(scene_->info()), scene_->info().still_time());
            window_->set_paused(true);
        }
    }

    [[nodiscard]] std::vector<std::string> first_options(const kit::SceneInfo& info) const {
        return info.id == settings_.scene.id ? settings_.play.set : std::vector<std::string>{};
    }

    void next_scene(int steps) {
        playing_ = window::cyclic(playing_, steps, settings_.playlist.size());
        const kit::SceneInfo& info = *settings_.playlist[playing_];
        start(info, first_options(info), std::nullopt);
        options_ = window::Options{info.options};
        status_.clear();
        window_->set_paused(false);
    }

    void start_again() {
        std::vector<std::string> set;
        for (const Option& option : options_.all()) set.push_back(option.name + '=' + option.value);
        start(scene_->info(), std::move(set), std::nullopt);
    }

    /// That of the first picture. Only those on the CPU can be looked into.
    [[nodiscard]] Backend backend() const {
        if (source_ == Source::reference) return Backend::reference;
        return source_ == Source::opengl && !window_->inspecting() ? Backend::opengl
                                                                   : Backend::tiled;
    }

    [[nodiscard]] window::Picture picture_on(Backend backend) {
        kit::Player& player = scene_->on(backend);
        if (player.size() != window_->size()) player.resize(window_->size());
        return {player.frame(), [&player] { player.draw(); }, kit::backend_name(backend)};
    }

    void draw() try {
        const bool inspecting = window_->inspecting();
        if (std::exchange(was_inspecting_, inspecting) != inspecting) problem_.clear();
        if (!problem_.empty()) return;
        const Backend first = backend();
        if (source_ == Source::side_by_side && !inspecting) {
            window_->show(picture_on(first), picture_on(Backend::opengl));
        } else {
            window_->show(picture_on(first));
        }
        drawn_size_ = window_->size();
        options_ = scene_->on(first).options();
        status_ = scene_->on(first).status();
    } catch (const Error& error) {
        problem_ = error.what();
    }

    SceneViewSettings settings_;
    std::size_t playing_ = 0;
    Source source_ = static_cast<Source>(settings_.backend);
    Devices devices_{settings_.threads};
    std::unique_ptr<LiveScene> scene_;
    std::optional<window::Window> window_;

    window::Options options_;  ///< the scene's, which may change them too
    std::string status_;
    glm::ivec2 drawn_size_{};
    /// Why the scene cannot be drawn. Its time stands still, and a key makes it try again.
    std::string problem_;
    bool was_inspecting_ = false;
};

}  // namespace

void view_scene(SceneViewSettings settings) { SceneView{std::move(settings)}.run(); }

}  // namespace rastrum::app
