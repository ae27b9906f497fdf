#include <cstring>

#include "gles/session.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

const void* at_offset(std::size_t offset) { return std::bit_cast<const void*>(offset); }

/// A point on pixel `x` of the bottom row, with the color of one vertex.
void draw_point(int x, int vertex = 0) {
    glVertexAttrib2f(0, static_cast<float>(x) / 2 - 0.75f, -0.75f);
    glDrawArrays(GL_POINTS, vertex, 1);
}

void colors_from(const void* pointer, GLsizei stride = 0) {
    glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, stride, pointer);
    glEnableVertexAttribArray(1);
}

TEST_CASE("every attribute type is read, at any alignment") {
    const Session session;
    show_value();
    glEnableVertexAttribArray(1);
    const auto red_from = [](auto value, GLenum type, bool normalized) {
        std::array<std::byte, 8> bytes{};
        std::memcpy(&bytes[1], &value, sizeof(value));
        glVertexAttribPointer(1, 1, type, normalized, 0, &bytes[1]);
        draw_point(0);
        return pixel_at();
    };
    const Rgba8 quarter{64, 0, 0, 255};
    CHECK(red_from(0.25f, GL_FLOAT, false) == quarter);
    CHECK(red_from(0x4000, GL_FIXED, true) == quarter);
    CHECK(red_from(GLushort{0x3400}, GL_HALF_FLOAT_OES, false) == quarter);
    CHECK(red_from(GLushort{0x4040}, GL_UNSIGNED_SHORT, true) == quarter);
    CHECK(red_from(GLshort{0x2020}, GL_SHORT, true) == quarter);
    CHECK(red_from(GLbyte{32}, GL_BYTE, true) == quarter);
    CHECK(red_from(GLubyte{1}, GL_UNSIGNED_BYTE, false) == full_red);
}

TEST_CASE("a draw keeps the vertices that it was called with, and nothing waits for it") {
    const Session session;
    show_value();
    std::vector colors{full_red, full_green};

    SUBCASE("from a client's array") {
        colors_from(colors.data());
        draw_point(0, 1);
        colors[1] = full_blue;
    }
    SUBCASE("from a buffer that is updated, again and again") {
        new_buffer(GL_ARRAY_BUFFER, colors);
        colors_from(nullptr);
        for (const Rgba8& color : {full_red, full_green, full_blue}) {
            draw_point(0, 1);
            glBufferSubData(GL_ARRAY_BUFFER, 4, 4, &color);
        }
    }
    SUBCASE("from a buffer that is mapped") {
        new_buffer(GL_ARRAY_BUFFER, colors);
        colors_from(nullptr);
        draw_point(0, 1);
        static_cast<Rgba8*>(glMapBufferOES(GL_ARRAY_BUFFER, GL_WRITE_ONLY_OES))[1] = full_blue;
        CHECK(glUnmapBufferOES(GL_ARRAY_BUFFER) == GL_TRUE);
    }
    SUBCASE("from a buffer that is deleted") {
        const GLuint name = new_buffer(GL_ARRAY_BUFFER, colors);
        colors_from(nullptr);
        draw_point(0, 1);
        glDeleteBuffers(1, &name);
        new_buffer(GL_ARRAY_BUFFER, std::vector(2, full_blue));
        colors_from(nullptr);
    }
    draw_point(1, 1);
    CHECK(session.stored_word() == 0);
    CHECK(pixel_at(0) == full_green);
    CHECK(pixel_at(1) == full_blue);
    CHECK(session.stored_word() != 0);
}

TEST_CASE("indices may be of any type, and arrays of both kinds may be mixed") {
    const Session session;
    show_value();
    std::vector<glm::vec2> positions(300);
    positions[299] = {-0.75f, -0.75f};
    positions[200] = {-0.25f, -0.75f};
    new_buffer(GL_ARRAY_BUFFER, positions);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    std::vector colors(600, full_red);
    colors[2 * 299] = full_green;
    colors[2 * 200] = full_blue;
    colors_from(colors.data(), 8);

    const GLubyte small = 200;
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, &small);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, std::vector<GLuint>{9999, 298});
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, at_offset(4));
    const GLuint changed = 299;
    glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 4, 4, &changed);
    glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, at_offset(4));
    CHECK(pixel_at(0) == full_green);
    CHECK(pixel_at(1) == full_blue);
}

