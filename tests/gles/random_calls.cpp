#include "gles/random_calls.hpp"

#include <tuple>

#include "gles/session.hpp"

namespace rastrum::test {
namespace {

/// The braces fix the order in which the arguments are chosen.
#define GL_CALL(function, ...) std::apply(function, std::tuple{__VA_ARGS__})

/// Floats in [-1, 1], and whatever those are as other types. Index 65,535 is within it.
const void* client_memory() {
    static const std::vector<float> numbers = [] {
        const std::vector<std::uint8_t> bytes = seeded_bytes(1, 1 << 19);
        std::vector<float> made(bytes.begin(), bytes.end());
        for (float& number : made) number = number / 127.3f - 1;
        return made;
    }();
    return numbers.data();
}

class Caller {
public:
    Caller(Choices& choices, bool client_arrays) : dice_(choices), client_arrays_(client_arrays) {}

    void change_buffers() {
        const GLenum target = among({GL_ARRAY_BUFFER, GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER});
        switch (dice_.integer(0, 7)) {
            case 0:
            case 1: return glBindBuffer(target, name());
            case 2:
                return GL_CALL(glBufferData, target, 4 * size(250), data(),
                               among({GL_STATIC_DRAW}));
            case 3: return delete_one(glDeleteBuffers);
            case 4: return map_and_write(target);
            default: return GL_CALL(glBufferSubData, target, number(64), number(64), data());
        }
    }

    void change_attributes() {
        const GLuint index = number(1);
        switch (dice_.integer(0, 9)) {
            case 0: return glBindVertexArrayOES(client_arrays_ ? 0 : name());
            case 1: return glDisableVertexAttribArray(index);
            case 2:
            case 3: return glEnableVertexAttribArray(index);
            case 4: return glVertexAttribDivisorEXT(index, dice_.one_in(3) ? number(2) : 0);
            case 5: return GL_CALL(glVertexAttrib3f, index, real(), real(), real());
            default:
                return GL_CALL(glVertexAttribPointer, index, 1 + size(3),
                               among({GL_FLOAT, GL_FLOAT, GL_BYTE, GL_UNSIGNED_SHORT, GL_FIXED,
                                      GL_HALF_FLOAT_OES}),
                               dice_.one_in(2),
                               client_arrays_ ? 4 * dice_.integer(-1, 6) : number(24),
                               pointer(GL_ARRAY_BUFFER_BINDING));
        }
    }

    void change_textures() {
        const GLenum kind = among({GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP});
        switch (dice_.integer(0, 7)) {
            case 0: return glActiveTexture(GLenum{GL_TEXTURE0} + number(1));
            case 1: return glBindTexture(kind, name());
            case 2: return glGenerateMipmap(kind);
            case 3: return delete_one(glDeleteTextures);
            case 4: return glTexParameterf(kind, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8 * real());
            case 5:
                return GL_CALL(glPixelStorei,
                               among({GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT,
                                      GL_UNPACK_ROW_LENGTH_EXT, GL_UNPACK_SKIP_ROWS_EXT}),
                               dice_.integer(-1, 8));
            default:
                return GL_CALL(glTexParameteri, kind,
                               among({GL_TEXTURE_MIN_FILTER, GL_TEXTURE_WRAP_S}),
                               among({GL_LINEAR, GL_LINEAR_MIPMAP_LINEAR, GL_MIRRORED_REPEAT}));
        }
    }

    void change_images() {
        const GLenum target = image_target();
        const GLint level = dice_.one_in(2) ? 0 : number(4);
        const GLenum format = pixel_format();
        const GLsizei side = dice_.one_in(2) ? 16 >> (level & 7) : size(20);
        const GLsizei height = dice_.one_in(4) ? size(20) : side;
        switch (dice_.integer(0, 5)) {
            case 0:
                return GL_CALL(glTexSubImage2D, target, level, number(4), number(4), size(8),
                               size(8), format, pixel_type(), data());
            case 1:
                return GL_CALL(glCopyTexImage2D, target, level, format, number(20), number(20),
                               side, height, 0);
            case 2:
                return GL_CALL(glCopyTexSubImage2D, target, level, number(4), number(4), number(20),
                               number(20), size(8), size(8));
            case 3:
                return GL_CALL(glCompressedTexImage2D, target, level, among({GL_ETC1_RGB8_OES}),
                               side, height, 0, dice_.among({8, 32, 128}), data());
            default:
                return GL_CALL(glTexImage2D, target, level, format, side, height, 0, format,
                               pixel_type(), data());
        }
    }

