#include <cctype>
#include <internal/file.hpp>
#include <iostream>

#include "program/scene_view/viewer/cyclic.hpp"
#include "program/scene_view/viewer/viewer.hpp"

namespace rastrum::window::viewer {
namespace {

constexpr std::string_view help_heading = "Keys";

/// The first of `<id>-1.png`, `<id>-2.png`... that does not exist.
std::filesystem::path unused_picture_name(const std::filesystem::path& folder, std::string id) {
    constexpr std::size_t longest_stem = 100;
    id.erase(0, id.size() - std::min(id.size(), longest_stem));
    for (char& letter : id) {
        if (std::isalnum(static_cast<unsigned char>(letter)) == 0) letter = '-';
    }
    id.erase(0, id.find_first_not_of('-'));
    for (int number = 1;; ++number) {
        std::filesystem::path file =
            folder / (id + (id.empty() ? "" : "-") + std::to_string(number) + ".png");
        std::error_code ignored;
        if (!std::filesystem::exists(std::filesystem::symlink_status(file, ignored))) return file;
    }
}

}  // namespace

std::span<const Viewer::Shortcut> Viewer::shortcuts() {
    // clang-format off
    static constexpr Shortcut table[]{
        {"F1", "this help", [](Viewer& viewer) { viewer.toggle_help(); }},
        {"F2", "previous scene", [](Viewer& viewer) { viewer.next_scene(-1); }},
        {"F3", "next scene", [](Viewer& viewer) { viewer.next_scene(+1); }},
        {"F4", "start the scene again", [](Viewer& viewer) { viewer.restart(std::nullopt); }},
        {"F5", "pause, or go on", [](Viewer& viewer) { viewer.paused_ = !viewer.paused_; }},
        {"F6", "a single step", [](Viewer& viewer) { viewer.step(); }},
        {"F7", "back end: tiled, reference, OpenGL, side by side",
         [](Viewer& viewer) { viewer.stage_.next_backend(viewer.direction()); }},
        {"F8", "view: shaded, wireframe, depth, overdraw",
         [](Viewer& viewer) { viewer.stage_.next_view(viewer.direction()); }},
        {"F9", "the history of the pixel under the cursor",
         [](Viewer& viewer) { viewer.show_history(); }},
        {"F10", "the still picture, as `rastrum render` writes it",
         [](Viewer& viewer) { viewer.restart(viewer.scene_->info().still_time()); }},
        {"F12", "save a screenshot", [](Viewer& viewer) { viewer.save_screenshot(); }},
        {"Ctrl+Up", "previous option", [](Viewer& viewer) { viewer.choose_option(-1); }},
        {"Ctrl+Down", "next option", [](Viewer& viewer) { viewer.choose_option(+1); }},
        {"Ctrl+Left", "lower the option", [](Viewer& viewer) { viewer.change_option(-1); }},
        {"Ctrl+Right", "raise the option", [](Viewer& viewer) { viewer.change_option(+1); }},
        {"Escape", "close a page like this one, or quit", [](Viewer& viewer) { viewer.back_out(); }},
    };
    // clang-format on
    return table;
}

void Viewer::toggle_help() {
    if (overlay_ && overlay_->heading() == help_heading) return overlay_.reset();
    constexpr std::size_t key_column_width = 12;
    std::string text;
    for (const Shortcut& shortcut : shortcuts()) {
        text.append(shortcut.key).append(key_column_width - shortcut.key.size(), ' ');
        text.append(shortcut.effect).append("\n");
    }
    text +=
        "\nWith Shift, F7 and F8 go backward, and a number changes by ten steps.\n"
        "A click or the wheel on an option changes it too.\n"
        "Other keys and the mouse go to the scene, whose own are in the sidebar.\n";
    overlay_.emplace(std::string{help_heading}, text);
}

void Viewer::next_scene(int steps) {
    playing_ = cyclic(playing_, steps, settings_.playlist.size());
    const SceneInfo& info = *settings_.playlist[playing_];
    const bool is_target = info.id == settings_.scene.id;
    scene_ = start(info, is_target ? settings_.play.set : std::vector<std::string>{}, std::nullopt);
    paused_ = false;
    stage_.clear();
    sidebar_ = {};
    options_.clear();
    scene_status_.clear();
    overlay_.reset();
    window_.set_title(title());
}

void Viewer::restart(std::optional<double> moment) {
    // A still picture has the options that the scene began with; a new start keeps the present
    // ones.
    std::vector<std::string> set;
    if (shows_target()) set = settings_.play.set;
    if (!moment) {
        read_options();
        for (const Option& option : options_) set.push_back(option.name + '=' + option.value);
    }
    scene_ = start(scene_->info(), std::move(set), moment);
}

void Viewer::step() {
    paused_ = true;
    const double tick = scene_->info().tick_seconds;
    scene_->advance_by(tick > 0 ? tick : 1.0 / 60);
}

void Viewer::choose_option(int rows) {
    const std::size_t count = scene_->info().options.size();
    if (count > 0) sidebar_.choose(cyclic(sidebar_.chosen(), rows, count));
}

void Viewer::change_option(int steps) {
    read_options();
    if (options_.empty()) throw Error("this scene has no options");
    const Option& option = options_.at(sidebar_.chosen());
    if (option.kind == Option::Kind::text) {
        throw Error("give this option on the command line: --set " + option.name + "=...");
    }
    if (window_.shift_held() && option.choices.empty()) steps *= 10;
    scene_->assign(option.name + '=' + stepped_value(option, steps));
    problem_.clear();
    stale_ = true;
}

void Viewer::show_history() {
    if (overlay_ && overlay_->heading() != help_heading) return overlay_.reset();
    const std::optional<std::size_t> pane = pane_under_cursor();
    if (!pane) throw Error("point at a pixel of the picture, then press F9");
    const glm::ivec2 pixel = cursor_ - layout().panes[*pane].corner;
    draw_scene();
    const std::string history = stage_.history_of(*scene_, pixel);
    std::cout << history << std::flush;
    overlay_.emplace("Pixel " + std::to_string(pixel.x) + ',' + std::to_string(pixel.y), history);
    paused_ = true;
}

void Viewer::save_screenshot() {
    draw_scene();
    const Image picture = stage_.picture();
    if (!settings_.screenshots.empty()) create_folder(settings_.screenshots);
    const std::filesystem::path file =
        unused_picture_name(settings_.screenshots, scene_->info().id);
    settings_.save(file, picture);
    std::cout << file.native() << std::endl;
    notice_ = "saved " + file.native();
}

void Viewer::back_out() {
    quitting_ = !overlay_;
    overlay_.reset();
}

}  // namespace rastrum::window::viewer
