#include "kit/shooter/armory.hpp"

#include <rastrum/transforms.hpp>

#include "kit/game/label.hpp"
#include "kit/game/unlit.hpp"
#include "kit/shooter/materials.hpp"
#include "kit/shooter/textures.hpp"
#include "kit/solids.hpp"

namespace rastrum::kit::shooter {
namespace {

std::vector<Prop::Part> right_hand_parts(const Materials& materials = {}) {
    return {{solids::capsule({1.2, -0.8, 4}, {0, 0, -0.6}, 0.5f), materials.green},
            {moved(solids::box({0.9, 1.1, 1.3}), {0, -0.45, -1.6}), materials.skin},
            {moved(solids::box({0.5, 0.6, 3.5}), {0, 0.65, -3}), materials.steel}};
}

std::vector<Prop::Part> left_hand_parts(const Materials& materials = {}) {
    Mesh hand = moved(solids::box({1.1, 0.4, 1.1}), {0, -0.2, -2.7});
    for (const float finger : {-0.42f, -0.14f, 0.14f, 0.42f}) {
        hand.append(solids::capsule({finger, 0, -3.2}, {finger, 0, -4}, 0.13f));
    }
    hand.append(solids::capsule({0.5, 0, -2.5}, {1, 0, -3.1}, 0.14f));
    return {{solids::capsule({0, 0, 1}, {0, 0, -1.8}, 0.45f), materials.green},
            {hand, materials.skin}};
}

std::vector<Prop::Part> bullet_parts(const Materials& materials = {}) {
    return {{solids::capsule({0, 0, 0.15}, {0, 0, -0.15}, 0.1f), materials.brass}};
}

std::vector<Prop::Part> grenade_parts(const Materials& materials = {}) {
    return {{solids::ball({0, 0, 0}, 0.8f), materials.green},
            {moved(solids::pillar(0.25f, 0.5f), {0, 0.7, 0}), materials.steel}};
}

}  // namespace

Armory::Armory(const Device& device)
    : right_hand_(device, "right hand", right_hand_parts()),
      left_hand_(device, "left hand", left_hand_parts()),
      bullet_(device, "bullet", bullet_parts()),
      grenade_(device, "grenade", grenade_parts()),
      quad_(upload(device, quad_mesh())) {
    const SamplerState clamped{Filter::linear_mipmap_linear, Filter::linear, Wrap::clamp_to_edge,
                               Wrap::clamp_to_edge};
    for (int frame = 0; frame < blast_frames; ++frame) {
        blast_.emplace_back(texture_of(device, blast_picture(frame)), clamped);
    }
}

void Armory::draw_hands(StageView& view, const WeaponPoses& poses) const {
    const glm::mat4 camera = view.camera().matrix();
    view.draw(right_hand_, camera * translation({1, -3, -8}));
    if (poses.left_hand) view.draw(left_hand_, camera * *poses.left_hand);
}

void Armory::draw_projectiles(StageView& view, const WeaponPoses& poses) const {
    for (const glm::mat4& model : poses.bullets) view.draw(bullet_, model);
    if (poses.grenade) view.draw(grenade_, *poses.grenade);
    if (!poses.explosion) return;

    DrawState state = view.state("explosion");
    state.depth = DepthTest{.write = false};
    state.blend = Blend::alpha;
    state.color_mask.alpha = false;  // the picture stays opaque
    const auto& [center, half_size, frame] = *poses.explosion;
    draw_unlit(view.frame(), quad_, view.to_clip(billboard(view.camera(), center, half_size)),
               blast_.at(frame), state);
}

}  // namespace rastrum::kit::shooter
