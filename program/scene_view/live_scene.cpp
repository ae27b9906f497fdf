#include "program/scene_view/live_scene.hpp"

#include <algorithm>

namespace rastrum::app {

Device& Devices::of(Backend backend) {
    return open_.try_emplace(backend, backend, threads_).first->second;
}

LiveScene::LiveScene(Devices& devices, kit::SceneInfo info, kit::PlaySettings settings)
    : devices_(devices), info_(std::move(info)), settings_(std::move(settings)) {}

void LiveScene::advance_to(double time) {
    time_ = std::clamp(time, time_, kit::longest_scene_seconds);
}

void LiveScene::send(const window::Event& event) { inputs_.push_back({time_, event}); }

void LiveScene::assign(const std::string& assignment) { inputs_.push_back({time_, assignment}); }

void LiveScene::assign_from_start(const std::string& assignment) {
    settings_.set.push_back(assignment);
    copies_.clear();
}

void LiveScene::replace(kit::SceneInfo info) {
    copies_.clear();
    info_ = std::move(info);
}

kit::Player& LiveScene::on(Backend backend) {
    Copy& copy = copies_.try_emplace(backend, devices_.of(backend), info_, settings_).first->second;
    while (copy.inputs_seen < inputs_.size()) {
        const Input& input = inputs_[copy.inputs_seen++];
        copy.player.advance(input.time);
        if (const auto* event = std::get_if<window::Event>(&input.what)) {
            copy.player.send(*event);
        } else {
            copy.player.options().assign(std::get<std::string>(input.what));
        }
    }
    copy.player.advance(time_);
    return copy.player;
}

}  // namespace rastrum::app