    void change_framebuffers() {
        const GLenum point =
            among({GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT2_EXT,
                   GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT});
        const std::array<GLenum, 3> buffers{among({GL_NONE, GL_COLOR_ATTACHMENT0}), GL_NONE,
                                            GL_COLOR_ATTACHMENT2_EXT};
        switch (dice_.integer(0, 9)) {
            case 0: return glBindRenderbuffer(GL_RENDERBUFFER, name());
            case 1:
                return glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name());
            case 2:
                return GL_CALL(glFramebufferTexture2D, GL_FRAMEBUFFER, point, image_target(),
                               name(), dice_.one_in(4) ? number(2) : 0);
            case 3:
                return GL_CALL(glRenderbufferStorage, GL_RENDERBUFFER,
                               among({GL_RGB565, GL_RGBA16F_EXT, GL_DEPTH_COMPONENT16,
                                      GL_STENCIL_INDEX8, GL_DEPTH24_STENCIL8_OES}),
                               dice_.one_in(4) ? size(20) : 16, 16);
            case 4: return glDrawBuffersEXT(dice_.integer(-1, 3), buffers.data());
            case 5: return delete_one(dice_.among({glDeleteFramebuffers, glDeleteRenderbuffers}));
            default: return glBindFramebuffer(GL_FRAMEBUFFER, dice_.one_in(2) ? 0 : name());
        }
    }

    void change_programs() {
        // Each program's two shaders have the names after its own.
        const GLuint program = dice_.one_in(4) ? number(10) : dice_.among({1, 4, 7});
        switch (dice_.integer(0, 19)) {
            case 0: return glLinkProgram(program);
            case 1: return dice_.one_in(4) ? glDeleteProgram(program) : glValidateProgram(program);
            case 2: return glDetachShader(program, number(10));
            case 3: return glAttachShader(program, number(10));
            case 4:
            case 5: return GL_CALL(glUniform1i, number(3), number(1));
            case 6:
            case 7:
                return GL_CALL(glUniform4fv, number(3), number(3),
                               static_cast<const float*>(client_memory()) + dice_.byte());
            default: return glUseProgram(program);
        }
    }

    void change_state() {
        const GLenum face = among({GL_FRONT, GL_BACK, GL_FRONT_AND_BACK});
        const GLenum compare = among({GL_LESS, GL_GEQUAL, GL_ALWAYS, GL_NOTEQUAL});
        const auto factor = [&] {
            return among({GL_ONE, GL_SRC_ALPHA, GL_CONSTANT_COLOR, GL_SRC_ALPHA_SATURATE});
        };
        const auto operation = [&] { return among({GL_KEEP, GL_REPLACE, GL_INCR, GL_INVERT}); };
        const auto change = dice_.among({glEnable, glDisable});
        switch (dice_.integer(0, 13)) {
            case 0: return GL_CALL(glViewport, number(4), number(4), number(40), number(40));
            case 1: return GL_CALL(glScissor, number(4), number(4), number(40), number(40));
            case 2: return GL_CALL(glDepthRangef, real(), real());
            case 3: return glDepthFunc(compare);
            case 4: return GL_CALL(glStencilFuncSeparate, face, compare, number(3), number(255));
            case 5:
                return GL_CALL(glStencilOpSeparate, face, operation(), operation(), operation());
            case 6: return GL_CALL(glBlendFuncSeparate, factor(), factor(), factor(), factor());
            case 7: return GL_CALL(glClearColor, real(), real(), real(), real());
            case 8: return GL_CALL(glSampleCoverage, real(), dice_.one_in(2));
            case 9: return glLineWidth(4 * real());
            default:
                return GL_CALL(change, among({GL_BLEND, GL_DEPTH_TEST, GL_STENCIL_TEST,
                                              GL_SCISSOR_TEST, GL_CULL_FACE, GL_SAMPLE_COVERAGE}));
        }
    }

