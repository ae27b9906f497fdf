// From the state of a context to one draw of the pipeline.

#include "core/access.hpp"
#include "core/feedback.hpp"
#include "gl/context.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

/// What a sampler reads in place of the texture: nothing if that is incomplete, and a copy if the
/// draw changes it.
std::optional<MipChain> stand_in_for(Context& gl, const char* function,
                                     const TextureObject& texture, const compiler::Uniform& sampler,
                                     const Framebuffer& target) {
    const std::string& reason = texture.incompleteness(detail::uses_mipmaps(texture.sampling.min));
    if (!reason.empty()) {
        gl.warn(function, {"lookups in ", sampler.name, " are black, because texture ",
                           texture.name, " is incomplete: ", reason});
        return MipChain{};
    }
    const Surface& base = texture.image({}).surface;
    if (!detail::is_feedback_loop(*detail::Access::storage(base), texture.sampling,
                                  *detail::Access::target(target))) {
        return std::nullopt;
    }
    gl.warn(function, {sampler.name, " reads texture ", texture.name,
                       ", which is attached to the framebuffer; that is undefined, and here gives "
                       "the texture as it was before the draw"});
    return texture.copy_of_chain();
}

/// The program's samplers hold their textures only for as long as this lives.
class BoundSamplers {
public:
    explicit BoundSamplers(LinkedProgram& program) : program_(program) {}
    BoundSamplers(const BoundSamplers&) = delete;
    BoundSamplers& operator=(const BoundSamplers&) = delete;
    ~BoundSamplers() { program_.values.samplers = program_.executable->initial_values.samplers; }

    void bind(Context& gl, const char* function, const Framebuffer& target) {
        for (const LinkedProgram::Element& element : program_.samplers) {
            const compiler::Uniform& uniform = *element.uniform;
            const bool is_cube = uniform.type.kind == GlslType::Kind::sampler_cube;
            const TextureObject& texture =
                *gl.units[program_.values.words[element.word()]][is_cube];
            const std::optional<MipChain> stand_in =
                stand_in_for(gl, function, texture, uniform, target);
            const MipChain& chain = stand_in ? *stand_in : texture.chain();
            compiler::AnySampler& sampler =
                program_.values.samplers[uniform.sampler + element.index];
            if (is_cube) sampler = SamplerCube(chain.cube, texture.sampling);
            if (!is_cube) sampler = Sampler2D(chain.flat, texture.sampling);
        }
    }

private:
    LinkedProgram& program_;
};

/// KHR_debug's names for where the draw is and for its program.
std::string draw_label(const Context& gl) {
    const std::string& group = gl.debug_log.group_name();
    const std::string& program = gl.program->label;
    return group.empty() || program.empty() ? group + program : group + ": " + program;
}

void draw(Context& gl, const char* function, GLenum mode, const VertexRequest& request) {
    // Check what does not depend on the program.
    const Mode primitives = modes.parse("mode", mode);
    require_not_negative("first", request.first);
    require_not_negative("count", request.count);
    require_not_negative("primcount", request.instances);
    const Target target = gl.target();
    if (!gl.program) return gl.warn(function, {"nothing is drawn, because no program is in use"});
    LinkedProgram& program = *gl.program->linked;
    if (const std::string conflict = program.sampler_conflict(); !conflict.empty()) {
        refuse(GL_INVALID_OPERATION, {conflict});
    }
    if (request.count == 0 || request.instances == 0) {
        return gl.warn(function, {"nothing is drawn, because ",
                                  request.count == 0 ? "count" : "primcount", " is 0"});
    }

    // Gather the vertices, the textures and the uniforms.
    const VertexInput input = gather_vertices(request, *gl.vertex_array, gl.constants, program);
    BoundSamplers samplers(program);
    samplers.bind(gl, function, target.framebuffer);
    const compiler::BoundProgram shaders(program.executable, program.values, gl.state.depth_range);

    // Hand them to the pipeline with the state.
    DrawState state = gl.state.for_draw(target);
    state.label = draw_label(gl);
    state.mode = primitives;
    state.first = input.first;
    state.count = request.count;
    state.instances = request.instances;
    const auto submit = [&] {
        detail::Access::submit(target.framebuffer, shaders.program(), input.array,
                               input.indices ? &input.indices : nullptr, state);
    };
    if (listener() == nullptr) return submit();
    listener()->on_draw(function, target.framebuffer, submit);
}

VertexRequest indexed(GLsizei count, GLenum type, const void* indices, GLsizei instances) {
    return {.count = count,
            .instances = instances,
            .index_size = std::size_t{1} << place_among(index_types, "type", type),
            .indices = indices};
}

/// ANGLE_instanced_arrays has this one rule more than EXT_instanced_arrays.
void require_array_per_vertex(const Context& gl) {
    const auto is_per_vertex = [](const AttributeArray& array) {
        return array.enabled && array.divisor == 0;
    };
    if (std::ranges::any_of(gl.vertex_array->arrays, is_per_vertex)) return;
    refuse(GL_INVALID_OPERATION, {"no enabled attribute array has a divisor of 0; one must"});
}

}  // namespace

void glClear(GLbitfield mask) {
    call(__func__, [&](Context& gl) {
        if ((mask & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)) != 0) {
            refuse(GL_INVALID_VALUE, {"mask is ", Hex{mask}, "; it may have only the bits of the ",
                                      "color, depth and stencil buffers"});
        }
        const Target target = gl.target();
        target.framebuffer.clear(gl.state.for_clear(target, mask));
    });
}

void glDrawArrays(GLenum mode, GLint first, GLsizei count) {
    const char* const function = __func__;
    call(function, [&](Context& gl) { draw(gl, function, mode, {first, count}); });
}

void glDrawElements(GLenum mode, GLsizei count, GLenum type, const void* indices) {
    const char* const function = __func__;
    call(function,
         [&](Context& gl) { draw(gl, function, mode, indexed(count, type, indices, 1)); });
}

void glDrawArraysInstancedEXT(GLenum mode, GLint start, GLsizei count, GLsizei primcount) {
    const char* const function = __func__;
    call(function, [&](Context& gl) { draw(gl, function, mode, {start, count, primcount}); });
}

void glDrawElementsInstancedEXT(GLenum mode, GLsizei count, GLenum type, const void* indices,
                                GLsizei primcount) {
    const char* const function = __func__;
    call(function,
         [&](Context& gl) { draw(gl, function, mode, indexed(count, type, indices, primcount)); });
}

void glDrawArraysInstancedANGLE(GLenum mode, GLint first, GLsizei count, GLsizei primcount) {
    const char* const function = __func__;
    call(function, [&](Context& gl) {
        require_array_per_vertex(gl);
        draw(gl, function, mode, {first, count, primcount});
    });
}

void glDrawElementsInstancedANGLE(GLenum mode, GLsizei count, GLenum type, const void* indices,
                                  GLsizei primcount) {
    const char* const function = __func__;
    call(function, [&](Context& gl) {
        require_array_per_vertex(gl);
        draw(gl, function, mode, indexed(count, type, indices, primcount));
    });
}

/// Whatever could see a result finishes the draws first, so none needs to start sooner.
void glFlush() {
    call(__func__, [](Context& /*gl*/) {});
}

void glFinish() {
    call(__func__, [](Context& /*gl*/) { device().finish(); });
}
