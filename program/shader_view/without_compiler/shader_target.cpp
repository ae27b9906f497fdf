#include "program/shader_view/shader_target.hpp"

namespace rastrum::app {

kit::SceneInfo ShaderTarget::load() { return blank(); }

kit::SceneInfo ShaderTarget::blank() const {
    throw Error(
        "this build cannot run GLSL: install glslang-dev and spirv-headers, and "
        "build again");
}

}  // namespace rastrum::app
