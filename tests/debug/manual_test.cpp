// The code of docs/debugging.md, and what the manual says of the pipeline.

#include <algorithm>
#include <cctype>
#include <sstream>

#include "debug/easel.hpp"
#include "helpers/text_file.hpp"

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

std::string lower_case(std::string text) {
    for (char& letter : text) letter = static_cast<char>(std::tolower(letter));
    return text;
}

TEST_CASE("the two outlines name the manual's stages in order, and each fits a screen") {
    const std::filesystem::path project{RASTRUM_SOURCE_FOLDER};
    const std::string source = text_in(project / "rasterizer/pipeline/src/reference/textbook.cpp");
    std::string outlines;
    for (const char* name : {"in_order::process_primitive(", "in_order::process_fragment("}) {
        const std::size_t start = source.find(name);
        const std::string outline = source.substr(start, source.find("\n}\n", start) - start);
        CHECK(std::ranges::count(outline, '\n') < 50);
        outlines += lower_case(outline);
    }

    const std::string manual = text_in(project / "docs/architecture.md");
    std::istringstream rows{manual.substr(manual.find("| Vertex fetch |"))};
    std::size_t position = 0;
    int stages = 0;
    for (std::string row; std::getline(rows, row) && row.starts_with('|'); ++stages) {
        position = outlines.find(lower_case(row.substr(2, row.find(" |") - 2)), position);
        REQUIRE_MESSAGE(position != outlines.npos, row);
    }
    CHECK(stages > 20);
}

}  // namespace
}  // namespace rastrum::test
