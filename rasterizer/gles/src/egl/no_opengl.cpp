// With this definition at hand, the linker leaves the OpenGL back end out of libEGL.

#include "core/renderer.hpp"
#include "opengl/unavailable.hpp"

std::shared_ptr<rastrum::detail::Renderer> rastrum::detail::make_opengl_renderer() {
    opengl::throw_unavailable("Rastrum's own OpenGL ES does not contain it");
}
