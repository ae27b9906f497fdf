#include "ripples.hpp"

#include <rastrum/rastrum.hpp>
#include <rastrum/shaders/solid_color.hpp>

using namespace rastrum;
using namespace rastrum::glsl;

namespace {

template <class T> struct Corner { vec3<T> position; };
template <class T> struct Pool { vec3<T> position; };

/// The vertex shader. Its members are its uniforms.
struct PlacePool {
    glm::mat4 to_clip;

    template <class T> VertexOut<Pool<T>> operator()(const Corner<T>& in) const {
        return {to_clip * vec4<T>(in.position, 1.f), {in.position}};
    }
};

/// The fragment shader: rings that move outward and fade, cut to a disk.
struct Ripples {
    float seconds;
    glm::vec3 trough{0.02f, 0.16f, 0.36f};
    glm::vec3 crest{0.55f, 0.9f, 1.f};

    template <class T> FragmentOut<T> operator()(const Pool<T>& in) const {
        const T radius = length(in.position);
        const T height = sin(30.f * radius - 4.f * seconds) * exp(-1.5f * radius);
        const vec3<T> color = mix(trough, crest, 0.5f + 0.5f * height);
        return {.color = {color, 1.f}, .discard = radius > 1.f};
    }
};

}  // namespace

Image draw_ripples(const Device& device, float seconds) {
    const auto frame = device.framebuffer(480, 300, {.samples = 4});
    const auto square =
        device.buffer<Corner<float>>({{{-1, 0, -1}}, {{-1, 0, 1}}, {{1, 0, 1}}, {{1, 0, -1}}});
    const glm::mat4 camera = perspective(35, frame.aspect(), 0.1f, 10) * look_at({0, 2, 2.8f});

    frame.clear({.color = {0.07f, 0.08f, 0.1f, 1}});
    frame.draw(shaders::PositionOnly{camera}, shaders::SolidColor{{0.8f, 0.74f, 0.62f, 1}}, square,
               {.label = "paving", .mode = Mode::triangle_fan});
    frame.draw(PlacePool{camera}, Ripples{seconds}, square,
               {.label = "water", .mode = Mode::triangle_fan});
    return frame.read();
}
