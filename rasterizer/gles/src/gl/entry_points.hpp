#pragma once

// What the library offers: its extensions, and its functions for macros to go through.
namespace rastrum::gles {

inline constexpr const char* extensions =
    "GL_ANGLE_instanced_arrays "
    "GL_EXT_blend_minmax "
    "GL_EXT_color_buffer_half_float "
    "GL_EXT_discard_framebuffer "
    "GL_EXT_draw_buffers "
    "GL_EXT_frag_depth "
    "GL_EXT_instanced_arrays "
    "GL_EXT_map_buffer_range "
    "GL_EXT_read_format_bgra "
    "GL_EXT_robustness "
    "GL_EXT_sRGB "
    "GL_EXT_shader_texture_lod "
    "GL_EXT_texture_filter_anisotropic "
    "GL_EXT_texture_format_BGRA8888 "
    "GL_EXT_texture_rg "
    "GL_EXT_unpack_subimage "
    "GL_KHR_debug "
    "GL_KHR_robustness "
    "GL_NV_fbo_color_attachments "
    "GL_OES_EGL_sync "
    "GL_OES_compressed_ETC1_RGB8_texture "
    "GL_OES_depth24 "
    "GL_OES_depth_texture "
    "GL_OES_depth_texture_cube_map "
    "GL_OES_element_index_uint "
    "GL_OES_fbo_render_mipmap "
    "GL_OES_mapbuffer "
    "GL_OES_packed_depth_stencil "
    "GL_OES_rgb8_rgba8 "
    "GL_OES_standard_derivatives "
    "GL_OES_surfaceless_context "
    "GL_OES_texture_float "
    "GL_OES_texture_float_linear "
    "GL_OES_texture_half_float "
    "GL_OES_texture_half_float_linear "
    "GL_OES_texture_npot "
    "GL_OES_vertex_array_object "
    "GL_OES_vertex_half_float";

}  // namespace rastrum::gles

