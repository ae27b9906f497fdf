#include <rastrum/comparison.hpp>

#include "helpers/near.hpp"
#include "kit/shooter/compound.hpp"
#include "kit/shooter/figure.hpp"
#include "kit/shooter/weapons.hpp"

namespace rastrum::kit::shooter {
using test::Near;

namespace {

/// Runs the ticks after `now` up to `until`, with the player standing in the street.
WeaponPoses play_until(Weapons& weapons, Tick& now, Tick until) {
    while (now < until) weapons.update(++now, street());
    return weapons.poses(now);
}

glm::vec3 origin_of(const glm::mat4& model) { return model[3]; }

}  // namespace

TEST_CASE("the walk puts the figure's joints in known places, and loops") {
    const auto at = [](int which, double time) {
        return origin_of(figure_skeleton().joint_matrices(walking_pose(time))[which]);
    };
    CHECK(at(joint::left_ankle, 0) == Near{{0.643f, 0.578f, 3.451f}, 0.001f});
    CHECK(at(joint::left_wrist, 0) == Near{{2.450f, 8.273f, -2.235f}, 0.001f});
    CHECK(at(joint::left_ankle, 0.125) == Near{{0.919f, 0.392f, 1.577f}, 0.001f});
    CHECK(at(joint::right_ankle, 0.125) == Near{{-0.848f, 1.163f, -2.919f}, 0.001f});
    CHECK(at(joint::left_ankle, 0.99999) == Near{at(joint::left_ankle, 1), 0.001f});
}

TEST_CASE("the two skins look the same in the bind pose, and not in a stride") {
    const Device device;
    const auto picture = [&](Skinning skinning, const Pose& pose) {
        StageView view(device.framebuffer(120, 120), Camera::looking({25, 9, 0}, {0, 9, 0}), day);
        Figure(device, Materials{}.green, skinning).draw(view, pose, glm::mat4{1});
        return view.frame().read();
    };
    const Pose bind = figure_skeleton().bind_pose();
    CHECK(compare(picture(Skinning::simple, bind), picture(Skinning::smooth, bind), {.channel = 1})
              .matches());
    const Pose stride = walking_pose(0.75);
    CHECK_FALSE(compare(picture(Skinning::simple, stride), picture(Skinning::smooth, stride),
                        {.channel = 1})
                    .matches());
}

TEST_CASE("an animated grenade's three links follow each other without a gap") {
    AnimatedWeapons weapons;
    Tick now = 0;
    weapons.throw_grenade(now);
    for (Tick tick = 0; tick < 95; ++tick) {
        const WeaponPoses poses = play_until(weapons, now, tick);
        CHECK(poses.left_hand.has_value() == (tick <= 15));
        CHECK(poses.grenade.has_value() == (tick >= 16 && tick <= 75));
        REQUIRE(poses.explosion.has_value() == (tick >= 76 && tick <= 90));
        if (!poses.explosion) continue;
        CHECK(poses.explosion->frame == tick - 76);
        CHECK(poses.explosion->center - street().position ==
              Near{{-1.5f, 0.975f, -78.03f}, 0.005f});
    }
}

TEST_CASE("the pool reuses its oldest bullet, and each flies for 200 ticks") {
    AnimatedWeapons weapons;
    for (Tick tick = 0; tick < 26; ++tick) weapons.fire(weapons.next_bullet(), tick, street());
    const WeaponPoses poses = weapons.poses(30);
    REQUIRE(poses.bullets.size() == 25);
    CHECK(origin_of(poses.bullets[0]) == Near{{-10, 15, 150 - 16 - 5}});
    CHECK(weapons.poses(224).bullets.size() == 1);
    CHECK(weapons.poses(225).bullets.empty());
}

TEST_CASE("a simulated grenade explodes on the tick after it lands") {
    const Stage stage = compound(Device{}, {});
    SimulatedWeapons weapons(obstacles_of(stage));
    Tick now = 0;
    weapons.throw_grenade(now);
    CHECK(origin_of(play_until(weapons, now, 76).grenade.value()) ==
          Near{{-11.5f, 31.436f, -4}, 0.002f});
    CHECK(play_until(weapons, now, 146).grenade);
    const WeaponPoses landed = play_until(weapons, now, 147);
    CHECK_FALSE(landed.grenade);
    CHECK_FALSE(landed.explosion);
    const WeaponPoses::Explosion explosion = play_until(weapons, now, 148).explosion.value();
    CHECK(explosion.frame == 0);
    CHECK(explosion.center == Near{{-11.5f, 9.87f, -174.4f}, 0.01f});
}

TEST_CASE("a simulated bullet ends at a wall, or falls at the end of its path") {
    const Stage stage = compound(Device{}, {});
    SimulatedWeapons weapons(obstacles_of(stage));
    Tick now = 0;
    weapons.fire(0, now, street());
    weapons.fire(1, now, Camera::looking({-10, 17, 170}, {55, 17, 170}));
    CHECK(play_until(weapons, now, 20).bullets.size() == 2);
    CHECK(play_until(weapons, now, 21).bullets.size() == 1);
    CHECK(origin_of(play_until(weapons, now, 199).bullets.at(0)) == Near{{-10, 15, -65}});
    CHECK(origin_of(play_until(weapons, now, 230).bullets.at(0)).y < 11);
    CHECK(play_until(weapons, now, 260).bullets.empty());
}

}  // namespace rastrum::kit::shooter
