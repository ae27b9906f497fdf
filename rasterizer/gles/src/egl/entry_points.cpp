// Finding functions by name, for programs and for libGLESv2.

#include "gl/entry_points.hpp"

#include <string_view>

#include "egl/call.hpp"
#include "forwarding/table.hpp"

namespace rastrum::egl {
namespace {

// clang-format off
#define RASTRUM_EGL_ENTRY_POINTS(X)                                                                \
    X(eglBindAPI) X(eglBindTexImage) X(eglChooseConfig) X(eglClientWaitSync)                       \
    X(eglClientWaitSyncKHR) X(eglCopyBuffers) X(eglCreateContext) X(eglCreateImage)                \
    X(eglCreatePbufferFromClientBuffer) X(eglCreatePbufferSurface) X(eglCreatePixmapSurface)       \
    X(eglCreatePlatformPixmapSurface) X(eglCreatePlatformPixmapSurfaceEXT)                         \
    X(eglCreatePlatformWindowSurface) X(eglCreatePlatformWindowSurfaceEXT) X(eglCreateSync)        \
    X(eglCreateSyncKHR) X(eglCreateWindowSurface) X(eglDestroyContext) X(eglDestroyImage)          \
    X(eglDestroySurface) X(eglDestroySync) X(eglDestroySyncKHR) X(eglGetConfigAttrib)              \
    X(eglGetConfigs) X(eglGetCurrentContext) X(eglGetCurrentDisplay) X(eglGetCurrentSurface)       \
    X(eglGetDisplay) X(eglGetError) X(eglGetPlatformDisplay) X(eglGetPlatformDisplayEXT)           \
    X(eglGetProcAddress) X(eglGetSyncAttrib) X(eglGetSyncAttribKHR) X(eglInitialize)               \
    X(eglMakeCurrent) X(eglQueryAPI) X(eglQueryContext) X(eglQueryString) X(eglQuerySurface)       \
    X(eglReleaseTexImage) X(eglReleaseThread) X(eglSurfaceAttrib) X(eglSwapBuffers)                \
    X(eglSwapInterval) X(eglTerminate) X(eglWaitClient) X(eglWaitGL) X(eglWaitNative)              \
    X(eglWaitSync) X(eglWaitSyncKHR) X(eglCreateImageKHR) X(eglDestroyImageKHR)
// clang-format on

gles::EntryPoint find_function(std::string_view name) {
#define RASTRUM_RETURN_IF_NAMED(function) \
    if (name == #function) return reinterpret_cast<gles::EntryPoint>(function);
    RASTRUM_EGL_ENTRY_POINTS(RASTRUM_RETURN_IF_NAMED)
#undef RASTRUM_RETURN_IF_NAMED
    return gles::find_entry_point(name);
}

}  // namespace

extern "C" {

gles::EntryPoint eglGetProcAddress(const char* procname) {
    return call(__func__, [&] { return find_function(procname != nullptr ? procname : ""); });
}

#define RASTRUM_ADDRESS(function) ::function,
constinit const ForwardedFunctions eglFunctionsOfGLESv2RASTRUM{
    RASTRUM_GL_CORE_FUNCTIONS(RASTRUM_ADDRESS)};
#undef RASTRUM_ADDRESS

}  // extern "C"

}  // namespace rastrum::egl
