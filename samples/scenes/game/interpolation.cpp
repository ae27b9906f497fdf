#include "kit/game/paths.hpp"
#include "kit/shooter/weapons.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

class Interpolation : public Scene {
public:
    explicit Interpolation(Canvas& canvas) : Scene(canvas) {
        add_curve(linear_path, {1, 0.3, 0.3});
        add_curve(polynomial_path, {0.3, 1, 0.3});
        add_curve(b_spline_path, {0.4, 0.6, 1});
    }

    void draw() override {
        StageView view(frame, Camera::looking({55, 7, -45}, {-1.5, 7, -45}), {day.sun, gray(0.1f)});
        const PositionOnly place{view.to_clip(), 8};
        for (const Curve& curve : curves_) {
            frame.draw(place, SolidColor{{curve.material.diffuse, 1}}, curve.samples,
                       {.mode = Mode::line_strip});
        }
        frame.draw(place, SolidColor{}, points_, {.mode = Mode::points});
        for (const Curve& curve : curves_) {
            view.draw(ball_, translation(curve.path(throw_points, fract(time() / 2))),
                      &curve.material);
        }
    }

private:
    using Path = glm::vec3 (*)(std::span<const glm::vec3>, float);

    struct Curve {
        Path path;
        BlinnPhongMaterial material;
        Buffer<PositionVertex<float>> samples;
    };

    [[nodiscard]] Buffer<PositionVertex<float>> sampled(Path path, int segments) const {
        std::vector<PositionVertex<float>> samples;
        for (int sample = 0; sample <= segments; ++sample) {
            const float along = static_cast<float>(sample) / static_cast<float>(segments);
            samples.push_back({path(throw_points, along)});
        }
        return device.buffer(samples);
    }

    void add_curve(Path path, const glm::vec3& color) {
        curves_.push_back({path, paint(color), sampled(path, 60)});
    }

    std::vector<Curve> curves_;
    Buffer<PositionVertex<float>> points_ = sampled(linear_path, throw_points.size() - 1);
    Prop ball_{device, "ball", {{solids::ball({0, 0, 0}, 1), {}}}};
};

const Registration interpolation{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/interpolation",
         .title = "Interpolation",
         .summary =
             "A linear (red), a polynomial (green) and a B-spline (blue) path from five points.",
         .chapter = 6,
         .order = 2,
         .time = 1,
         .create = create<Interpolation>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
