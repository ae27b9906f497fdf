#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

using Vertex = Corner<float>;
using Layout = VertexLayout<Vertex>;

/// The color attribute of one vertex. With no source, its position is the center.
glm::vec4 fetched(const Device& device, const Layout& layout, std::size_t first = 0,
                  const IndexBuffer& indices = {}) {
    const Target target{device, 1, 1, {.color = Format::rgba32f}};
    draw(target.frame, {}, Paint{}, Layout{layout}.constant(&Vertex::point_size, 1.f), indices,
         {.mode = Mode::points, .first = first, .count = 1});
    return target.color(0, 0);
}

template <class Component>
glm::vec4 converted(const Device& device, std::initializer_list<Component> values,
                    bool normalized) {
    return fetched(
        device, Layout{}.bind(&Vertex::color, device.buffer(values), {.normalized = normalized}));
}

TEST_ON_EVERY_BACKEND("components that an array lacks come from (0, 0, 0, 1)") {
    const auto pairs = device.buffer<glm::vec2>({{3, 4}});
    CHECK(fetched(device, Layout{}.bind(&Vertex::color, pairs)) == glm::vec4{3, 4, 0, 1});
    CHECK(fetched(device, Layout{}.bind(&Vertex::color, pairs, {.components = 1})) ==
          glm::vec4{3, 0, 0, 1});
}

TEST_ON_EVERY_BACKEND("an attribute without an array is its constant, at first (0, 0, 0, 1)") {
    CHECK(fetched(device, Layout{}) == black);
    CHECK(fetched(device, Layout{}.constant(&Vertex::color, {5, 6, 7, 8})) ==
          glm::vec4{5, 6, 7, 8});
}

TEST_ON_EVERY_BACKEND("stride and offset count bytes, and stride 0 is tightly packed") {
    const auto floats = device.buffer<float>({0, 1, 2, 3, 4, 5});
    const auto second_vertex = [&](const AttributeOptions& options) {
        return fetched(device, Layout{}.bind(&Vertex::color, floats, options), 1);
    };
    CHECK(second_vertex({.components = 2}) == glm::vec4{2, 3, 0, 1});
    CHECK(second_vertex({.components = 2, .stride = 12, .offset = 4}) == glm::vec4{4, 5, 0, 1});
}

TEST_ON_EVERY_BACKEND("an attribute may come from one member of a buffer of structs") {
    struct Packed {
        float weight;
        glm::vec<4, std::uint8_t> color;
    };
    const auto packed = device.buffer<Packed>({{9, {1, 2, 3, 4}}, {9, {5, 6, 7, 8}}});
    CHECK(fetched(device, Layout{}.bind(&Vertex::color, packed, &Packed::color), 1) ==
          glm::vec4{5, 6, 7, 8});
}

TEST_ON_EVERY_BACKEND("normalized integers reach exactly 0 and 1, and signed ones stop at -1") {
    CHECK(converted<std::uint8_t>(device, {0, 51, 255, 85}, true) == about({0, 0.2f, 1, 1 / 3.f}));
    CHECK(converted<std::uint16_t>(device, {0, 13107, 65535, 0}, true) == about({0, 0.2f, 1, 0}));
    CHECK(converted<std::uint32_t>(device, {0, 0x33333333, 0xFFFFFFFF, 0}, true) ==
          about({0, 0.2f, 1, 0}));
    const glm::vec4 ends{-1, -1, 0, 1};
    CHECK(converted<std::int8_t>(device, {-128, -127, 0, 127}, true) == ends);
    CHECK(converted<std::int16_t>(device, {-32768, -32767, 0, 32767}, true) == ends);
    CHECK(converted<std::int32_t>(device, {INT32_MIN, -INT32_MAX, 0, INT32_MAX}, true) == ends);
}

TEST_ON_EVERY_BACKEND("integers that are not normalized keep their value") {
    CHECK(converted<std::int8_t>(device, {-128, -1, 0, 127}, false) == glm::vec4{-128, -1, 0, 127});
    CHECK(converted<std::uint16_t>(device, {65535, 1, 0, 7}, false) == glm::vec4{65535, 1, 0, 7});
    CHECK(converted<std::int32_t>(device, {-70000, 1, 0, 7}, false) == glm::vec4{-70000, 1, 0, 7});
}

TEST_ON_EVERY_BACKEND("indices of each width choose vertices, from `first` on") {
    const Layout layout = Layout{}.bind(&Vertex::color, device.buffer({red, green, blue}));
    CHECK(fetched(device, layout, 0, device.indices<std::uint8_t>({2, 1})) == blue);
    CHECK(fetched(device, layout, 1, device.indices<std::uint16_t>({2, 1})) == green);
    CHECK(fetched(device, layout, 2, device.indices<std::uint32_t>({2, 1, 0})) == red);
}

