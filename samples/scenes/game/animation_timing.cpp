#include <array>

#include "kit/viewports.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

constexpr double degrees_per_tick = 2.7;

/// A step in every frame: the speed depends on the machine.
double angle_by_frames(double time, double frame_seconds) {
    return degrees_per_tick * steps_in(time, frame_seconds);
}

double time_of_last_frame(double time, double frame_seconds) {
    return steps_in(time, frame_seconds) * frame_seconds;
}

/// A function of the clock.
double angle_by_time(double time, double frame_seconds) {
    return degrees_per_tick / tick_seconds * time_of_last_frame(time, frame_seconds);
}

/// A frame runs the ticks that are due, and leaves the remainder to the next.
double angle_by_ticks(double time, double frame_seconds) {
    return degrees_per_tick * tick_at(time_of_last_frame(time, frame_seconds));
}

class AnimationTiming : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        const double now = precise_time();
        frame.clear({.color = gray(0.1f)});
        int cell = 0;
        for (const double angle : {angle_by_frames(now, 0.03), angle_by_frames(now, 0.09),
                                   angle_by_time(now, 0.09), angle_by_ticks(now, 0.1)}) {
            const Rect viewport = grid_cell(size(), {4, 1}, cell++);
            const glm::mat4 disk = rotation_z(static_cast<float>(std::fmod(angle, 360))) *
                                   translation({0.8, 0, 0}) * scaling(0.12f);
            frame.draw(PositionOnly{scaling(0.8f)}, SolidColor{}, circle_,
                       {.mode = Mode::line_loop, .viewport = viewport});
            frame.draw(PositionOnly{disk}, SolidColor{{1, 0.6, 0.1, 1}}, circle_,
                       {.mode = Mode::triangle_fan, .viewport = viewport});
        }
    }

private:
    static std::array<PositionVertex<float>, 64> unit_circle() {
        std::array<PositionVertex<float>, 64> points{};
        for (std::size_t point = 0; point < points.size(); ++point) {
            const float angle = radians(360 * static_cast<float>(point) / points.size());
            points[point] = {{glsl::cos(angle), glsl::sin(angle), 0}};
        }
        return points;
    }

    Buffer<PositionVertex<float>> circle_ = device.buffer(unit_circle());
};

const Registration animation_timing{[](Catalog& catalog) {
    catalog.add({.id = "game/animation-timing",
                 .title = "Animation timing",
                 .summary = "A step per frame falls behind on a slow machine (second); the clock "
                            "and fixed steps do not.",
                 .chapter = 6,
                 .order = 1,
                 .size = {1000, 250},
                 .time = 2.7,
                 .create = create<AnimationTiming>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
