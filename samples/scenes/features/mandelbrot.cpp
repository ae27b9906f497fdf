#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct EscapeTime {
    glm::vec2 center;
    glm::vec2 extent;  ///< of the complex plane in view

    static constexpr int most_steps = 200;
    static constexpr float escape_radius = 16;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        struct Orbit {
            vec2<T> z;
            Int<T> steps;
        };
        const vec2<T> c = center + (in.uv - 0.5f) * extent;
        const Orbit last = while_loop(
            Orbit{c, 0},
            [](const Orbit& now) {
                return now.steps < most_steps && dot(now.z, now.z) < escape_radius * escape_radius;
            },
            [&](const Orbit& now) {
                const vec2<T> z = now.z;
                return Orbit{vec2<T>(z.x * z.x - z.y * z.y, 2.f * z.x * z.y) + c, now.steps + 1};
            });

        return branch(last.steps == most_steps, night, [&] {
            // How far the last step overshot makes the count continuous.
            const T steps = T(last.steps) + 4.f - log2(log2(dot(last.z, last.z)));
            return vec4<T>(rainbow(0.45f + 0.17f * log2(steps)), 1.f);
        });
    }
};

class Mandelbrot : public Demo {
public:
    using Demo::Demo;

    void draw() override {
        // From the whole set to the valley between its two largest bulbs, and back.
        const float height = 2.6f * exp2(-3 + 3 * cos(radians(turned(12))));
        const glm::vec2 center = mix(glm::vec2{-0.745f, 0.13f}, glm::vec2{-0.6f, 0}, height / 2.6f);
        cover(frame, EscapeTime{center, {height * aspect(), height}});
    }
};

const kit::Registration mandelbrot{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/mandelbrot",
        .title = "Mandelbrot set",
        .summary = "Each fragment squares its own complex number until it escapes, which takes "
                   "from one step to all two hundred.",
        .chapter = 6,
        .order = 3,
        .create = kit::create<Mandelbrot>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