TEST_CASE("a client's arrays may be interleaved in any order, and with any gap") {
    const Session session;
    show_value();
    glEnableVertexAttribArray(0);
    const std::array<GLushort, 2> indices{3, 1};
    for (const GLsizei stride : {12, 16, 1000}) {
        // The last vertex has no gap after it.
        std::vector<std::byte> memory(3 * stride + 12);
        const auto put = [&](int vertex, Rgba8 color, glm::vec2 position) {
            std::memcpy(&memory[vertex * stride], &color, sizeof(color));
            std::memcpy(&memory[vertex * stride + 4], &position, sizeof(position));
        };
        put(1, full_green, {-0.75f, -0.75f});
        put(2, full_red, {0.25f, -0.75f});
        put(3, full_blue, {-0.25f, -0.75f});
        colors_from(memory.data(), stride);
        glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, stride, &memory[4]);
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawElements(GL_POINTS, 2, GL_UNSIGNED_SHORT, indices.data());
        memory.assign(memory.size(), std::byte{});
        CHECK(std::vector{pixel_at(0), pixel_at(1), pixel_at(2)} ==
              std::vector{full_green, full_blue, no_color});
    }
}

TEST_CASE("an attribute with a divisor follows the instance, whatever the first vertex") {
    const Session session;
    show_value();
    const std::vector<glm::vec2> positions{{-0.75f, -0.75f}, {-0.25f, -0.75f}, {0.25f, -0.75f}};
    const std::vector colors{full_red, full_green};
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, positions.data());
    glEnableVertexAttribArray(0);
    glVertexAttribDivisorEXT(0, 1);
    colors_from(colors.data());
    glVertexAttribDivisorEXT(1, 2);
    glDrawArraysInstancedEXT(GL_POINTS, 50, 1, 3);
    CHECK(std::vector{pixel_at(0), pixel_at(1), pixel_at(2)} ==
          std::vector{full_red, full_red, full_green});
}

TEST_CASE("a draw that would read outside a buffer is refused") {
    Session session;
    show_value();
    const GLuint name = new_buffer(GL_ARRAY_BUFFER, std::vector{full_red, full_green});
    colors_from(nullptr);
    CHECK_GL_ERROR(session, draw_point(0, 2), GL_INVALID_OPERATION,
                   "element 2 of attribute 1, which at offset 0 and stride 4 is past the 8 bytes");
    CHECK_GL_ERROR(session, draw_point(0, INT32_MAX), GL_INVALID_OPERATION, "is past");
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, std::vector<GLuint>{UINT32_MAX});
    CHECK_GL_ERROR(session, glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, nullptr),
                   GL_INVALID_OPERATION, "element 4294967295");
    CHECK_GL_ERROR(session, glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, at_offset(SIZE_MAX)),
                   GL_INVALID_OPERATION, "index buffer 2 has 4");
    colors_from(at_offset(SIZE_MAX - 1));
    CHECK_GL_ERROR(session, draw_point(0), GL_INVALID_OPERATION, "is past");
    colors_from(at_offset(4));
    glDeleteBuffers(1, &name);
    CHECK_GL_ERROR(session, draw_point(0), GL_INVALID_OPERATION, "neither a buffer nor a pointer");
    CHECK(pixel_at() == no_color);
}

TEST_CASE("an array that the program does not read is not looked at") {
    const Session session;
    use_program("attribute vec4 value; void main() { gl_Position = value; gl_PointSize = 4.0; }",
                "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_POINTS, 0, 1);
    CHECK(pixel_at() == full_green);
}

TEST_CASE("a vertex array object keeps its buffers, even deleted ones") {
    const Session session;
    show_value();
    GLuint array = 0;
    glGenVertexArraysOES(1, &array);
    glBindVertexArrayOES(array);
    const GLuint buffer = new_buffer(GL_ARRAY_BUFFER, std::vector{full_green});
    colors_from(nullptr);
    glBindVertexArrayOES(0);
    glDeleteBuffers(1, &buffer);
    draw_point(0);
    glBindVertexArrayOES(array);
    draw_point(1);
    CHECK(pixel_at(0) == opaque_black);
    CHECK(pixel_at(1) == full_green);
}

TEST_CASE("a buffer that cannot be had is out of memory, and the old one stays") {
    Session session;
    new_buffer(GL_ARRAY_BUFFER, std::vector{1, 2});
    CHECK_GL_ERROR(session, glBufferData(GL_ARRAY_BUFFER, 1LL << 50, nullptr, GL_STREAM_DRAW),
                   GL_OUT_OF_MEMORY, "the limit of a buffer");
    const auto* second =
        static_cast<const int*>(glMapBufferRangeEXT(GL_ARRAY_BUFFER, 4, 4, GL_MAP_READ_BIT_EXT));
    CHECK(*second == 2);
}

}  // namespace
}  // namespace rastrum::test
