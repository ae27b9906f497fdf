#include <optional>

#include "core/access.hpp"
#include "core/render_target.hpp"
#include "gl/calls/values.hpp"
#include "gl/context.hpp"
#include "gl/entry_points.hpp"
#include "stages/viewport.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

/// Each of the functions below knows one group of names, and has no answer for the others.
using Answer = std::optional<Values>;

Answer query_limit(GLenum pname) {
    switch (pname) {
        case GL_MAX_VERTEX_ATTRIBS: return shader_limits.vertex_attributes;
        case GL_MAX_VERTEX_UNIFORM_VECTORS: return shader_limits.vertex_uniform_vectors;
        case GL_MAX_FRAGMENT_UNIFORM_VECTORS: return shader_limits.fragment_uniform_vectors;
        case GL_MAX_VARYING_VECTORS: return shader_limits.varying_vectors;
        case GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS: return shader_limits.vertex_texture_units;
        case GL_MAX_TEXTURE_IMAGE_UNITS: return shader_limits.fragment_texture_units;
        case GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS: return shader_limits.combined_texture_units;
        case GL_MAX_DRAW_BUFFERS_EXT: return shader_limits.draw_buffers;
        case GL_MAX_COLOR_ATTACHMENTS_EXT: return limits::color_attachments;
        case GL_MAX_TEXTURE_SIZE:
        case GL_MAX_RENDERBUFFER_SIZE: return limits::image_size;
        case GL_MAX_CUBE_MAP_TEXTURE_SIZE: return limits::cube_size;
        case GL_MAX_VIEWPORT_DIMS: return Values(limits::image_size, limits::image_size);
        case GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT: return limits::anisotropy;
        case GL_ALIASED_POINT_SIZE_RANGE: return Values(1, limits::point_size);
        case GL_ALIASED_LINE_WIDTH_RANGE: return Values(1, limits::line_width);
        case GL_SUBPIXEL_BITS: return detail::subpixel_bits;
        case GL_NUM_COMPRESSED_TEXTURE_FORMATS: return 1;
        case GL_COMPRESSED_TEXTURE_FORMATS: return GL_ETC1_RGB8_OES;
        case GL_NUM_SHADER_BINARY_FORMATS:
        // Not in OpenGL ES 2.0, but Mesa answers it, and programs ask without looking for errors.
        case GL_MAX_CLIP_DISTANCES_EXT: return 0;
        case GL_SHADER_BINARY_FORMATS: return Values();
        case GL_SHADER_COMPILER: return true;
        case GL_MAX_LABEL_LENGTH_KHR:
        case GL_MAX_DEBUG_MESSAGE_LENGTH_KHR: return DebugLog::longest_text;
        case GL_MAX_DEBUG_LOGGED_MESSAGES_KHR: return DebugLog::most_messages;
        case GL_MAX_DEBUG_GROUP_STACK_DEPTH_KHR: return DebugLog::most_groups;
        default: return std::nullopt;
    }
}

Answer query_context(Context& gl, GLenum pname) {
    const auto& messages = gl.debug_log.stored;
    switch (pname) {
        case GL_ARRAY_BUFFER_BINDING: return name_of(gl.array_buffer);
        case GL_ELEMENT_ARRAY_BUFFER_BINDING: return name_of(gl.vertex_array->indices);
        case GL_VERTEX_ARRAY_BINDING_OES: return name_of(gl.vertex_array);
        case GL_ACTIVE_TEXTURE: return GL_TEXTURE0 + gl.active_unit;
        case GL_TEXTURE_BINDING_2D: return name_of(gl.texture(TextureKind::flat));
        case GL_TEXTURE_BINDING_CUBE_MAP: return name_of(gl.texture(TextureKind::cube));
        case GL_RENDERBUFFER_BINDING: return name_of(gl.renderbuffer);
        case GL_FRAMEBUFFER_BINDING: return name_of(gl.framebuffer);
        case GL_CURRENT_PROGRAM: return name_of(gl.program);
        case GL_DEBUG_LOGGED_MESSAGES_KHR: return messages.size();
        case GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH_KHR:
            return messages.empty() ? 0 : messages.front().text.size() + 1;
        case GL_DEBUG_GROUP_STACK_DEPTH_KHR: return gl.debug_log.group_count();
        case GL_CONTEXT_ROBUST_ACCESS_KHR: return gl.robust_access;
        case GL_RESET_NOTIFICATION_STRATEGY_KHR:
            return gl.notifies_of_reset ? GL_LOSE_CONTEXT_ON_RESET_KHR
                                        : GL_NO_RESET_NOTIFICATION_KHR;
        default: break;
    }
    if (const bool* const enabled = gl.state.enabled.find(pname)) return *enabled;
    if (const GLint* const setting = gl.pixel_setting(pname)) return *setting;
    return std::nullopt;
}

