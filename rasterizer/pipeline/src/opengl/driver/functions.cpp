#include "opengl/driver/functions.hpp"

#include <cstring>
#include <internal/system.hpp>

#include "opengl/unavailable.hpp"

namespace rastrum::detail::opengl {
namespace {

EglFunctions loaded_egl{};
GlFunctions loaded_gl{};

/// The back end is there to check Rastrum against somebody else's work.
void refuse_own_library(PFNEGLQUERYSTRINGPROC query_string) {
    const char* const version = query_string ? query_string(EGL_NO_DISPLAY, EGL_VERSION) : nullptr;
    if (version == nullptr || std::strstr(version, "Rastrum") == nullptr) return;
    throw_unavailable(
        "the libEGL that is loaded is Rastrum's own, which would compare Rastrum with itself; "
        "run without `rastrum exec` or rastrum::gles");
}

}  // namespace

const EglFunctions& egl = loaded_egl;
const GlFunctions& gl = loaded_gl;

void load_functions() {
    const system::Library epoxy{"libepoxy.so.0"};
    if (!epoxy) throw_unavailable("libepoxy.so.0 is missing (package libepoxy0)");
    const auto has_egl =
        reinterpret_cast<decltype(&epoxy_has_egl)>(epoxy.address_of("epoxy_has_egl"));
    if (has_egl == nullptr || !has_egl()) {
        throw_unavailable("EGL is missing (packages libegl1 and libgl1-mesa-dri)");
    }

    // Epoxy's own stubs abort when a function is missing, and race when threads first call them.
    const auto& address_of =
        *static_cast<PFNEGLGETPROCADDRESSPROC*>(epoxy.address_of("epoxy_eglGetProcAddress"));
    refuse_own_library(reinterpret_cast<PFNEGLQUERYSTRINGPROC>(address_of("eglQueryString")));
    const auto load = [&]<class Function>(Function& function, const char* name) {
        function = reinterpret_cast<Function>(address_of(name));
        if (function == nullptr) throw_unavailable(std::string("EGL does not provide ") + name);
    };
#define RASTRUM_LOAD_EGL(name) load(loaded_egl.name, "egl" #name);
#define RASTRUM_LOAD_GL(name) load(loaded_gl.name, "gl" #name);
    RASTRUM_EGL_FUNCTIONS(RASTRUM_LOAD_EGL)
    RASTRUM_GL_FUNCTIONS(RASTRUM_LOAD_GL)
#undef RASTRUM_LOAD_EGL
#undef RASTRUM_LOAD_GL
}

}  // namespace rastrum::detail::opengl
