#include "helpers/errors.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

// The tiled back end runs draws later. Nothing that a program can do may show it.

TEST_ON_EVERY_BACKEND("changing a buffer does not alter earlier draws") {
    const Target target{device};
    const auto corners = device.buffer(target.box({0, 0}, {2, 8}, red));
    const IndexBuffer indices = device.indices({0, 1, 2, 3, 4, 5});
    const auto draw_now = [&] { draw(target.frame, {}, Paint{}, layout_of(corners), indices, {}); };
    draw_now();
    corners.update(target.box({2, 0}, {4, 8}, green));
    draw_now();
    Corners more = target.box({4, 0}, {6, 8}, blue);
    more.resize(5000);
    corners.assign(more);
    draw_now();
    indices.update(std::array{9U, 9U, 9U});
    for (const glm::vec4& color : {red, green, blue}) CHECK(target.count(color) == 16);
}

TEST_ON_EVERY_BACKEND("changing a texture in any way does not alter earlier draws") {
    const Target target{device};
    const Texture texture = device.texture(Image{2, 2, {255, 0, 0, 255}});
    const auto show_in_column = [&](int x) {
        target.fill(white, {.scissor = Rect{x, 0, 1, 8}}, 0.5f, Lookup{{texture}});
    };
    show_in_column(0);  // still incomplete
    texture.generate_mipmaps();
    show_in_column(1);
    texture.upload(Image{2, 2, {0, 255, 0, 255}});
    show_in_column(2);
    const Target into_texture{device, {.colors = {texture}}};
    into_texture.fill(blue);
    show_in_column(3);
    into_texture.frame.clear({.color = white});
    show_in_column(4);
    const std::vector<glm::vec4> colors = target.frame.read_floats();
    CHECK(std::vector(colors.begin(), colors.begin() + 5) ==
          std::vector{black, red, green, blue, white});
}

TEST_ON_EVERY_BACKEND("an upload lands on top of earlier draws into the texture") {
    const Target target{device};
    target.fill(red);
    target.frame.color_texture().upload(Image{1, 8, {0, 255, 0, 255}},
                                        {.region = Rect{0, 0, 1, 8}});
    CHECK(target.count(red) == 56);
    CHECK(target.count(green) == 8);
}

TEST_ON_EVERY_BACKEND("resources may be destroyed while their draws are pending") {
    const Target target{device};
    {
        const Target inner{device};
        inner.fill(white, {}, 0.5f, Lookup{{device.texture(Image{1, 1, {0, 255, 0, 255}})}});
        target.fill(white, {}, 0.5f, Lookup{{inner.frame.color_texture(), SamplerState::nearest}});
        Target{device}.fill(red);
    }
    CHECK(target.count(green) == 64);
}

TEST_CASE("a framebuffer outlives its device's handle, and a device may end with draws pending") {
    Framebuffer frame;
    {
        const Target target{Device{}};
        target.fill(green);
        frame = target.frame;
        Target{Device{}}.fill(red);
    }
    CHECK(frame.read() == Image{8, 8, {0, 255, 0, 255}});
}

struct ThroughPointer {
    const glm::vec4* color;
    template <class T> vec4<T> operator()(const Carried<T>& /*in*/) const {
        return vec4<T>(*color);
    }
};

TEST_ON_CPU_BACKENDS("a shader that refers to the caller's variables has run when draw returns") {
    const Target target{device};
    glm::vec4 color = red;
    target.frame.draw(PassThrough{}, ThroughPointer{&color},
                      device.buffer(target.box({0, 0}, {4, 8})));
    color = green;
    target.draw(target.box({4, 0}, {8, 8}), {},
                [&](const Carried<float>& /*in*/, const Fragment<float>& /*fragment*/) {
                    return FragmentOut<float>{color};
                });
    color = blue;
    CHECK(target.count(red) == 32);
    CHECK(target.count(green) == 32);
}

}  // namespace
}  // namespace rastrum::test
