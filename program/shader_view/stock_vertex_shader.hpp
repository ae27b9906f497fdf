#pragma once

#include <rastrum/glsl_type.hpp>
#include <set>
#include <string>
#include <vector>

namespace rastrum::app {

/// The text of a vertex shader that writes these varyings. With a camera they are in world space;
/// without one the vertices are in clip space already. Those that no convention names are zero,
/// and are added to `unknown`.
[[nodiscard]] std::string stock_vertex_shader(int version,
                                              const std::vector<GlslVariable>& varyings,
                                              const std::set<std::string>& flat_names,
                                              bool with_camera, std::vector<GlslVariable>& unknown);

}  // namespace rastrum::app
