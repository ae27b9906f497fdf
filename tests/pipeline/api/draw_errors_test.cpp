#include "helpers/errors.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

using Layout = VertexLayout<Corner<float>>;

TEST_ON_EVERY_BACKEND("a draw past the end of its vertices, indices or instances is refused") {
    const Target target{device};
    const Layout six = layout_of(device.buffer(target.box({0, 0}, {8, 8})));
    const auto draw_with = [&](const Layout& layout, const IndexBuffer& indices,
                               const DrawState& state) {
        draw(target.frame, {}, Paint{}, layout, indices, state);
    };
    CHECK_ERROR(draw_with(six, {}, {.first = 7}), "first is 7, but there are only 6 vertices");
    CHECK_ERROR(draw_with(six, {}, {.first = 3, .count = 4}), "count is 4");
    CHECK_ERROR(draw_with(six, {}, {.first = 3, .count = SIZE_MAX - 1}), "only 6 vertices");
    CHECK_ERROR(draw_with(six, {}, {.instances = -1}), "instances is -1");
    CHECK_ERROR(draw_with({}, {}, {}), "count is not set");

    const IndexBuffer indices = device.indices({0, 1, 2, 3, 4, 6});
    CHECK_ERROR(draw_with(six, indices, {.count = 7}), "only 6 indices");
    CHECK_ERROR(draw_with(six, indices, {}), "index 6 is out of range");
    CHECK_ERROR(draw_with(six, device.indices({0, 1, 0xFFFFFFFF}), {}), "index 4294967295");

    const Layout two_colors =
        Layout{six}.bind(&Corner<float>::color, device.buffer({red, green}), {.divisor = 2});
    CHECK_ERROR(draw_with(two_colors, {}, {.instances = 5}), "instances is 5, which needs 3");
    CHECK(target.count(transparent) == 64);

    // A bad index outside the range that is drawn does no harm.
    draw_with(six, indices, {.count = 3});
    CHECK(target.count(white) == 36);
}

TEST_ON_EVERY_BACKEND("indices are checked again after they or the vertices change") {
    const Target target{device};
    const auto corners = device.buffer(target.box({0, 0}, {8, 8}));
    const IndexBuffer indices = device.indices({0, 1, 5});
    const auto draw_now = [&] { draw(target.frame, {}, Paint{}, layout_of(corners), indices, {}); };
    draw_now();
    indices.update(std::array{9U}, 1);
    CHECK_ERROR(draw_now(), "index 9 is out of range");
    indices.assign(std::array{0U, 1U, 5U});
    corners.assign(Corners(4));
    CHECK_ERROR(draw_now(), "index 5 is out of range");
}

TEST_ON_EVERY_BACKEND("state that WebGL refuses is refused, and nothing is drawn") {
    const Target target{device};
    const auto fill = [&](const DrawState& state) { target.fill(white, state); };
    CHECK_ERROR(fill({.viewport = Rect{0, 0, -1, 8}}), "viewport.width is -1");
    CHECK_ERROR(fill({.viewport = Rect{0, 0, 8, limits::image_size + 1}}), "viewport.height");
    CHECK_ERROR(fill({.viewport = Rect{INT32_MIN, 0, 8, 8}}), "viewport.x");
    CHECK_ERROR(fill({.viewport = Rect{0, INT32_MAX, 8, 8}}), "viewport.y");
    CHECK_ERROR(fill({.line_width = 0}), "line_width is 0");
    CHECK_ERROR(fill({.line_width = std::nanf("")}), "line_width");
    CHECK_ERROR(fill({.scissor = Rect{0, 0, 8, -1}}), "scissor is 8x-1");
    CHECK_ERROR(target.frame.clear({.color = white, .scissor = Rect{0, 0, -1, 8}}), "scissor");
    CHECK_ERROR(fill({.back_stencil = StencilTest{}}), "stencil is not");
    CHECK(target.count(transparent) == 64);
}

