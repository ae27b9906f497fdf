// A whole program with generic shaders, which run on SIMD lanes and can become GLSL.

#include <rastrum/rastrum.hpp>
using namespace rastrum;
using namespace rastrum::glsl;

// clang-format off
template <class T> struct Vertex { vec2<T> position; vec3<T> color; };
template <class T> struct Tint { vec3<T> color; };

struct Spin {
    glm::mat4 model;
    template <class T> VertexOut<Tint<T>> operator()(const Vertex<T>& in) const {
        return {model * vec4<T>(in.position, 0.f, 1.f), {in.color}};
    }
};

struct Paint {
    template <class T> vec4<T> operator()(const Tint<T>& in) const { return {in.color, 1.f}; }
};

int main() {
    Device device;  // tiled; or Device{Backend::reference}, Device{Backend::opengl}
    auto frame = device.framebuffer(400, 400);
    auto triangle = device.buffer<Vertex<float>>(
        {{{0, .5f}, {1, 0, 0}}, {{-.5f, -.5f}, {0, 1, 0}}, {{.5f, -.5f}, {0, 0, 1}}});
    frame.clear({.color = {0, 0, 0, 1}});
    frame.draw(Spin{glm::mat4{1}}, Paint{}, triangle, {.blend = Blend::alpha});
    frame.read().save("triangle.png");
}