    void draw() {
        const GLenum mode = among({GL_TRIANGLES, GL_TRIANGLE_FAN, GL_LINE_LOOP, GL_POINTS});
        const GLsizei count = dice_.integer(-1, 12);
        const GLsizei instances = dice_.one_in(4) ? dice_.integer(-1, 3) : 1;
        static std::vector<GLubyte> pixels(1 << 16);
        switch (dice_.integer(0, 9)) {
            case 0: return glClear(among({GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT}));
            case 1:
                return GL_CALL(glReadnPixelsKHR, number(20), number(20), number(20), number(20),
                               pixel_format(), pixel_type(), pixels.size(), pixels.data());
            case 2:
            case 3:
            case 4:
                return GL_CALL(glDrawElementsInstancedEXT, mode, count,
                               dice_.among({GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT,
                                            client_arrays_ ? GL_FLOAT : GL_UNSIGNED_INT}),
                               pointer(GL_ELEMENT_ARRAY_BUFFER_BINDING), instances);
            default:
                return glDrawArraysInstancedEXT(
                    mode, client_arrays_ ? size(20) & 0xFFFF : number(20), count, instances);
        }
    }

private:
    GLenum among(std::initializer_list<GLenum> right) {
        return dice_.one_in(24) ? dice_.word() >> 16 : dice_.among(right);
    }
    GLuint name() { return dice_.integer(0, 4); }
    GLint number(int most) { return dice_.whole_number(0, most); }
    /// Small, or past every limit.
    GLsizei size(int most) {
        return dice_.one_in(24) ? dice_.among({-1, 16385}) : dice_.integer(0, most);
    }
    float real() { return dice_.number(-0.25f, 1.25f); }

    const void* data() {
        const auto* const memory = static_cast<const float*>(client_memory());
        return dice_.one_in(8) ? nullptr : memory + dice_.byte();
    }
    /// An offset if a buffer is bound there.
    const void* pointer(GLenum binding) {
        if (integer_of(binding) != 0) return std::bit_cast<const void*>(std::ptrdiff_t{number(32)});
        return client_arrays_ || binding != GL_ARRAY_BUFFER_BINDING ? data() : nullptr;
    }

    GLenum image_target() {
        return dice_.one_in(4) ? GLenum{GL_TEXTURE_CUBE_MAP_POSITIVE_X} + number(5) : GL_TEXTURE_2D;
    }
    GLenum pixel_format() {
        return among({GL_RGBA, GL_RGBA, GL_RGBA, GL_RGB, GL_LUMINANCE, GL_BGRA_EXT, GL_RG_EXT,
                      GL_SRGB_ALPHA_EXT, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL_OES});
    }
    GLenum pixel_type() {
        if (dice_.one_in(2)) return GL_UNSIGNED_BYTE;
        return among({GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_4_4_4_4, GL_FLOAT,
                      GL_HALF_FLOAT_OES, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT_24_8_OES});
    }

    void delete_one(void (*function)(GLsizei, const GLuint*)) {
        const GLuint doomed = dice_.one_in(4) ? name() : 0;
        function(dice_.integer(-1, 1), &doomed);
    }
    void map_and_write(GLenum target) {
        void* const memory =
            GL_CALL(glMapBufferRangeEXT, target, number(64), 1, among({GL_MAP_WRITE_BIT_EXT}));
        if (memory == nullptr) return;
        *static_cast<GLubyte*>(memory) = dice_.byte();
        glUnmapBufferOES(target);
    }

    Choices& dice_;
    bool client_arrays_;
};

}  // namespace

void make_objects() {
    use_fragment_shader(
        "uniform samplerCube sky; uniform vec4 tints[2];"
        "void main() { gl_FragColor = textureCube(sky, v.xyz) * tints[0] + tints[1] + v; }");
    use_fragment_shader(
        "void main() { gl_FragData[0] = v; gl_FragData[1] = gl_FragData[2] = -v;"
        "gl_FragData[3] = v; if (v.x < -0.5) discard; }",
        "GL_EXT_draw_buffers");
    show_texture();
    std::array<GLuint, 3> arrays{};
    glGenVertexArraysOES(3, arrays.data());
    const auto* const numbers = static_cast<const float*>(client_memory());
    for (const GLenum format : {GL_DEPTH_COMPONENT16, GL_STENCIL_INDEX8, GL_DEPTH24_STENCIL8_OES}) {
        const GLuint texture = new_texture();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, numbers);
        new_framebuffer();
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        new_renderbuffer(
            format, format == GL_STENCIL_INDEX8 ? GL_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT, 16);
        new_buffer(GL_ARRAY_BUFFER, std::vector(numbers + texture, numbers + 1100));
    }
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    for (const GLuint index : {0, 1}) {
        glVertexAttribPointer(index, 3 + static_cast<GLint>(index), GL_FLOAT, GL_FALSE, 0, nullptr);
        glEnableVertexAttribArray(index);
    }
}

void make_random_call(Choices& choices, bool client_arrays) {
    Caller caller(choices, client_arrays);
    const auto kind = choices.among(
        {&Caller::change_buffers, &Caller::change_attributes, &Caller::change_textures,
         &Caller::change_images, &Caller::change_framebuffers, &Caller::change_programs,
         &Caller::change_state, &Caller::draw, &Caller::draw, &Caller::draw});
    (caller.*kind)();
}

}  // namespace rastrum::test
