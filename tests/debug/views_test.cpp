#include "debug/easel.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("the views show edges, depths and the number of fragments") {
    const Device device;
    const Easel easel{device, device.framebuffer(16, 16)};
    // A far wall over the left half, and a near triangle with corners in pixels 2,13, 13,13 and
    // 2,2.
    const float edge = 11 / 16.f;
    const auto drawing = [&] {
        easel.frame.clear();
        easel.draw(wall(0.5f), {.scissor = Rect{0, 0, 8, 16}, .depth = DepthTest::less});
        easel.draw({{{-edge, -edge, 0, 1}, green},
                    {{edge, -edge, 0, 1}, green},
                    {{-edge, edge, 0, 1}, green}},
                   {.depth = DepthTest::less});
    };
    const Rgba8 nothing{16, 18, 24, 255};

    const Image depth = debug::render_view(easel.frame, debug::View::depth, drawing);
    CHECK(depth.at(4, 11) == Rgba8{255, 255, 255, 255});
    CHECK(depth.at(1, 1) == Rgba8{51, 51, 51, 255});
    CHECK(depth.at(14, 1) == nothing);

    const Image overdraw = debug::render_view(easel.frame, debug::View::overdraw, drawing);
    CHECK(overdraw.at(14, 1) == nothing);
    CHECK(overdraw.at(1, 1) == Rgba8{38, 70, 140, 255});
    CHECK(overdraw.at(10, 12) == overdraw.at(1, 1));
    CHECK(overdraw.at(4, 11) == Rgba8{36, 150, 170, 255});

    const Image wireframe = debug::render_view(easel.frame, debug::View::wireframe, drawing);
    const Rgba8 line{124, 196, 255, 255};
    for (int along = 2; along <= 13; ++along) {
        CHECK(wireframe.at(along, 13) == line);
        CHECK(wireframe.at(2, along) == line);
        CHECK(wireframe.at(along, along) == line);
    }
    CHECK(wireframe.at(4, 11) == Rgba8{16, 18 + 255 / 6, 24, 255});
    CHECK(easel.frame.read().at(4, 11) == Rgba8{0, 255, 0, 255});
}

}  // namespace
}  // namespace rastrum::test