TEST_ON_EVERY_BACKEND("the largest index of a type is an ordinary index") {
    std::vector<glm::vec4> colors(0x10000, red);
    colors[0xFF] = green;
    colors[0xFFFF] = blue;
    const Layout layout = Layout{}.bind(&Vertex::color, device.buffer(colors));
    CHECK(fetched(device, layout, 0, device.indices<std::uint8_t>({0xFF})) == green);
    CHECK(fetched(device, layout, 0, device.indices<std::uint16_t>({0xFFFF})) == blue);
}

TEST_ON_EVERY_BACKEND("a divisor steps by instances, whatever `first` and the indices say") {
    const Target target{device, 4, 1};
    const auto places = device.buffer<float>({-0.75f, -0.25f, 0.25f, 0.75f});
    const Layout layout = Layout{}
                              .bind(&Vertex::position, places, {.components = 1, .divisor = 1})
                              .bind(&Vertex::color, device.buffer({red, green}), {.divisor = 3})
                              .constant(&Vertex::point_size, 1.f);
    for (const IndexBuffer& indices : {IndexBuffer{}, device.indices({0, 3})}) {
        target.frame.clear();
        draw(target.frame, {}, Paint{}, layout, indices,
             {.mode = Mode::points, .first = 1, .count = 1, .instances = 4});
        CHECK(target.frame.read_floats() == std::vector{red, red, red, green});
    }
}

template <class T> struct Instance {
    vec4<T> position;
    mat4<T> model;
};

struct PlaceInstance {
    template <class T> VertexOut<Carried<T>> operator()(const Instance<T>& in) const {
        return {in.model * in.position, {in.model[2], {in.model[2]}}};
    }
};

TEST_ON_EVERY_BACKEND("a matrix attribute is read column by column") {
    const Target target{device, 2, 1};
    glm::mat4 left = translation({-1, 0, 0});
    glm::mat4 right{1};
    left[2] = red;
    right[2] = green;
    VertexLayout<Instance<float>> layout;
    layout.constant(&Instance<float>::position, {0.5f, 0, 0, 1})
        .bind(&Instance<float>::model, device.buffer({left, right}), {.divisor = 1});
    target.frame.draw(PlaceInstance{}, Paint{}, layout,
                      {.mode = Mode::points, .count = 1, .instances = 2});
    CHECK(target.frame.read_floats() == std::vector{red, green});
}

TEST_ON_EVERY_BACKEND("instances are drawn in order, and shaders see the vertex and the instance") {
    const Target target{device, 1, 1, {.color = Format::rgba32f}};
    const Layout layout = layout_of(device.buffer(Corners(9, target.at(0.5f, 0.5f))));
    const PassThrough ids{.color_from_ids = true};
    draw(target.frame, ids, Paint{}, layout, {},
         {.mode = Mode::points, .first = 2, .count = 3, .instances = 40});
    CHECK(target.color(0, 0) == glm::vec4{4, 39, 0, 1});
    draw(target.frame, ids, Paint{}, layout, device.indices({8, 7}), {.mode = Mode::points});
    CHECK(target.color(0, 0) == glm::vec4{7, 0, 0, 1});
}

TEST_ON_EVERY_BACKEND("no vertices or no instances draw nothing") {
    const Target target{device};
    CHECK(target.hits({}) == no_hits());
    CHECK(target.hits(target.box({0, 0}, {8, 8}), {.count = 0}) == no_hits());
    CHECK(target.hits(target.box({0, 0}, {8, 8}), {.instances = 0}) == no_hits());
}

TEST_ON_EVERY_BACKEND("integers may hold half floats or fixed-point numbers") {
    const auto halves = device.buffer<std::uint16_t>({0x3C00, 0xC100, 0x7BFF, 0x0400});
    CHECK(
        fetched(device, Layout{}.bind(&Vertex::color, halves, {.numbers = Numbers::half_floats})) ==
        glm::vec4{1, -2.5f, 65504, 0x1p-14f});
    if (device.backend() == Backend::opengl) return;  // llvmpipe divides by 65535
    const auto fixed = device.buffer<std::int32_t>({0x10000, -0x28000, 1, 0});
    CHECK(
        fetched(device, Layout{}.bind(&Vertex::color, fixed, {.numbers = Numbers::fixed_point})) ==
        glm::vec4{1, -2.5f, 0x1p-16f, 0});
    CHECK_THROWS_AS(Layout{}.bind(&Vertex::color, fixed, {.numbers = Numbers::half_floats}), Error);
}

}  // namespace
}  // namespace rastrum::test
