#pragma once

#define EGL_NO_X11
#include <epoxy/egl.h>
#include <epoxy/gl.h>

// Nothing is linked: a process loads libepoxy, EGL and the driver only when it first makes an
// OpenGL device. Calls are then written gl.Clear(...) and egl.MakeCurrent(...).
namespace rastrum::detail::opengl {

// clang-format off
#define RASTRUM_EGL_FUNCTIONS(F)                                                                  \
    F(BindAPI) F(CreateContext) F(DestroyContext) F(GetCurrentContext) F(GetCurrentDisplay)       \
    F(GetCurrentSurface) F(GetError) F(GetPlatformDisplayEXT) F(Initialize) F(MakeCurrent)        \
    F(QueryDevicesEXT)

#define RASTRUM_GL_FUNCTIONS(F)                                                                   \
    F(ActiveTexture) F(AttachShader) F(BindBuffer) F(BindFramebuffer) F(BindRenderbuffer)         \
    F(BindSampler) F(BindTexture) F(BlendColor) F(BlendEquationSeparate) F(BlendFuncSeparate)     \
    F(BlitFramebuffer) F(BufferData) F(CheckFramebufferStatus) F(Clear) F(ClearColor)             \
    F(ClearDepthf) F(ClearStencil) F(ColorMask) F(CompileShader) F(CreateProgram) F(CreateShader) \
    F(CullFace) F(DeleteBuffers) F(DeleteFramebuffers) F(DeleteProgram) F(DeleteRenderbuffers)    \
    F(DeleteShader) F(DeleteTextures) F(DepthFunc) F(DepthMask) F(DepthRangef) F(Disable)         \
    F(DisableVertexAttribArray) F(DrawArraysInstanced) F(DrawBuffers) F(DrawElementsInstanced)    \
    F(Enable) F(EnableVertexAttribArray) F(Finish) F(FramebufferRenderbuffer)                     \
    F(FramebufferTexture2D) F(FrontFace) F(GenBuffers) F(GenerateMipmap) F(GenFramebuffers)       \
    F(GenRenderbuffers) F(GenSamplers) F(GenTextures) F(GetActiveUniform) F(GetError)             \
    F(GetIntegerv) F(GetProgramInfoLog) F(GetProgramiv) F(GetShaderInfoLog) F(GetShaderiv)        \
    F(GetString) F(GetUniformLocation) F(LineWidth) F(LinkProgram) F(PixelStorei)                 \
    F(PolygonOffset) F(ReadPixels) F(RenderbufferStorageMultisample) F(SamplerParameteri)         \
    F(Scissor) F(ShaderSource) F(StencilFuncSeparate) F(StencilMaskSeparate) F(StencilOpSeparate) \
    F(TexImage2D) F(TexParameteri) F(TexSubImage2D) F(Uniform1fv) F(Uniform1i) F(Uniform2fv)      \
    F(Uniform3fv) F(Uniform4fv) F(UniformMatrix2fv) F(UniformMatrix2x3fv) F(UniformMatrix2x4fv)   \
    F(UniformMatrix3fv) F(UniformMatrix3x2fv) F(UniformMatrix3x4fv) F(UniformMatrix4fv)           \
    F(UniformMatrix4x2fv) F(UniformMatrix4x3fv) F(UseProgram) F(VertexAttrib4fv)                  \
    F(VertexAttribDivisor) F(VertexAttribPointer) F(Viewport) F(SampleCoverage)                   \
    F(Uniform1iv) F(Uniform2iv) F(Uniform3iv) F(Uniform4iv) F(Uniform1uiv) F(Uniform2uiv)         \
    F(Uniform3uiv) F(Uniform4uiv) F(VertexAttribI4iv) F(VertexAttribI4uiv) F(VertexAttribIPointer) \
    F(BindAttribLocation) F(GetFloatv)
// clang-format on

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name of a member
struct EglFunctions {
#define RASTRUM_DECLARE(name) decltype(epoxy_egl##name) name;
    RASTRUM_EGL_FUNCTIONS(RASTRUM_DECLARE)
#undef RASTRUM_DECLARE
};

struct GlFunctions {
#define RASTRUM_DECLARE(name) decltype(epoxy_gl##name) name;
    RASTRUM_GL_FUNCTIONS(RASTRUM_DECLARE)
#undef RASTRUM_DECLARE
};
// NOLINTEND(bugprone-macro-parentheses)

extern const EglFunctions& egl;
extern const GlFunctions& gl;

/// Fills both tables, or throws an Error that says what is missing. Call it once.
void load_functions();

}  // namespace rastrum::detail::opengl
