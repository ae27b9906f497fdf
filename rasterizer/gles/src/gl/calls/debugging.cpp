// KHR_debug.

#include <cstring>

#include "gl/context.hpp"

using namespace rastrum::gles;

namespace {

// Each starts with GL_DONT_CARE, which only a selection may have.
// clang-format off
#define N RASTRUM_NAMED
constexpr std::array debug_sources{
    N(GL_DONT_CARE), N(GL_DEBUG_SOURCE_API_KHR), N(GL_DEBUG_SOURCE_WINDOW_SYSTEM_KHR),
    N(GL_DEBUG_SOURCE_SHADER_COMPILER_KHR), N(GL_DEBUG_SOURCE_OTHER_KHR),
    N(GL_DEBUG_SOURCE_THIRD_PARTY_KHR), N(GL_DEBUG_SOURCE_APPLICATION_KHR)};
constexpr std::array debug_types{
    N(GL_DONT_CARE), N(GL_DEBUG_TYPE_ERROR_KHR), N(GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR_KHR),
    N(GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR_KHR), N(GL_DEBUG_TYPE_PORTABILITY_KHR),
    N(GL_DEBUG_TYPE_PERFORMANCE_KHR), N(GL_DEBUG_TYPE_OTHER_KHR), N(GL_DEBUG_TYPE_MARKER_KHR),
    N(GL_DEBUG_TYPE_PUSH_GROUP_KHR), N(GL_DEBUG_TYPE_POP_GROUP_KHR)};
constexpr std::array debug_severities{
    N(GL_DONT_CARE), N(GL_DEBUG_SEVERITY_HIGH_KHR), N(GL_DEBUG_SEVERITY_MEDIUM_KHR),
    N(GL_DEBUG_SEVERITY_LOW_KHR), N(GL_DEBUG_SEVERITY_NOTIFICATION_KHR)};
constexpr std::array labeled_kinds{
    N(GL_BUFFER_KHR), N(GL_SHADER_KHR), N(GL_PROGRAM_KHR), N(GL_VERTEX_ARRAY_KHR), N(GL_TEXTURE),
    N(GL_RENDERBUFFER), N(GL_FRAMEBUFFER)};
#undef N
// clang-format on

/// A program may speak only for itself or a third party.
void check_own_source(GLenum source) {
    place_among(std::span(debug_sources).last(2), "source", source);
}

std::string debug_text(std::string_view argument, GLsizei length, const GLchar* text) {
    if (length != 0) require_pointer(argument, text);
    const std::size_t size = length < 0 ? std::strlen(text) : length;
    require_range("length", static_cast<std::int64_t>(size), 0, DebugLog::longest_text - 1);
    return {text, text + size};
}

Object& labeled_object(Context& gl, GLenum identifier, GLuint name) {
    const std::size_t kind = place_among(labeled_kinds, "identifier", identifier);
    const ShareGroup& shared = *gl.shared;
    const auto code = shared.programs.names.find(name);
    const std::array<std::shared_ptr<Object>, labeled_kinds.size()> objects{
        shared.buffers.find(name),
        std::dynamic_pointer_cast<ShaderObject>(code),
        std::dynamic_pointer_cast<ProgramObject>(code),
        gl.vertex_arrays.find(name),
        shared.textures.find(name),
        shared.renderbuffers.find(name),
        shared.framebuffers.find(name)};
    if (objects[kind]) return *objects[kind];
    refuse(GL_INVALID_VALUE,
           {"name is ", name, ", which is not that of a ", labeled_kinds[kind].name});
}

void refuse_sync_object(const char* function) {
    call(function, [](Context& /*gl*/) {
        refuse(GL_INVALID_VALUE, {"ptr is not a sync object; OpenGL ES 2.0 has none"});
    });
}

}  // namespace

void glDebugMessageCallbackKHR(GLDEBUGPROCKHR callback, const void* userParam) {
    call(__func__, [&](Context& gl) {
        gl.debug_log.callback = callback;
        gl.debug_log.callback_argument = userParam;
    });
}

void glGetPointervKHR(GLenum pname, void** params) {
    call(__func__, [&](Context& gl) {
        require_one_of("pname", pname,
                       {RASTRUM_NAMED(GL_DEBUG_CALLBACK_FUNCTION_KHR),
                        RASTRUM_NAMED(GL_DEBUG_CALLBACK_USER_PARAM_KHR)});
        require_pointer("params", params);
        *params = pname == GL_DEBUG_CALLBACK_FUNCTION_KHR
                      ? reinterpret_cast<void*>(gl.debug_log.callback)
                      : const_cast<void*>(gl.debug_log.callback_argument);
    });
}

