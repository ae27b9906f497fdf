#pragma once

#include <memory>
#include <optional>

#include "kit/network/connection.hpp"
#include "kit/scene/scene.hpp"
#include "kit/shooter/game_copy.hpp"

namespace rastrum::kit {

/// A game against another process: this player's state, and a copy of the other's.
class Match {
public:
    explicit Match(std::unique_ptr<Connection> connection);

    /// `canvas` is the size in which the input is measured.
    void tick(std::span<const Event> input, glm::ivec2 canvas);

    [[nodiscard]] Tick now() const { return now_; }
    [[nodiscard]] const shooter::GameCopy& own() const { return own_; }
    [[nodiscard]] const std::optional<shooter::GameCopy>& other() const { return other_; }
    [[nodiscard]] std::string status() const;

private:
    friend class MatchSeat;

    void hear(const News& news);

    std::unique_ptr<Connection> connection_;
    Tick now_ = 0;
    shooter::GameCopy own_;
    std::optional<shooter::GameCopy> other_;
    Tick scene_ticks_ = 0;  ///< the last tick of a scene that has been played here
};

/// A scene's hold on a match. A window makes copies of its scene, one for each back end, and each
/// replays the past; but what has gone to the other player must not go again.
class MatchSeat {
public:
    explicit MatchSeat(std::shared_ptr<Match> match) : match_(std::move(match)) {}

    /// Plays the scene's tick, unless it is of the past.
    void tick(Tick scene_tick, std::span<const Event> input, glm::ivec2 canvas);
    /// To be called for each picture: a copy that draws has caught up.
    const Match& look(Tick scene_tick);

    [[nodiscard]] const Match& match() const { return *match_; }

private:
    std::shared_ptr<Match> match_;
    bool caught_up_ = false;
};

/// A scene that `rastrum view --host` and `--join` can play.
class OnlineScene : public Scene {
public:
    using Scene::Scene;

    std::optional<MatchSeat> seat;
};

}  // namespace rastrum::kit