Answer query_state(const FixedState& state, GLenum pname) {
    const auto box = [](const Rect& r) { return Values(r.x, r.y, r.width, r.height); };
    const auto color = [](const glm::vec4& c) { return Values(c.r, c.g, c.b, c.a).normalized(); };
    const ColorMask& mask = state.color_mask;
    switch (pname) {
        case GL_VIEWPORT: return box(state.viewport);
        case GL_DEPTH_RANGE:
            return Values(state.depth_range.near, state.depth_range.far).normalized();
        case GL_CULL_FACE_MODE: return faces[state.culled];
        case GL_FRONT_FACE: return windings[state.front_face];
        case GL_LINE_WIDTH: return state.line_width;
        case GL_POLYGON_OFFSET_FACTOR: return state.polygon_offset.factor;
        case GL_POLYGON_OFFSET_UNITS: return state.polygon_offset.units;
        case GL_SCISSOR_BOX: return box(state.scissor);
        case GL_SAMPLE_COVERAGE_VALUE: return state.sample_coverage.value;
        case GL_SAMPLE_COVERAGE_INVERT: return state.sample_coverage.invert;
        case GL_DEPTH_FUNC: return comparisons[state.depth.compare];
        case GL_DEPTH_WRITEMASK: return state.depth.write;
        case GL_BLEND_SRC_RGB: return blend_factors[state.blend.source];
        case GL_BLEND_DST_RGB: return blend_factors[state.blend.destination];
        case GL_BLEND_SRC_ALPHA: return blend_factors[*state.blend.alpha_source];
        case GL_BLEND_DST_ALPHA: return blend_factors[*state.blend.alpha_destination];
        case GL_BLEND_EQUATION_RGB: return blend_equations[state.blend.equation];
        case GL_BLEND_EQUATION_ALPHA: return blend_equations[*state.blend.alpha_equation];
        case GL_BLEND_COLOR: return color(state.blend.constant);
        case GL_COLOR_WRITEMASK: return Values(mask.red, mask.green, mask.blue, mask.alpha);
        case GL_COLOR_CLEAR_VALUE: return color(state.clear_color);
        case GL_DEPTH_CLEAR_VALUE: return Values(state.clear_depth).normalized();
        case GL_STENCIL_CLEAR_VALUE: return state.clear_stencil;
        case GL_GENERATE_MIPMAP_HINT: return state.mipmap_hint;
        case GL_FRAGMENT_SHADER_DERIVATIVE_HINT_OES: return state.derivative_hint;
        default: return std::nullopt;
    }
}

Answer query_stencil(const StencilFace& front, const StencilFace& back, GLenum pname) {
    switch (pname) {
        case GL_STENCIL_FUNC: return comparisons[front.test.compare];
        case GL_STENCIL_REF: return front.test.reference;
        case GL_STENCIL_VALUE_MASK: return front.read_mask;
        case GL_STENCIL_WRITEMASK: return front.write_mask;
        case GL_STENCIL_FAIL: return stencil_operations[front.test.fail];
        case GL_STENCIL_PASS_DEPTH_FAIL: return stencil_operations[front.test.depth_fail];
        case GL_STENCIL_PASS_DEPTH_PASS: return stencil_operations[front.test.pass];
        case GL_STENCIL_BACK_FUNC: return comparisons[back.test.compare];
        case GL_STENCIL_BACK_REF: return back.test.reference;
        case GL_STENCIL_BACK_VALUE_MASK: return back.read_mask;
        case GL_STENCIL_BACK_WRITEMASK: return back.write_mask;
        case GL_STENCIL_BACK_FAIL: return stencil_operations[back.test.fail];
        case GL_STENCIL_BACK_PASS_DEPTH_FAIL: return stencil_operations[back.test.depth_fail];
        case GL_STENCIL_BACK_PASS_DEPTH_PASS: return stencil_operations[back.test.pass];
        default: return std::nullopt;
    }
}

/// All 0 for a framebuffer that is incomplete.
struct BufferBits {
    explicit BufferBits(const Context& gl) {
        if (gl.framebuffer_status().code != GL_FRAMEBUFFER_COMPLETE) return;
        const Target target = gl.target();
        const detail::RenderTarget& own = *detail::Access::target(target.framebuffer);
        if (!gl.framebuffer || gl.framebuffer->attachments[0].image() != nullptr) {
            color = color_bits(gl.framebuffer ? gl.color_to_read().format()
                                              : own.colors[0].storage->format);
        }
        if (target.has_depth) depth = depth_bits(own.depth.storage->format);
        if (target.has_stencil) stencil = 8;
        if (own.samples > 1) samples = own.samples;
    }

