#include "kit/scene/player.hpp"

#include <algorithm>
#include <internal/words.hpp>

namespace rastrum::kit {
namespace {

/// Times this close are one moment: 0.3 and 10 * 0.03 are different doubles.
constexpr double same_moment = 1e-9;

Framebuffer scene_framebuffer(Device& device, glm::ivec2 size, int samples, Format color) {
    return device.framebuffer(size.x, size.y, {.color = color, .samples = samples});
}

Canvas make_canvas(Device& device, const SceneInfo& info, const PlaySettings& settings) {
    Options options{info.options};
    for (const std::string& assignment : settings.set) options.assign(assignment);
    const glm::ivec2 size = settings.size.value_or(info.size);
    const int samples = settings.samples.value_or(info.samples);
    return {device, scene_framebuffer(device, size, samples, info.color), size, info.size, samples,
            options};
}

}  // namespace

Player::Player(Device& device, const SceneInfo& info, const PlaySettings& settings)
    : canvas_(make_canvas(device, info, settings)),
      tick_seconds_(info.tick_seconds),
      scene_(info.create(canvas_)) {
    if (settings.scripted) script_.assign(info.script.events().begin(), info.script.events().end());
}

void Player::advance(double time) {
    if (!(time >= canvas_.time && time <= longest_scene_seconds)) {
        throw Error("the time is " + to_text(time) + " s; it must be from " +
                    to_text(canvas_.time) + " to " + to_text(longest_scene_seconds));
    }
    while (tick_seconds_ > 0) {
        const double next_tick = (canvas_.ticks + 1) * tick_seconds_;
        if (next_tick > time + same_moment) break;
        replay_script_until(next_tick);
        canvas_.time = next_tick;
        ++canvas_.ticks;
        scene_->tick();
    }
    replay_script_until(time);
    canvas_.time = time;
}

void Player::replay_script_until(double time) {
    for (; !script_.empty() && script_.front().time <= time + same_moment; script_.pop_front()) {
        canvas_.time = script_.front().time;
        send(script_.front());
    }
}

void Player::send(Event event) {
    event.time = canvas_.time;
    if (event.key != Key::none) std::erase(canvas_.held_keys, event.key);
    if (event.kind == Event::Kind::key_down) canvas_.held_keys.push_back(event.key);
    scene_->handle(event);
}

Framebuffer& Player::draw() {
    scene_->draw();
    return canvas_.frame;
}

Image Player::picture(double time) {
    advance(time);
    return draw().read();
}

void Player::resize(glm::ivec2 size) {
    canvas_.frame = scene_framebuffer(canvas_.device, size, canvas_.samples,
                                      canvas_.frame.color_texture().format());
    canvas_.size = size;
}

Image render_still(Device& device, const SceneInfo& info, const PlaySettings& settings) {
    return Player{device, info, settings}.picture(info.still_time());
}

std::string backend_name(Backend backend) {
    if (backend == Backend::tiled) return "tiled";
    return backend == Backend::reference ? "reference" : "opengl";
}

}  // namespace rastrum::kit
