#include <array>
#include <internal/keyframes.hpp>
#include <rastrum/quaternions.hpp>
#include <rastrum/transforms.hpp>

#include "helpers/errors.hpp"
#include "helpers/near.hpp"
#include "kit/game/matrix_stack.hpp"
#include "kit/game/paths.hpp"
#include "kit/game/ticks.hpp"
#include "kit/kit.hpp"

namespace rastrum::kit {
using test::Near;

TEST_CASE("a tick begins at its own time and lasts until the next") {
    int wrong = 0;
    for (Tick tick = 0; tick < 100'000; ++tick) {
        if (tick_at(time_of_tick(tick)) != tick) ++wrong;
        if (tick_at(time_of_tick(tick) + 0.0299) != tick) ++wrong;
    }
    CHECK(wrong == 0);
    CHECK(tick_at(2.7) == 90);
}

TEST_CASE("the three paths through a throw") {
    const std::array<glm::vec3, 5> points{
        {{0, -2, -10}, {0, 10, -30}, {0, 15, -40}, {0, 10, -60}, {0, 0, -80}}};
    CHECK(linear_path(points, 0.125f) == Near{{0, 4, -20}});
    CHECK(polynomial_path(points, 0.125f) == Near{{0, 4.375f, -23.671875f}});
    CHECK(polynomial_path(points, 0.75f) == Near{points[3]});
    CHECK(b_spline_path(points, 0.25f) == Near{{0, 9.75f, -30.9375f}});
    CHECK(b_spline_path(points, 0.5f) == Near{{0, 12.5f, -42.5f}});
    CHECK(b_spline_path(points, 0.75f) == Near{{0, 10, -56.5625f}});
    for (const auto path : {linear_path, polynomial_path, b_spline_path}) {
        CHECK(path(points, 0) == Near{points.front()});
        CHECK(path(points, 1) == Near{points.back()});
        CHECK_ERROR(path(std::span(points).first(1), 0), "points, not 1");
    }
}

TEST_CASE("rotations blend at a steady rate, the short way round") {
    const glm::quat from = axis_angle({0, 0, 1}, 0);
    const glm::quat to = axis_angle({0, 0, 1}, 120);
    const glm::vec3 x{1, 0, 0};
    CHECK(spherical_mix(from, to, 0.25f) * x == Near{{0.866025f, 0.5f, 0}});
    CHECK(spherical_mix(from, -to, 0.25f) * x == Near{{0.866025f, 0.5f, 0}});
    CHECK(spherical_mix(to, to, 0.5f) * x == Near{{-0.5f, 0.866025f, 0}});
}

TEST_CASE("a matrix stack applies the last matrix first, and pop restores the frame") {
    MatrixStack stack(translation({10, 0, 0}));
    stack.push(scaling(2));
    CHECK(glm::vec3(stack.top() * glm::vec4(1, 1, 1, 1)) == Near{{12, 2, 2}});
    stack.pop();
    CHECK(stack.top() == translation({10, 0, 0}));
    CHECK_ERROR(stack.pop(), "without a matching push");
}

TEST_CASE("a joint carries its children's skin, even when they are listed before it") {
    const Skeleton arm({{"hand", 1, {.position = {2, 0, 0}}},
                        {"elbow", Joint::no_parent, {.position = {1, 0, 0}}}});
    Pose pose = arm.bind_pose();
    CHECK(arm.skinning_matrices(pose)[0] == glm::mat4{1});
    pose[1].rotation = axis_angle({0, 0, 1}, 90);
    CHECK(glm::vec3(arm.joint_matrices(pose)[0][3]) == Near{{1, 2, 0}});
    CHECK(glm::vec3(arm.skinning_matrices(pose)[0] * glm::vec4(4, 0, 0, 1)) == Near{{1, 3, 0}});
    CHECK_ERROR(arm.joint_matrices({}), "a pose of 0 joints");
}

TEST_CASE("each channel of a track plays its own keys") {
    const Skeleton skeleton({{"root", Joint::no_parent, {.scale = {3, 3, 3}}}});
    const Track track{.positions = {{0.5f, {1, 0, 0}}, {1.5f, {5, 0, 0}}},
                      .rotations = {{1, axis_angle({0, 0, 1}, 90)}},
                      .scales = {}};
    const Clip clip{"slide", 2, {track}};
    const auto at = [&](double time, Playback playback = Playback::loop) {
        return clip.pose(skeleton, time, playback)[0];
    };
    CHECK(at(0).position == Near{{1, 0, 0}});
    CHECK(at(0.75).position == Near{{2, 0, 0}});
    CHECK(at(1.9).position == Near{{5, 0, 0}});
    CHECK(at(2.75).position == Near{{2, 0, 0}});
    CHECK(at(2.75, Playback::once).position == Near{{5, 0, 0}});
    CHECK(at(0).rotation * glm::vec3(1, 0, 0) == Near{{0, 1, 0}});
    CHECK(at(0).scale == Near{{3, 3, 3}});
}

}  // namespace rastrum::kit
