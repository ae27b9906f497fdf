#pragma once

#include <internal/glsl_compiler.hpp>
#include <rastrum/compiler.hpp>

#include "helpers/errors.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {

/// Each covers the picture, given `corner`, and passes on `uv`.
inline constexpr std::string_view cover_100 = R"(
attribute vec2 corner;
varying vec2 uv;
void main() { uv = corner * 0.5 + 0.5; gl_Position = vec4(corner, 0, 1); })";

inline constexpr std::string_view cover_300 = R"(#version 300 es
in vec2 corner;
out vec2 uv;
void main() { uv = corner * 0.5 + 0.5; gl_Position = vec4(corner, 0, 1); })";

/// Throws the log.
inline ShaderProgram program_of(std::string_view vertex, std::string_view fragment,
                                const compiler::Options& options = {}) {
    const auto first = compile(compiler::Stage::vertex, {"a.vert", std::string(vertex)}, options);
    const auto second =
        compile(compiler::Stage::fragment, {"a.frag", std::string(fragment)}, options);
    if (!first.stage || !second.stage) throw Error(first.log + second.log);
    const compiler::Linking linking = link(first.stage, second.stage);
    if (!linking.executable) throw Error(linking.log);
    return ShaderProgram(linking.executable);
}

inline ShaderProgram covering(std::string_view fragment, const compiler::Options& options = {}) {
    return program_of(contains(fragment, "#version 300") ? cover_300 : cover_100, fragment,
                      options);
}

/// A shader of version 300 with the output `color`.
inline std::string shader_300(std::string_view body, std::string_view globals = "") {
    return "#version 300 es\nin vec2 uv; out vec4 color;\n" + std::string(globals) +
           "\nvoid main() {\n" + std::string(body) + "\n}";
}

inline void cover(const Device& device, const Framebuffer& frame, ShaderProgram program,
                  const DrawState& state = {}) {
    frame.draw(program.bind("corner", device.buffer<glm::vec2>({{-1, -1}, {3, -1}, {-1, 3}})),
               state);
}

/// The unrounded colors of a small picture, bottom row first.
inline std::vector<glm::vec4> colors_of(const Device& device, const ShaderProgram& program,
                                        int width = 4, int height = 4) {
    const Framebuffer frame = device.framebuffer(width, height, {.color = Format::rgba32f});
    cover(device, frame, program);
    return frame.read_floats();
}

inline glm::vec4 color_of(const Device& device, std::string_view fragment) {
    return colors_of(device, covering(fragment))[0];
}

/// The reds of the bottom row, for a body that may read `x`, the column.
inline std::vector<float> reds_of(const Device& device, const std::string& body,
                                  std::string_view globals = "") {
    const std::string text = shader_300("int x = int(gl_FragCoord.x);\n" + body, globals);
    const std::vector<glm::vec4> colors = colors_of(device, covering(text));
    return {colors[0].r, colors[1].r, colors[2].r, colors[3].r};
}

}  // namespace rastrum::test
