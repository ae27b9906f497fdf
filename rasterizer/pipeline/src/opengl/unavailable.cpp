// Stands in for the folder driver/ in a build without OpenGL.
#ifndef RASTRUM_HAS_OPENGL
#include "opengl/unavailable.hpp"

#include <internal/system.hpp>

#include "core/renderer.hpp"
#include "rastrum/opengl.hpp"

namespace rastrum {

std::shared_ptr<detail::Renderer> detail::make_opengl_renderer() {
    if (system::family() == system::Family::windows) {
        opengl::throw_unavailable("it is not built for Windows, which has no EGL");
    }
    opengl::throw_unavailable(
        "this build has none; install libepoxy-dev and configure with -DRASTRUM_OPENGL=ON");
}

std::vector<GlslProgram> compiled_programs(const Device& /*device*/) { return {}; }

}  // namespace rastrum
#endif
