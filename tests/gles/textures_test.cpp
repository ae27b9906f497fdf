#include "gles/session.hpp"
#include "helpers/memory_limit.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

Rgba8 looked_up(float s = 0.5f, float t = 0.5f) {
    draw_color({s, t, 0, 0});
    return pixel_at();
}

/// Looks up the level that `value.z` names.
void show_level() {
    use_fragment_shader(
        "uniform sampler2D image; void main() { gl_FragColor = texture2DLodEXT(image, v.xy, v.z); "
        "}",
        "GL_EXT_shader_texture_lod");
}
Rgba8 level_color(float level) {
    draw_color({0.5f, 0.5f, level, 0});
    return pixel_at();
}

TEST_CASE("every format and type of pixel becomes the right color") {
    const Session session;
    show_texture();
    new_texture();
    const auto color_of = [](GLenum format, GLenum type, const auto& texel) {
        glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format), 1, 1, 0, format, type, &texel);
        return looked_up();
    };
    const std::array<GLubyte, 4> bytes{10, 20, 30, 40};
    CHECK(color_of(GL_RGB, GL_UNSIGNED_BYTE, bytes) == Rgba8{10, 20, 30, 255});
    CHECK(color_of(GL_BGRA_EXT, GL_UNSIGNED_BYTE, bytes) == Rgba8{30, 20, 10, 40});
    CHECK(color_of(GL_RG_EXT, GL_UNSIGNED_BYTE, bytes) == Rgba8{10, 20, 0, 255});
    CHECK(color_of(GL_ALPHA, GL_UNSIGNED_BYTE, bytes) == Rgba8{0, 0, 0, 10});
    CHECK(color_of(GL_SRGB_EXT, GL_UNSIGNED_BYTE, bytes) == Rgba8{1, 2, 3, 255});
    CHECK(color_of(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 0xF820) == Rgba8{255, 4, 0, 255});
    CHECK(color_of(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 0x1234) == Rgba8{17, 34, 51, 68});
    CHECK(color_of(GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, 0x083E) == Rgba8{8, 0, 255, 0});
    CHECK(color_of(GL_LUMINANCE_ALPHA, GL_FLOAT, std::array{0.2f, 0.4f}) == Rgba8{51, 51, 51, 102});
    CHECK(color_of(GL_ALPHA, GL_HALF_FLOAT_OES, 0x3400) == Rgba8{0, 0, 0, 64});
    CHECK(color_of(GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 0x3333) == Rgba8{51, 51, 51, 255});
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8_EXT, 1, 1, 0, GL_RED_EXT, GL_UNSIGNED_BYTE, &bytes);
    CHECK(looked_up() == Rgba8{10, 0, 0, 255});
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_FLOAT, nullptr);
    CHECK(looked_up() == opaque_black);
    CHECK(session.errors.empty());
}

TEST_CASE("an upload follows the alignment, the row length and the skips") {
    const Session session;
    show_texture();
    new_texture();
    std::array<GLubyte, 24> bytes{};
    for (GLubyte& byte : bytes) byte = static_cast<GLubyte>(&byte - bytes.data());
    glPixelStorei(GL_UNPACK_ROW_LENGTH_EXT, 5);
    glPixelStorei(GL_UNPACK_SKIP_ROWS_EXT, 1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS_EXT, 2);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 2, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, bytes.data());
    CHECK(looked_up(0.25f, 0.25f).a == 10);
    CHECK(looked_up(0.75f, 0.75f).a == 19);
}

TEST_CASE("levels may come in any order, and outlast a level 0 that they do not suit") {
    Session session;
    show_level();
    new_texture();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    fill_level(GL_TEXTURE_2D, 2, 1, full_blue);
    fill_level(GL_TEXTURE_2D, 0, 4, full_red);
    CHECK(level_color(0) == opaque_black);
    CHECK(session.warnings.back() ==
          "glDrawArrays: lookups in image are black, because texture 1 is incomplete: its min "
          "filter needs mipmaps, and level 1 has no image");
    fill_level(GL_TEXTURE_2D, 1, 2, full_green);
    fill_level(GL_TEXTURE_2D, 0, 8, full_red);
    CHECK(level_color(0) == opaque_black);
    CHECK(session.warnings.back().find("level 1 is 2x2 GL_RGBA") != std::string::npos);
    fill_level(GL_TEXTURE_2D, 0, 4, full_red);
    CHECK(std::vector{level_color(0), level_color(1), level_color(2)} ==
          std::vector{full_red, full_green, full_blue});
    glGenerateMipmap(GL_TEXTURE_2D);
    CHECK(level_color(2) == full_red);
}