// clang-format off
#define RASTRUM_GL_CORE_FUNCTIONS(X)                                                               \
    X(glActiveTexture) X(glAttachShader) X(glBindAttribLocation) X(glBindBuffer)                   \
    X(glBindFramebuffer) X(glBindRenderbuffer) X(glBindTexture) X(glBlendColor) X(glBlendEquation) \
    X(glBlendEquationSeparate) X(glBlendFunc) X(glBlendFuncSeparate) X(glBufferData)               \
    X(glBufferSubData) X(glCheckFramebufferStatus) X(glClear) X(glClearColor) X(glClearDepthf)     \
    X(glClearStencil) X(glColorMask) X(glCompileShader) X(glCompressedTexImage2D)                  \
    X(glCompressedTexSubImage2D) X(glCopyTexImage2D) X(glCopyTexSubImage2D) X(glCreateProgram)     \
    X(glCreateShader) X(glCullFace) X(glDeleteBuffers) X(glDeleteFramebuffers) X(glDeleteProgram)  \
    X(glDeleteRenderbuffers) X(glDeleteShader) X(glDeleteTextures) X(glDepthFunc) X(glDepthMask)   \
    X(glDepthRangef) X(glDetachShader) X(glDisable) X(glDisableVertexAttribArray) X(glDrawArrays)  \
    X(glDrawElements) X(glEnable) X(glEnableVertexAttribArray) X(glFinish) X(glFlush)              \
    X(glFramebufferRenderbuffer) X(glFramebufferTexture2D) X(glFrontFace) X(glGenBuffers)          \
    X(glGenerateMipmap) X(glGenFramebuffers) X(glGenRenderbuffers) X(glGenTextures)                \
    X(glGetActiveAttrib) X(glGetActiveUniform) X(glGetAttachedShaders) X(glGetAttribLocation)      \
    X(glGetBooleanv) X(glGetBufferParameteriv) X(glGetError) X(glGetFloatv)                        \
    X(glGetFramebufferAttachmentParameteriv) X(glGetIntegerv) X(glGetProgramiv)                    \
    X(glGetProgramInfoLog) X(glGetRenderbufferParameteriv) X(glGetShaderiv) X(glGetShaderInfoLog)  \
    X(glGetShaderPrecisionFormat) X(glGetShaderSource) X(glGetString) X(glGetTexParameterfv)       \
    X(glGetTexParameteriv) X(glGetUniformfv) X(glGetUniformiv) X(glGetUniformLocation)             \
    X(glGetVertexAttribfv) X(glGetVertexAttribiv) X(glGetVertexAttribPointerv) X(glHint)           \
    X(glIsBuffer) X(glIsEnabled) X(glIsFramebuffer) X(glIsProgram) X(glIsRenderbuffer)             \
    X(glIsShader) X(glIsTexture) X(glLineWidth) X(glLinkProgram) X(glPixelStorei)                  \
    X(glPolygonOffset) X(glReadPixels) X(glReleaseShaderCompiler) X(glRenderbufferStorage)         \
    X(glSampleCoverage) X(glScissor) X(glShaderBinary) X(glShaderSource) X(glStencilFunc)          \
    X(glStencilFuncSeparate) X(glStencilMask) X(glStencilMaskSeparate) X(glStencilOp)              \
    X(glStencilOpSeparate) X(glTexImage2D) X(glTexParameterf) X(glTexParameterfv)                  \
    X(glTexParameteri) X(glTexParameteriv) X(glTexSubImage2D) X(glUniform1f) X(glUniform1fv)       \
    X(glUniform1i) X(glUniform1iv) X(glUniform2f) X(glUniform2fv) X(glUniform2i) X(glUniform2iv)   \
    X(glUniform3f) X(glUniform3fv) X(glUniform3i) X(glUniform3iv) X(glUniform4f) X(glUniform4fv)   \
    X(glUniform4i) X(glUniform4iv) X(glUniformMatrix2fv) X(glUniformMatrix3fv)                     \
    X(glUniformMatrix4fv) X(glUseProgram) X(glValidateProgram) X(glVertexAttrib1f)                 \
    X(glVertexAttrib1fv) X(glVertexAttrib2f) X(glVertexAttrib2fv) X(glVertexAttrib3f)              \
    X(glVertexAttrib3fv) X(glVertexAttrib4f) X(glVertexAttrib4fv) X(glVertexAttribPointer)         \
    X(glViewport)

#define RASTRUM_GL_EXTENSION_FUNCTIONS(X)                                                          \
    X(glBindVertexArrayOES) X(glDebugMessageCallbackKHR) X(glDebugMessageControlKHR)               \
    X(glDebugMessageInsertKHR) X(glDeleteVertexArraysOES) X(glDiscardFramebufferEXT)               \
    X(glDrawArraysInstancedANGLE) X(glDrawArraysInstancedEXT) X(glDrawBuffersEXT)                  \
    X(glDrawElementsInstancedANGLE) X(glDrawElementsInstancedEXT) X(glFlushMappedBufferRangeEXT)   \
    X(glGenVertexArraysOES) X(glGetBufferPointervOES) X(glGetDebugMessageLogKHR)                   \
    X(glGetGraphicsResetStatusEXT) X(glGetGraphicsResetStatusKHR) X(glGetObjectLabelKHR)           \
    X(glGetObjectPtrLabelKHR) X(glGetPointervKHR) X(glGetnUniformfvEXT) X(glGetnUniformfvKHR)      \
    X(glGetnUniformivEXT) X(glGetnUniformivKHR) X(glIsVertexArrayOES) X(glMapBufferOES)            \
    X(glMapBufferRangeEXT) X(glObjectLabelKHR) X(glObjectPtrLabelKHR) X(glPopDebugGroupKHR)        \
    X(glPushDebugGroupKHR) X(glReadnPixelsEXT) X(glReadnPixelsKHR) X(glUnmapBufferOES)             \
    X(glVertexAttribDivisorANGLE) X(glVertexAttribDivisorEXT)
// clang-format on
