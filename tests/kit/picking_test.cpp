#include <rastrum/transforms.hpp>

#include "helpers/near.hpp"
#include "kit/game/picking.hpp"
#include "kit/shooter/compound.hpp"

namespace rastrum::kit {
using test::Near;

namespace {

Ray overview_ray(glm::ivec2 pixel) {
    return ray_through_pixel(pixel, {1000, 650}, shooter::overview().view(),
                             Lens{}.projection(1000.f / 650));
}

}  // namespace

TEST_CASE("a ray meets a box at its nearest face, even a flat one") {
    const OrientedBox box{{{-1, -1, -3}, {1, 1, 3}}, translation({0, 0, -10}) * rotation_y(90)};
    CHECK(hit_box({{2.5f, 0, 0}, {0, 0, -1}}, box).value() == doctest::Approx(9));
    CHECK(hit_box({{0, 0, -10}, {0, 0, -1}}, box) == 0.f);
    CHECK_FALSE(hit_box({{3.5f, 0, 0}, {0, 0, -1}}, box));
    CHECK_FALSE(hit_box({{0, 0, 0}, {0, 0, 1}}, box));
    CHECK(hit_box({{0, 5, 0}, {0, -1, 0}}, {{{-1, 0, -1}, {1, 0, 1}}}) == 5.f);
}

TEST_CASE("a ray meets a triangle from either side, inside its edges") {
    const auto hit = [](const Ray& ray) {
        return hit_triangle(ray, {0, 0, 0}, {2, 0, 0}, {0, 4, 0});
    };
    CHECK(hit({{0.5f, 2, 3}, {0, 0, -1}}) == 3.f);
    CHECK(hit({{0.5f, 2, -3}, {0, 0, 1}}) == 3.f);
    CHECK_FALSE(hit({{1.5f, 2, 3}, {0, 0, -1}}));
    CHECK_FALSE(hit({{0.5f, 2, 3}, {0, 0, 1}}));
    CHECK_FALSE(hit({{0.5f, 2, 3}, {1, 0, 0}}));
}

TEST_CASE("a pixel's ray starts on the near plane and has a known way to go") {
    const Stage stage = shooter::compound(Device{}, {});
    const Ray ray = overview_ray({800, 300});
    CHECK(ray.direction == Near{{0.4334f, -0.1142f, -0.8939f}});
    CHECK(pick_by_ray(stage, ray, RayTest::boxes).value().distance ==
          doctest::Approx(109.52).epsilon(1e-4));
    CHECK_FALSE(pick_by_ray(stage, ray, RayTest::boxes, 100));
}

TEST_CASE("colors and triangles pick the same objects, and boxes nearly so") {
    const Device device;
    const Stage stage = shooter::compound(device, {});
    Lens lens;
    lens.set_planes(5, 1000);
    const Framebuffer ids = device.framebuffer(1000, 650, {.depth = Format::depth16});
    draw_id_colors(ids, stage, shooter::overview(), lens);

    struct Click {
        glm::ivec2 pixel;
        int by_shape;
        int by_box;
    };
    for (const Click& click : std::vector<Click>{{{425, 190}, 6, 6},
                                                 {{800, 300}, 2, 2},
                                                 {{100, 300}, 3, 3},
                                                 {{512, 280}, 7, 7},
                                                 {{422, 312}, 9, 9},
                                                 {{500, 600}, 1, 1},
                                                 {{500, 40}, 0, 0},
                                                 {{610, 250}, 4, 2}}) {
        INFO(click.pixel.x, ", ", click.pixel.y);
        const Ray ray = overview_ray(click.pixel);
        CHECK(pick_by_color(ids, stage, click.pixel).value_or(0) == click.by_shape);
        CHECK(pick_by_ray(stage, ray, RayTest::triangles).value_or(Pick{}).id == click.by_shape);
        CHECK(pick_by_ray(stage, ray, RayTest::boxes).value_or(Pick{}).id == click.by_box);
    }
}

}  // namespace rastrum::kit