TEST_CASE("a cube map needs six faces, and is not filtered across its seams") {
    const Session session;
    use_fragment_shader(
        "uniform samplerCube sky; void main() { gl_FragColor = textureCube(sky, v.xyz); }");
    new_texture(GL_TEXTURE_CUBE_MAP);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    for (GLenum face = 0; face < 6; ++face) {
        draw_color({1, 0, 0.99f, 0});
        CHECK(pixel_at() == opaque_black);
        fill_level(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 2, face == 0 ? full_green : full_red);
    }
    draw_color({1, 0, 0.99f, 0});
    CHECK(pixel_at() == full_green);
}

TEST_CASE("an ETC1 image is given whole") {
    Session session;
    show_texture();
    new_texture();
    const std::array<GLubyte, 8> block{0x11, 0x22, 0x33, 0, 0, 0, 0, 0};
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_ETC1_RGB8_OES, 3, 3, 0, 8, block.data());
    CHECK(looked_up() == Rgba8{19, 36, 53, 255});
    CHECK_GL_ERROR(session,
                   glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_ETC1_RGB8_OES, 5, 4, 0, 8, &block),
                   GL_INVALID_VALUE, "imageSize is 8; it must be 16");
    CHECK_GL_ERROR(session, glGenerateMipmap(GL_TEXTURE_2D), GL_INVALID_OPERATION, "ETC1");
}

TEST_CASE("a lookup times zero is zero, unless the texel is infinite") {
    const Session session;
    use_program("attribute vec4 position; void main() { gl_Position = position; }", R"(
        precision highp float;
        uniform sampler2D image;
        void main() {
            float sum = 0.0;
            for (int i = 0; i < 2; ++i) sum += texture2D(image, vec2(i)).r * float(i);
            gl_FragColor = vec4(sum == 1.0, 0, 0, 1);
        })");
    new_texture();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    const auto drawn_with = [](GLenum type, const auto& texels) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 1, 0, GL_LUMINANCE, type, texels.data());
        draw_square();
        return pixel_at();
    };
    CHECK(drawn_with(GL_UNSIGNED_BYTE, std::array<GLubyte, 2>{77, 255}) == full_red);
    CHECK(drawn_with(GL_FLOAT, std::array{5.f, 1.f}) == full_red);
    CHECK(drawn_with(GL_FLOAT, std::array{INFINITY, 1.f}) == opaque_black);
}

TEST_CASE("a copy takes the framebuffer's channels, and zeros from outside it") {
    Session session(4, {.color = Format::rgb8});
    glClearColor(0.2f, 0.4f, 0.6f, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    show_texture();
    new_texture();
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, -1, 3, 2, 1, 0);
    CHECK(looked_up(0.75f) == Rgba8{51, 51, 51, 255});
    CHECK(looked_up(0.25f) == opaque_black);
    glClear(GL_COLOR_BUFFER_BIT);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
    CHECK(looked_up(0.25f) == Rgba8{51, 51, 51, 255});
    CHECK_GL_ERROR(session, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0),
                   GL_INVALID_OPERATION, "a channel that the color buffer lacks");
}

TEST_CASE("a draw that reads its own target sees it as it was") {
    Session session;
    use_fragment_shader(
        "uniform sampler2D image;"
        "void main() { gl_FragColor = texture2D(image, vec2(0.1)).gbra; }");
    const GLuint texture = new_texture();
    fill_level(GL_TEXTURE_2D, 0, 4, full_green);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    draw_square();
    CHECK(pixel_at(3, 3) == full_red);
    CHECK(session.errors.empty());
    CHECK(session.warnings.at(0).find("attached to the framebuffer") != std::string::npos);
}

TEST_CASE("an image that there is no memory for leaves the old one" * needs_memory_limit()) {
    Session session;
    show_texture();
    new_texture();
    fill_level(GL_TEXTURE_2D, 0, 1, full_green);
    {
        const MemoryLimit limit{256};
        CHECK_GL_ERROR(
            session,
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16384, 16384, 0, GL_RGBA, GL_FLOAT, nullptr),
            GL_OUT_OF_MEMORY, "not enough memory for 16384x16384");
    }
    CHECK(looked_up() == full_green);
}

}  // namespace
}  // namespace rastrum::test
