#pragma once

#include <optional>
#include <rastrum/glsl_type.hpp>

/// What people's shaders mean by the names of their inputs.
namespace rastrum::app {

/// What a uniform can ask for.
enum class Quantity {
    resolution,
    surface_size,  ///< GLSL Sandbox's plane, which is one unit high
    pixel_density,
    time,
    time_step,
    frame,
    frame_rate,
    date,
    sample_rate,
    channel_times,
    mouse,         ///< in pixels from the bottom left
    mouse_share,   ///< the same from 0 to 1
    mouse_clicks,  ///< Shadertoy's: where it was last dragged to, and from
    eye,
    model,
    view,
    projection,
    model_view,
    view_projection,
    model_view_projection,
    normals_to_world,
    normals_to_eye,
    normals,        ///< one of those two, as the shader's other matrices suggest
    model_picture,  ///< the base color map of a model's material
};

/// What an attribute can ask for, or a varying when the vertex shader is not the user's.
enum class VertexPart { position, normal, tangent, uv, color, surface_position };

/// Nothing for a name that no convention has, or with a type that does not suit its meaning.
[[nodiscard]] std::optional<Quantity> quantity_named(const GlslVariable& uniform);
[[nodiscard]] std::optional<VertexPart> vertex_part_named(const GlslVariable& input);

}  // namespace rastrum::app
