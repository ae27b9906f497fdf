// What gdb_test.cpp steps through: `debuggee MODE`. In mode `trace` it prints the history of
// the pixel that mode `pixel` stops at. `nan` stops at a NaN, and `draw` at the draw. `all` has
// every optional stage on. `rounds FOLDER` draws the pixel again and again, each time to a numbered
// PNG.

#include <iostream>
#include <rastrum/debug.hpp>
#include <rastrum/rastrum.hpp>
#include <string_view>

using namespace rastrum;
using namespace rastrum::glsl;

template <class T> struct Corner {
    vec3<T> position;
    vec2<T> uv;
};
template <class T> struct Mapped {
    vec2<T> uv;
    Flat<T> height;
};

struct Project {
    glm::mat4 matrix;
    template <class T> VertexOut<Mapped<T>> operator()(const Corner<T>& in) const {
        return {matrix * vec4<T>(in.position, 1.f), {in.uv, {in.position.y}}};
    }
};

struct Glaze {
    Sampler2D map;
    float divisor;
    template <class T> vec4<T> operator()(const Mapped<T>& in) const {
        const T slope = dFdx(in.uv.x);
        const vec4<T> texel = texture2D(map, in.uv);
        return {texel.r, texel.g, slope / divisor, 0.75f};
    }
};

/// gdb knows only the types that a program uses.
glm::mat2 small_matrix;
glm::mat3 normal_matrix;

/// Red tells the level that a lookup reads.
Texture level_meter(const Device& device) {
    Texture texture = device.texture(256, 256);
    for (int level = 0; level < texture.level_count(); ++level) {
        const Rgba8 color{static_cast<std::uint8_t>(30 * level), 200, 0, 255};
        texture.upload(Image(256 >> level, 256 >> level, color), {.level = level});
    }
    return texture;
}

/// A place for gdb to stop between rounds. It ends them by setting `more`.
bool begin_round(bool more) { return more; }

int main(int count, char** words) {
    const std::string_view mode = count > 1 ? words[1] : "";
    const Device device;
    const Framebuffer frame = device.framebuffer(32, 24, {.samples = mode == "all" ? 4 : 1});
    const auto triangles = device.buffer<Corner<float>>({{{2, 2, -3}, {0, 0}},
                                                         {{3, 2, -3}, {0, 0}},
                                                         {{2, 3, -3}, {0, 0}},
                                                         {{-2, -1.5f, -2}, {0, 0}},
                                                         {{3, -2, -4}, {1, 0}},
                                                         {{0, 2.5f, -3}, {0.5f, 1}}});
    const Project project{perspective(90, frame.aspect(), 1, 10)};
    const Glaze glaze{{level_meter(device), SamplerState::trilinear}, mode == "nan" ? 0.f : 1.f};
    DrawState state{.label = "glazed",
                    .cull = Cull::back,
                    .stencil = StencilTest{.compare = Compare::less, .reference = 3},
                    .depth = DepthTest::less,
                    .blend = Blend::alpha};
    if (mode == "all" || mode == "rounds") {
        state.polygon_offset = {1, 1};
        state.scissor = Rect{1, 1, 30, 22};
        state.alpha_to_coverage = true;
        state.color_mask.red = false;
    }
    if (mode == "all") state.sample_coverage = SampleCoverage{};
    const auto drawing = [&] {
        frame.clear({.color = {0.2f, 0.4f, 0.6f, 1}, .depth = 0.9f, .stencil = 5});
        frame.draw(project, glaze, triangles, state);
    };

    const glm::ivec2 pixel{15, 12};
    if (mode == "trace") std::cout << debug::to_json(debug::trace_pixel(frame, pixel, drawing));
    if (mode == "pixel" || mode == "all") {
        std::cout << debug::step_through(frame, {.pixel = pixel}, drawing) << " stops\n";
    }
    if (mode == "nan") debug::step_through(frame, {.not_finite = true}, drawing);
    if (mode == "draw") debug::step_through(frame, {.draw = 0}, drawing);
    for (int round = 0; mode == "rounds" && begin_round(true); ++round) {
        debug::step_through(frame, {.pixel = pixel}, drawing);
        frame.read().save(words[2] + ("/" + std::to_string(round)) + ".png");
        const debug::PixelValues left = debug::trace_pixel(frame, pixel, [] {}).after;
        std::cout << "<left" << round << ">(" << *left.depth << ", " << *left.stencil << ")</left"
                  << round << ">" << std::endl;
    }
    if (mode == "draw") std::cout << "red is " << int{frame.read().at(15, 12).r} << "\n";
}
