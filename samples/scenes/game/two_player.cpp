#include <utility>

#include "kit/game/label.hpp"
#include "kit/game/relay.hpp"
#include "kit/network/match.hpp"
#include "kit/shooter/armory.hpp"
#include "kit/shooter/figure.hpp"
#include "kit/viewports.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

/// Alone, a spectator follows the player through a relay. With a seat in a match, the right half
/// belongs to a second player in another process.
class TwoPlayer : public OnlineScene {
public:
    explicit TwoPlayer(Canvas& canvas) : OnlineScene(canvas) {
        for (const char* name : {"player", "spectator"}) {
            relay_.log_in(name);
            relay_.join(name, "ourgame");
        }
    }

    /// Input waits for the next tick, so that both sides see it at the same point of a tick.
    void handle(const Event& event) override { input_.push_back(event); }

    void tick() override {
        const std::vector<Event> input = std::exchange(input_, {});
        if (seat) return seat->tick(ticks(), input, nominal_size());
        for (const Event& event : input) {
            for (const GameMessage& message : player_.play(event, nominal_size(), ticks())) {
                relay_.send("player", message, ticks());
            }
        }
        update(player_, "player");
        update(spectator_, "spectator");
    }

    void draw() override {
        if (!seat) return draw_halves(player_, &spectator_, ticks());
        const Match& match = seat->look(ticks());
        draw_halves(match.own(), match.other() ? &*match.other() : nullptr, match.now());
    }

    [[nodiscard]] std::string status() const override { return seat ? seat->match().status() : ""; }

private:
    void update(GameCopy& game, const std::string& name) {
        for (const Envelope& envelope : relay_.receive(name, ticks())) {
            if (envelope.username != Relay::echo_name) game.apply(envelope.message, ticks());
        }
        game.weapons.update(ticks(), game.camera);
    }

    void draw_halves(const GameCopy& own, const GameCopy* other, Tick now) const {
        draw_first_person(own, seat ? other : nullptr, now, grid_cell(size(), {2, 1}, 0));
        const Rect right = grid_cell(size(), {2, 1}, 1);
        if (other == nullptr) {
            const StageView nobody(frame, street(), {}, {}, right);  // which clears to black
        } else if (options.flag("third-person")) {
            draw_third_person(*other, now, right);
        } else {
            draw_first_person(*other, seat ? &own : nullptr, now, right);
        }
    }

    void draw_first_person(const GameCopy& game, const GameCopy* opponent, Tick now,
                           const Rect& viewport) const {
        const WeaponPoses poses = game.weapons.poses(now);
        StageView view(frame, game.camera, day, {}, viewport);
        view.draw(stage_);
        armory_.draw_hands(view, poses);
        if (opponent != nullptr) draw_player(view, *opponent, now);
        armory_.draw_projectiles(view, poses);
    }

    void draw_third_person(const GameCopy& game, Tick now, const Rect& viewport) const {
        StageView view(frame, Camera::looking({-35, 40, 205}, {-10, 12, 110}), day, {}, viewport);
        view.draw(stage_);
        draw_player(view, game, now);
    }

    void draw_player(StageView& view, const GameCopy& game, Tick now) const {
        const Camera& seen = game.camera;
        const glm::vec3 feet{seen.position.x, 0, seen.position.z};
        const float heading = degrees(glsl::atan(seen.direction.x, seen.direction.z));
        figure_.draw(view, figure_skeleton().bind_pose(), translation(feet) * rotation_y(heading));
        label_.draw_above(view, feet);
        armory_.draw_projectiles(view, game.weapons.poses(now));
    }

    Relay relay_{3};
    std::vector<Event> input_;
    GameCopy player_;
    GameCopy spectator_;
    Stage stage_ = textured_compound(device);
    Armory armory_{device};
    Figure figure_{device, Materials{}.red};
    Label label_{device, "Mr. Red", 7};
};

Script skirmish() {
    Script script;
    script.at(time_of_tick(5)).press(Key::up);
    script.at(time_of_tick(10)).shift().press(Key::left).shift(false);
    script.at(time_of_tick(12)).press(Key::enter);
    for (const Tick tick : {60, 70, 80, 90}) script.at(time_of_tick(tick)).press(Key::space);
    return script;
}

const Registration two_player{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/two-player",
         .title = "Two players",
         .summary = "A spectator (right) runs its own copy of the game from messages that come "
                    "three ticks late.",
         .chapter = 10,
         .order = 1,
         .size = {1600, 520},
         .time = time_of_tick(95),
         .tick_seconds = tick_seconds,
         .controls = free_camera_controls({{"Space", "fire"}, {"Enter", "throw a grenade"}}),
         .options = {Option::flag("third-person", false, "The spectator watches from behind")},
         .script = skirmish(),
         .variants = {{.name = "third-person",
                       .summary =
                           "The spectator shows the player as a figure at the position received.",
                       .set = {"third-person=on"}}},
         .create = create<TwoPlayer>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
