// Finding functions by name, for programs and for libGLESv2.

#include "gl/entry_points.hpp"

#include <string_view>

#include "egl/call.hpp"
#include "egl/entry_points.hpp"
#include "forwarding/table.hpp"

namespace rastrum::egl {
namespace {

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
