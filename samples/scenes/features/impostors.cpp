#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

struct Atom {
    glm::mat4 projection;
    glm::vec3 center;  ///< in eye space
    float radius;
    glm::vec3 color;

    template <Number T> FragmentDepthOut<T> operator()(const UvVaryings<T>& in) const {
        const vec2<T> across = 2.f * in.uv - 1.f;
        const T inside = 1.f - dot(across, across);
        const vec3<T> normal(across, sqrt(max(inside, 0.f)));
        const vec4<T> clip = projection * vec4<T>(center + radius * normal, 1.f);
        return {{color * daylight(normal), 1.f}, 0.5f * clip.z / clip.w + 0.5f, inside < 0.f};
    }
};

class Impostors : public Demo {
public:
    explicit Impostors(kit::Canvas& canvas) : Demo(canvas, {.distance = 7, .elevation = 35}) {}

    void draw() override {
        frame.clear({.color = night});
        // Benzene: a ring of six carbon atoms, each with a hydrogen atom.
        for (int index = 0; index < 6; ++index) {
            const glm::mat4 to_eye =
                view() * rotation_z(20) * rotation_y(60 * static_cast<float>(index) + turned(15));
            draw_atom(glm::vec3{to_eye * glm::vec4{1.1f, 0, 0, 1}}, 0.85f, teal);
            draw_atom(glm::vec3{to_eye * glm::vec4{1.95f, 0, 0, 1}}, 0.58f, glm::vec3{1});
        }
    }

private:
    void draw_atom(const glm::vec3& center, float radius, const glm::vec3& color) const {
        frame.draw(PassUv{projection() * translation(center) * scaling(radius)},
                   Atom{projection(), center, radius, color}, quad.vertices, quad.indices, solid());
    }
};

const kit::Registration impostors{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/impostors",
        .title = "Impostors",
        .summary = "Each atom is a flat square whose shader writes the depth of a sphere, so that "
                   "they intersect rightly.",
        .chapter = 4,
        .order = 3,
        .controls = Demo::orbit_controls(),
        .create = kit::create<Impostors>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
