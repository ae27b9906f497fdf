#pragma once

#include <array>

#include "core/draw.hpp"
#include "core/shader_arrays.hpp"
#include "stages/setup.hpp"

// The reference back end: the stage rules in order, one primitive and one fragment at a time.
namespace rastrum::detail::reference {

/// A vertex as the vertex shader, or clipping, leaves it.
struct ShadedVertex {
    glm::vec4 clip;
    float point_size;
    std::array<float, limits::varying_components> varyings;
};

/// A primitive that is ready to become fragments.
struct Primitive {
    PrimitiveKind kind;
    std::array<const ShadedVertex*, 3> vertices;
    WindowPrimitive<float> window;
    bool front_facing;
    Planes<float> planes;
};

/// One bit a sample.
using SampleMask = unsigned;

/// From vertices to covered pixels.
void draw_primitives(const Draw& draw);

/// From a covered pixel to the framebuffer.
void draw_fragment(const Draw& draw, const VaryingLayout& layout, const Primitive& primitive, int x,
                   int y, SampleMask covered);

}  // namespace rastrum::detail::reference
