// The code of docs/debugging.md.

#include "debug/easel.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("the manual's calls work on one's own draws") {
    const Device device;
    const Framebuffer frame = device.framebuffer(240, 200);
    const auto triangle = device.buffer(wall(0));
    const PassDab vertex_shader;
    const PaintTone fragment_shader;

    const auto drawing = [&] {
        frame.clear();
        frame.draw(vertex_shader, fragment_shader, triangle, {.label = "wall"});
    };
    const debug::PixelHistory history = debug::trace_pixel(frame, {200, 180}, drawing);
    const std::string story = debug::to_text(history);
    const std::string counts = debug::to_text(debug::report_draws(frame, drawing));
    const std::string page = debug::inspect(frame, drawing, {.title = "My frame"});
    const Image edges = debug::render_view(frame, debug::View::wireframe, drawing);
    debug::step_through(frame, {.pixel = {{200, 180}}}, drawing);

    CHECK(contains(story, "draw 0 'wall', primitive 0: written"));
    CHECK(contains(counts, "48000 'wall'"));
    CHECK(contains(page, "<h1>My frame</h1>"));
    CHECK(edges.width() == 240);
}

}  // namespace
}  // namespace rastrum::test
