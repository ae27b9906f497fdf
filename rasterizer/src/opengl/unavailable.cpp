#include "core/renderer.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail {

std::shared_ptr<Renderer> make_opengl_renderer() {
    throw Error("this build of Rastrum has no OpenGL back end");
}

}  // namespace rastrum::detail
