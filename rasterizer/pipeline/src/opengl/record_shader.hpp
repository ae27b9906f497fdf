#pragma once

#include <span>

#include "rastrum/detail/erased_shader.hpp"
#include "recording/recording.hpp"

// Runs a generic shader on Symbols. Attribute k is named ak and varying k is named vk.
namespace rastrum::detail::opengl {

/// The point size is left out unless the draw is of points.
[[nodiscard]] Recording record_vertex_shader(const Program& program,
                                             std::span<const Field> attributes, bool draws_points);

[[nodiscard]] Recording record_fragment_shader(const Program& program);

}  // namespace rastrum::detail::opengl
