// The same picture with plain shaders: ordinary C++ on glm types, where `if` and printf work.

#include <rastrum/rastrum.hpp>
using namespace rastrum;

// clang-format off
struct Vertex { glm::vec2 position; glm::vec3 color; };
struct Tint { glm::vec3 color; };

struct Spin {
    glm::mat4 model;
    VertexOut<Tint> operator()(const Vertex& in) const {
        return {model * glm::vec4(in.position, 0, 1), {in.color}};
    }
};

int main() {
    Device device;
    auto frame = device.framebuffer(400, 400);
    auto triangle = device.buffer<Vertex>(
        {{{0, .5f}, {1, 0, 0}}, {{-.5f, -.5f}, {0, 1, 0}}, {{.5f, -.5f}, {0, 0, 1}}});
    auto paint = [](const Tint& in) { return glm::vec4(in.color, 1); };
    frame.clear({.color = {0, 0, 0, 1}});
    frame.draw(Spin{glm::mat4{1}}, paint, triangle, {.blend = Blend::alpha});
    frame.read().save("triangle.png");
}