TEST_ON_EVERY_BACKEND("looking up a texture that is being drawn into is refused at the draw") {
    const Target target{device};
    const Sampler2D own_color{target.frame.color_texture(), SamplerState::nearest};
    const Sampler2DShadow own_depth{target.frame.depth_texture()};
    CHECK_ERROR(target.fill(white, {}, 0.5f, Lookup{own_color}), "feedback loop");
    CHECK_ERROR(target.fill(white, {}, 0.5f, ShadowLookup{own_depth}), "feedback loop");
    CHECK_ERROR(draw(target.frame, {.palette = own_color}, Paint{},
                     layout_of(device.buffer(target.box({0, 0}, {8, 8}))), {}, {}),
                "feedback loop");
    CHECK(target.count(transparent) == 64);

    const CubeTexture cube = device.cube_texture(4);
    const Target face{device, {.colors = {cube.face(CubeFace::positive_y)}}};
    CHECK_ERROR(face.fill(white, {}, 0.5f, CubeLookup{{cube, SamplerState::linear}}),
                "feedback loop");
}

TEST_ON_CPU_BACKENDS("a plain shader may hold the texture it draws into, if it does not read it") {
    const Target target{device};
    const Sampler2D own{target.frame.color_texture(), SamplerState::nearest};
    const auto reading = [&](bool reads) {
        return [=](const Carried<float>& in, const Fragment<float>& /*fragment*/) {
            return FragmentOut<float>{reads ? texture2D(own, glm::vec2{in.color}) : green};
        };
    };
    CHECK_ERROR(target.fill(white, {}, 0.5f, reading(true)), "feedback loop");
    target.fill(white, {}, 0.5f, reading(false));
    CHECK(target.count(green) == 64);
}

TEST_ON_CPU_BACKENDS("a derivative in a vertex shader is refused") {
    const Target target{device};
    const auto vertex_shader = [](const Corner<float>& in) {
        return VertexOut<>{dFdx(in.position)};
    };
    const auto fragment_shader = [](const NoVaryings<float>& /*in*/) { return white; };
    CHECK_ERROR(target.frame.draw(vertex_shader, fragment_shader, device.buffer(Corners(3))),
                "the vertex shader calls dFdx");
}

TEST_ON_EVERY_BACKEND("another device's resources are refused") {
    const Device other{Backend::reference};
    const Target target{device};
    const Corners corners = target.box({0, 0}, {8, 8});
    CHECK_ERROR(draw(target.frame, {}, Paint{}, layout_of(other.buffer(corners)), {}, {}),
                "a vertex buffer belongs to another device");
    CHECK_ERROR(
        draw(target.frame, {}, Paint{}, layout_of(device.buffer(corners)), other.indices({0}), {}),
        "the index buffer belongs to another device");
    CHECK_ERROR(target.draw(corners, {}, Lookup{{other.texture(1, 1)}}), "another device");
    CHECK_ERROR(device.framebuffer({.colors = {other.texture(1, 1)}}), "another device");
}

TEST_CASE("a layout refuses attributes that cannot be read") {
    const Device device{Backend::reference};
    const auto bind = [floats = device.buffer<float>({1, 2})](const AttributeOptions& options) {
        Layout{}.bind(&Corner<float>::color, floats, options);
    };
    CHECK_ERROR(bind({.components = 0}), "components is 0");
    CHECK_ERROR(bind({.components = 5}), "components is 5");
    CHECK_ERROR(bind({.stride = 6}), "stride is 6 bytes; it must be a multiple");
    CHECK_ERROR(bind({.offset = 2}), "offset is 2 bytes; it must be a multiple");
    CHECK_ERROR(bind({.stride = SIZE_MAX - 3}), "stride is");
    CHECK_ERROR(bind({.offset = SIZE_MAX - 3}), "offset is");
    CHECK_ERROR(bind({.divisor = -1}), "divisor is -1");

    struct Instance {
        glm::mat4 model;
    };
    CHECK_ERROR(VertexLayout<Instance>{}.bind(&Instance::model, device.buffer({white})),
                "needs all 16");
}

}  // namespace
}  // namespace rastrum::test