void glDebugMessageControlKHR(GLenum source, GLenum type, GLenum severity, GLsizei count,
                              const GLuint* ids, GLboolean enabled) {
    call(__func__, [&](Context& gl) {
        place_among(debug_sources, "source", source);
        place_among(debug_types, "type", type);
        place_among(debug_severities, "severity", severity);
        const std::span listed = checked_array("count", count, "ids", ids);
        if (count > 0 &&
            (source == GL_DONT_CARE || type == GL_DONT_CARE || severity != GL_DONT_CARE)) {
            refuse(GL_INVALID_OPERATION,
                   {"count is ", count, "; ids need one source, one type and any severity"});
        }
        if (count == 0) gl.debug_log.control({source, type, severity, {}}, enabled != GL_FALSE);
        for (const GLuint id : listed) {
            gl.debug_log.control({source, type, severity, id}, enabled != GL_FALSE);
        }
    });
}

void glDebugMessageInsertKHR(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                             const GLchar* buf) {
    call(__func__, [&](Context& gl) {
        check_own_source(source);
        place_among(std::span(debug_types).subspan(1), "type", type);
        place_among(std::span(debug_severities).subspan(1), "severity", severity);
        gl.log({source, type, id, severity, debug_text("buf", length, buf)});
    });
}

GLuint glGetDebugMessageLogKHR(GLuint count, GLsizei bufSize, GLenum* sources, GLenum* types,
                               GLuint* ids, GLenum* severities, GLsizei* lengths,
                               GLchar* messageLog) {
    return ask<GLuint>(__func__, 0, [&](Context& gl) {
        if (messageLog != nullptr) require_not_negative("bufSize", bufSize);
        GLuint taken = 0;
        for (auto& stored = gl.debug_log.stored; taken < count && !stored.empty(); ++taken) {
            const DebugMessage& message = stored.front();
            const auto size = static_cast<GLsizei>(message.text.size() + 1);
            if (messageLog != nullptr) {
                if (size > bufSize) break;
                messageLog = std::copy_n(message.text.c_str(), size, messageLog);
                bufSize -= size;
            }
            if (sources != nullptr) sources[taken] = message.source;
            if (types != nullptr) types[taken] = message.type;
            if (ids != nullptr) ids[taken] = message.id;
            if (severities != nullptr) severities[taken] = message.severity;
            if (lengths != nullptr) lengths[taken] = size;
            stored.pop_front();
        }
        return taken;
    });
}

void glPushDebugGroupKHR(GLenum source, GLuint id, GLsizei length, const GLchar* message) {
    call(__func__, [&](Context& gl) {
        check_own_source(source);
        const DebugMessage pushed{source, GL_DEBUG_TYPE_PUSH_GROUP_KHR, id,
                                  GL_DEBUG_SEVERITY_NOTIFICATION_KHR,
                                  debug_text("message", length, message)};
        if (gl.debug_log.group_count() == DebugLog::most_groups) {
            refuse(GL_STACK_OVERFLOW_KHR,
                   {"groups may nest only ", DebugLog::most_groups, " deep"});
        }
        gl.debug_log.push_group(pushed);
        gl.log(pushed);
    });
}

void glPopDebugGroupKHR() {
    call(__func__, [&](Context& gl) {
        if (gl.debug_log.group_count() == 1) {
            refuse(GL_STACK_UNDERFLOW_KHR, {"no group has been pushed"});
        }
        DebugMessage popped = gl.debug_log.pop_group();
        popped.type = GL_DEBUG_TYPE_POP_GROUP_KHR;
        gl.log(std::move(popped));
    });
}

void glObjectLabelKHR(GLenum identifier, GLuint name, GLsizei length, const GLchar* label) {
    call(__func__, [&](Context& gl) {
        Object& object = labeled_object(gl, identifier, name);
        object.label = label == nullptr ? "" : debug_text("label", length, label);
    });
}

void glGetObjectLabelKHR(GLenum identifier, GLuint name, GLsizei bufSize, GLsizei* length,
                         GLchar* label) {
    call(__func__, [&](Context& gl) {
        const std::string& text = labeled_object(gl, identifier, name).label;
        copy_text(text, bufSize, length, label);
        if (label == nullptr && length != nullptr) *length = static_cast<GLsizei>(text.size());
    });
}

void glObjectPtrLabelKHR(const void* /*ptr*/, GLsizei /*length*/, const GLchar* /*label*/) {
    refuse_sync_object(__func__);
}
void glGetObjectPtrLabelKHR(const void* /*ptr*/, GLsizei /*bufSize*/, GLsizei* /*length*/,
                            GLchar* /*label*/) {
    refuse_sync_object(__func__);
}
