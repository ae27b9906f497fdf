#include <atomic>
#include <numeric>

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

TEST_ON_EVERY_BACKEND("an update reaches no earlier draw's last instance") {
    const Target target{device};
    const auto colors = device.buffer<glm::vec4>({blue, red, green});
    VertexLayout<Corner<float>> layout = layout_of(device.buffer(target.box({0, 0}, {8, 8})));
    layout.bind(&Corner<float>::color, colors, {.offset = sizeof(glm::vec4), .divisor = 2});
    draw(target.frame, {}, Paint{}, layout, {}, {.instances = 3});
    colors.update({blue}, 2);
    CHECK(target.count(green) == 64);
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

/// Counts the runs that draw something.
std::atomic<int> real_runs = 0;
struct Counted {
    Lookup lookup{};
    std::vector<glm::vec4> ballast{};

    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        if (!std::same_as<T, Symbol>) ++real_runs;
        return lookup(in) * in.color;
    }
};

TEST_CASE("updates, uploads and clears between draws run none of them, and each sees its own") {
    const Target target{Device{}, 64, 8};
    const auto corners = target.device.buffer(Corners(600));
    const IndexBuffer indices = target.device.indices(std::vector<std::uint16_t>(12));
    const Texture texture = target.device.texture(2, 1);
    real_runs = 0;
    for (std::uint8_t x = 0; x < 64; ++x) {
        // Far apart in the buffer, in turn; two draws come between updates of the same place.
        const std::uint16_t first = x % 2 == 0 ? 3 : 590;
        std::array<std::uint16_t, 6> six{};
        std::iota(six.begin(), six.end(), first);
        corners.update(target.box({x, 0}, {x + 1, 8}), first);
        indices.update(six, x % 2 * 6);
        const int texels = x % 3 == 0 ? 2 : 1;
        texture.upload(Image{texels, 1, {x, 0, 0, 255}}, {.region = Rect{0, 0, texels, 1}});
        target.frame.draw(PassThrough{}, Counted{{{texture, SamplerState::nearest}, Lookup::exact}},
                          corners, indices, {.first = x % 2 * 6U, .count = 6});
        target.frame.clear({.color = blue, .scissor = Rect{x, 7, 1, 1}});
    }
    CHECK(real_runs == 0);
    for (std::uint8_t x = 0; x < 64; ++x) {
        CHECK(target.pixel(x, 3) == Rgba8{x, 0, 0, 255});
        CHECK(target.color(x, 7) == blue);
    }
}

TEST_CASE("draws stop waiting when they hold much memory") {
    const Target target{Device{}};
    const Corners box = target.box({0, 0}, {8, 8});
    const auto waiting_draws = [&](const auto& draw_one) {
        target.device.finish();
        real_runs = 0;
        int draws = 0;
        for (; real_runs == 0 && draws < 1000; ++draws) draw_one();
        return draws;
    };
    const auto with_ballast = [&](std::size_t bytes) {
        Counted shader;
        shader.ballast.resize(bytes / sizeof(glm::vec4));
        return waiting_draws(
            [&] { target.frame.draw(PassThrough{}, shader, target.device.buffer(box)); });
    };
    CHECK(with_ballast(16) == 1000);
    CHECK(with_ballast(128 << 10) < 300);
    CHECK(with_ballast(4 << 20) == 1);

    Corners large = box;
    large.resize((2 << 20) / sizeof(large[0]));
    CHECK(waiting_draws([&] {
              target.frame.draw(PassThrough{}, Counted{}, target.device.buffer(large),
                                {.count = 6});
          }) < 20);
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
