#include "opengl/capabilities.hpp"

#include <sstream>
#include <string>

#include "rastrum/error.hpp"

namespace rastrum::detail::opengl {

void Capabilities::check_filtering(const FormatInfo& texture) const {
    // Depth is filtered by way of floats.
    if (filters_floats || (texture.encoding != Encoding::float32 && !texture.is_depth())) return;
    throw Error("this OpenGL driver cannot filter a texture of format " +
                std::string(texture.name) + ": it lacks OES_texture_float_linear");
}

void Capabilities::check_blending(const FormatInfo& target) const {
    if (blends_floats || target.encoding != Encoding::float32) return;
    throw Error("this OpenGL driver cannot blend into format " + std::string(target.name) +
                ": it lacks EXT_float_blend");
}

void Capabilities::check_line_width(const DrawState& state) const {
    const bool draws_lines = state.mode > Mode::points && state.mode < Mode::triangles;
    if (!draws_lines || state.line_width <= widest_line) return;
    std::ostringstream message;
    message << "line_width is " << state.line_width << "; the limit of this OpenGL driver is "
            << widest_line;
    throw Error(message.str());
}

}  // namespace rastrum::detail::opengl