    glm::ivec4 color{0};
    int depth = 0;
    int stencil = 0;
    int samples = 0;
};

Answer query_framebuffer(const Context& gl, GLenum pname) {
    if (const GLenum index = pname - GL_DRAW_BUFFER0_EXT; index < limits::color_attachments) {
        if (!gl.framebuffer) return index == 0 && gl.draws_to_surface ? GL_BACK : GL_NONE;
        return gl.framebuffer->draws_to[index] ? attachment_points[index].value : GL_NONE;
    }
    const auto read_format = [&] {
        if (gl.framebuffer_status().code != GL_FRAMEBUFFER_COMPLETE) {
            refuse(GL_INVALID_OPERATION, {"an incomplete framebuffer has no format to read in"});
        }
        return own_read_format(gl.color_to_read().format());
    };
    switch (pname) {
        case GL_RED_BITS: return BufferBits(gl).color.r;
        case GL_GREEN_BITS: return BufferBits(gl).color.g;
        case GL_BLUE_BITS: return BufferBits(gl).color.b;
        case GL_ALPHA_BITS: return BufferBits(gl).color.a;
        case GL_DEPTH_BITS: return BufferBits(gl).depth;
        case GL_STENCIL_BITS: return BufferBits(gl).stencil;
        case GL_SAMPLES: return BufferBits(gl).samples;
        case GL_SAMPLE_BUFFERS: return BufferBits(gl).samples > 0;
        case GL_IMPLEMENTATION_COLOR_READ_FORMAT: return read_format()[0];
        case GL_IMPLEMENTATION_COLOR_READ_TYPE: return read_format()[1];
        default: return std::nullopt;
    }
}

Values query(Context& gl, GLenum pname) {
    Answer answer = query_limit(pname);
    if (!answer) answer = query_context(gl, pname);
    if (!answer) answer = query_state(gl.state, pname);
    if (!answer) answer = query_stencil(gl.state.front_stencil, gl.state.back_stencil, pname);
    if (!answer) answer = query_framebuffer(gl, pname);
    if (answer) return *answer;
    refuse(GL_INVALID_ENUM, {"pname is ", Hex{pname}, ", which is no state of OpenGL ES 2.0 or of ",
                             "an extension that Rastrum has"});
}

/// The same on every machine, so that a program that shows them draws the same picture.
const char* string_named(GLenum name) {
    switch (name) {
        case GL_VENDOR:
        case GL_RENDERER: return "Rastrum";
        case GL_VERSION: return "OpenGL ES 2.0 Rastrum " RASTRUM_VERSION;
        case GL_SHADING_LANGUAGE_VERSION: return "OpenGL ES GLSL ES 1.00";
        case GL_EXTENSIONS: return extensions;
        default: return nullptr;
    }
}

GLenum reset_status() {
    Context* const gl = current_context();
    const Lock lock;
    if (gl == nullptr || !gl->shared->lost || !gl->notifies_of_reset) return GL_NO_ERROR;
    // It is told once; after that, the reset is complete and a new context may be made.
    return std::exchange(gl->reset_was_queried, true) ? GL_NO_ERROR : GL_UNKNOWN_CONTEXT_RESET_KHR;
}

}  // namespace

void glGetBooleanv(GLenum pname, GLboolean* data) {
    call(__func__, [&](Context& gl) { query(gl, pname).write("data", data); });
}
void glGetIntegerv(GLenum pname, GLint* data) {
    call(__func__, [&](Context& gl) { query(gl, pname).write("data", data); });
}
void glGetFloatv(GLenum pname, GLfloat* data) {
    call(__func__, [&](Context& gl) { query(gl, pname).write("data", data); });
}

// The rest work in a lost context too.
const GLubyte* glGetString(GLenum name) {
    const char* const text = current_context() != nullptr ? string_named(name) : nullptr;
    if (text != nullptr) return reinterpret_cast<const GLubyte*>(text);
    call(__func__, [&](Context& /*gl*/) {
        refuse(GL_INVALID_ENUM, {"name is ", Hex{name}, ", which is not that of a string"});
    });
    return nullptr;
}

GLenum glGetError() {
    Context* const gl = current_context();
    const Lock lock;
    return gl == nullptr ? GL_NO_ERROR : std::exchange(gl->error, GL_NO_ERROR);
}

GLenum glGetGraphicsResetStatusKHR() { return reset_status(); }
GLenum glGetGraphicsResetStatusEXT() { return reset_status(); }
