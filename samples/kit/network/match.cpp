#include "kit/network/match.hpp"

#include <utility>

namespace rastrum::kit {
namespace {

/// The two face each other along the street.
shooter::GameCopy starting_state(bool of_host) {
    shooter::GameCopy game;
    const glm::vec3 host = game.camera.position;
    if (!of_host) game.camera = FreeCamera{Camera::looking(host - glm::vec3{0, 0, 70}, host)};
    return game;
}

}  // namespace

Match::Match(std::unique_ptr<Connection> connection)
    : connection_(std::move(connection)), own_(starting_state(connection_->is_host())) {}

void Match::tick(std::span<const Event> input, glm::ivec2 canvas) {
    ++now_;
    for (const News& news : connection_->receive()) hear(news);

    // A mouse moves hundreds of times a second. Only where it ends, or a shot leaves, matters.
    std::vector<GameMessage> messages;
    for (const Event& event : input) {
        for (const GameMessage& message : own_.play(event, canvas, now_)) {
            if (std::holds_alternative<CameraMoved>(message) && !messages.empty() &&
                std::holds_alternative<CameraMoved>(messages.back())) {
                messages.pop_back();
            }
            messages.push_back(message);
        }
    }
    for (const GameMessage& message : messages) connection_->send(message);

    own_.weapons.update(now_, own_.camera);
    if (other_) other_->weapons.update(now_, other_->camera);
}

void Match::hear(const News& news) {
    if (std::holds_alternative<PlayerJoined>(news)) {
        other_ = starting_state(!connection_->is_host());
        connection_->send(CameraMoved{own_.camera});
    } else if (std::holds_alternative<PlayerLeft>(news)) {
        other_.reset();
    } else if (other_) {
        other_->apply(std::get<GameMessage>(news), now_);
    }
}

std::string Match::status() const {
    const std::string address = connection_->address().text();
    if (other_) return "Playing on " + address;
    if (connection_->is_host()) return "Waiting for a player on " + address;
    return now_ == 0 ? "Joining " + address : "The host has left";
}

void MatchSeat::tick(Tick scene_tick, std::span<const Event> input, glm::ivec2 canvas) {
    if (!caught_up_ || scene_tick <= match_->scene_ticks_) return;
    match_->scene_ticks_ = scene_tick;
    match_->tick(input, canvas);
}

const Match& MatchSeat::look(Tick scene_tick) {
    // A scene that was started again counts its ticks anew.
    if (!std::exchange(caught_up_, true)) match_->scene_ticks_ = scene_tick;
    return *match_;
}

}  // namespace rastrum::kit
