#include "kit/shooter/compound.hpp"

#include <rastrum/transforms.hpp>

#include "kit/noise.hpp"
#include "kit/shooter/textures.hpp"
#include "kit/solids.hpp"

namespace rastrum::kit::shooter {
namespace {

using Parts = std::vector<Prop::Part>;

Parts ground_parts(const Materials& materials) {
    const auto strip = [](float left, float right, float tile) {
        return solids::panel({left, 0, 600}, {right - left, 0, 0}, {0, 0, -1200}, {tile, tile});
    };
    return {{joined({strip(-600, -45, 120), strip(15, 600, 120)}), materials.sand},
            {strip(-45, 15, 60), materials.road}};
}

Parts building_parts(const Materials& materials, float height) {
    const Mesh roof =
        joined({solids::box({54, 2, 64}), moved(solids::box({14, 8, 14}), {8, 2, -10})});
    return {{solids::box({50, height, 60}, {10, 15}), materials.facade},
            {moved(roof, {0, height, 0}), materials.concrete}};
}

Mesh copies_at(const Mesh& mesh, std::initializer_list<glm::vec3> places) {
    Mesh copies;
    for (const glm::vec3& place : places) copies.append(moved(mesh, place));
    return copies;
}

Parts tank_parts(const Materials& materials) {
    const Mesh legs = copies_at(solids::pillar(1.5f, 60),
                                {{-13, 0, -13}, {13, 0, -13}, {-13, 0, 13}, {13, 0, 13}});
    const Mesh vat =
        joined({solids::pillar(20, 30), moved(solids::frustum(22, 0, 10), {0, 30, 0})});
    return {{joined({legs, moved(solids::pillar(24, 2), {0, 60, 0})}), materials.steel},
            {moved(vat, {0, 62, 0}), materials.rust}};
}

Mesh pillar_mesh() {
    return joined({solids::box({22, 4, 22}), moved(solids::pillar(8, 34), {0, 4, 0}),
                   transformed(solids::pillar(8, 18), translation({16, 8, 10}) * rotation_z(-90))});
}

Mesh skyline_mesh() {
    Mesh towers;
    for (int tower = 0; tower < 12; ++tower) {
        const float height = 50 + 90 * lattice_hash(tower, 0, 9);
        towers.append(moved(solids::box({42, height, 30}), {50 * tower - 275, 0, 0}));
    }
    return towers;
}

Mesh barrels_mesh() {
    return copies_at(solids::pillar(3.5f, 10),
                     {{0, 0, 0}, {7.5, 0, 1}, {3, 0, 7.5}, {-6, 0, 5}, {3.5, 10, 3}});
}

Parts lamp_parts(const Materials& materials) {
    const Mesh arm = moved(solids::box({9, 0.8, 0.8}), {-4.5, 35.2, 0});
    return {{joined({solids::pillar(0.7f, 36), arm}), materials.steel},
            {solids::ball({-9, 33.6, 0}, 1.8f), materials.bulb}};
}

Parts railing_parts(const Materials& materials) {
    const Mesh posts =
        copies_at(solids::box({1.2, 10, 1.2}),
                  {{-20, -5, 0}, {-10, -5, 0}, {0, -5, 0}, {10, -5, 0}, {20, -5, 0}});
    return {{posts, materials.concrete},
            {copies_at(solids::box({40, 1, 0.6}), {{0, 0, 0}, {0, 3.5, 0}}), materials.rust}};
}

Image hills_picture() {
    return picture_of(128, [](glm::vec2 uv) {
        const float noise = fractal_noise(uv, 8, 7);
        const float gray = noise * noise * glm::smoothstep(0.08f, 0.25f, glm::length(uv - 0.5f));
        return glm::vec4{gray, gray, gray, 1};
    });
}

/// 25 high for the first 100 units toward +x and -z, then 5 lower every 50.
float step_height(glm::vec2 ground) {
    const auto level = [](float along) {
        return along < 0 ? 0 : std::clamp(6 - static_cast<int>(along / 50), 0, 5);
    };
    return level(ground.x) == level(-ground.y) ? 5 * static_cast<float>(level(ground.x)) : 0;
}

}  // namespace

Stage compound(const Device& device, const Materials& materials) {
    const auto prop = [&](const char* name, Parts parts) {
        return std::make_shared<const Prop>(device, name, std::move(parts));
    };
    Stage stage;
    const auto place = [&](std::shared_ptr<const Prop> what, const glm::vec3& at, float turn = 0) {
        const int id = static_cast<int>(stage.size()) + 1;
        stage.push_back({id, std::move(what), translation(at) * rotation_y(turn)});
    };

    place(prop("ground", ground_parts(materials)), {0, 0, 0});
    place(prop("building", building_parts(materials, 60)), {55, 0, 170});
    place(prop("building", building_parts(materials, 75)), {-85, 0, 170});
    place(prop("building", building_parts(materials, 45)), {70, 0, -70});
    place(prop("building", building_parts(materials, 30)), {-95, 0, -20});
    place(prop("water tank", tank_parts(materials)), {-60, 0, -200});
    place(prop("pillar", {{pillar_mesh(), materials.concrete}}), {10, 0, -200});
    place(prop("skyline", {{skyline_mesh(), materials.haze}}), {12, 0, -335}, 180);
    place(prop("barrels", {{barrels_mesh(), materials.rust}}), {-40, 0, -30});
    const auto lamp = prop("lamp", lamp_parts(materials));
    for (const int z : {200, 70, -100}) place(lamp, {20, 0, z});
    for (const int z : {200, 70, -100}) place(lamp, {-50, 0, z}, 180);
    const auto railing = prop("railing", railing_parts(materials));
    place(railing, {0, 5, 200});
    place(railing, {40, 2, 0}, -120);
    place(railing, {-30, 5, -100}, -65);
    return stage;
}

Stage textured_compound(const Device& device) {
    return compound(device, Materials::textured(device));
}

Terrain terrain_of(Landscape landscape) {
    Terrain::HeightFunction height = [=](glm::vec2 ground, glm::vec2) {
        return landscape == Landscape::steps ? step_height(ground) : 0;
    };
    if (landscape == Landscape::hills) height = height_map(hills_picture(), 0, 700);
    return {{7500, 7500}, {63, 63}, height};
}

Prop desert(const Device& device, Landscape landscape) {
    // The book stretches one copy of the texture over its flat ground.
    const bool stretched = landscape == Landscape::flat;
    const Wrap wrap = stretched ? Wrap::clamp_to_edge : Wrap::repeat;
    const Sampler2D sand{texture_of(device, Pattern::sand),
                         {Filter::linear_mipmap_linear, Filter::linear, wrap, wrap}};
    const Mesh mesh = terrain_mesh(terrain_of(landscape), stretched ? 1 : 16);
    return {device, "terrain", {{mesh, {.texture = sand}}}};
}

}  // namespace rastrum::kit::shooter
