#pragma once

#include <rastrum/sampler.hpp>
#include <rastrum/state.hpp>
#include <rastrum/vertex_layout.hpp>

#include "gl/errors.hpp"

// OpenGL's names for the pipeline's enumerations.
namespace rastrum::gles {

// clang-format off
#define N RASTRUM_NAMED
inline constexpr Enumeration<Mode, 7> modes{{
    N(GL_POINTS), N(GL_LINES), N(GL_LINE_STRIP), N(GL_LINE_LOOP), N(GL_TRIANGLES),
    N(GL_TRIANGLE_STRIP), N(GL_TRIANGLE_FAN)}};

inline constexpr Enumeration<Winding, 2> windings{{N(GL_CCW), N(GL_CW)}};

enum class Faces { back, front, front_and_back };
inline constexpr Enumeration<Faces, 3> faces{{N(GL_BACK), N(GL_FRONT), N(GL_FRONT_AND_BACK)}};

inline constexpr Enumeration<Compare, 8> comparisons{{
    N(GL_NEVER), N(GL_LESS), N(GL_EQUAL), N(GL_LEQUAL), N(GL_GREATER), N(GL_NOTEQUAL), N(GL_GEQUAL),
    N(GL_ALWAYS)}};

inline constexpr Enumeration<StencilOp, 8> stencil_operations{{
    N(GL_KEEP), N(GL_ZERO), N(GL_REPLACE), N(GL_INCR), N(GL_DECR), N(GL_INCR_WRAP), N(GL_DECR_WRAP),
    N(GL_INVERT)}};

inline constexpr Enumeration<BlendFactor, 15> blend_factors{{
    N(GL_ZERO), N(GL_ONE), N(GL_SRC_COLOR), N(GL_ONE_MINUS_SRC_COLOR), N(GL_SRC_ALPHA),
    N(GL_ONE_MINUS_SRC_ALPHA), N(GL_DST_COLOR), N(GL_ONE_MINUS_DST_COLOR), N(GL_DST_ALPHA),
    N(GL_ONE_MINUS_DST_ALPHA), N(GL_CONSTANT_COLOR), N(GL_ONE_MINUS_CONSTANT_COLOR),
    N(GL_CONSTANT_ALPHA), N(GL_ONE_MINUS_CONSTANT_ALPHA), N(GL_SRC_ALPHA_SATURATE)}};

inline constexpr Enumeration<BlendEquation, 5> blend_equations{{
    N(GL_FUNC_ADD), N(GL_FUNC_SUBTRACT), N(GL_FUNC_REVERSE_SUBTRACT), N(GL_MIN_EXT), N(GL_MAX_EXT)}};

inline constexpr Enumeration<Filter, 2> mag_filters{{N(GL_NEAREST), N(GL_LINEAR)}};
inline constexpr Enumeration<Filter, 6> min_filters{{
    N(GL_NEAREST), N(GL_LINEAR), N(GL_NEAREST_MIPMAP_NEAREST), N(GL_LINEAR_MIPMAP_NEAREST),
    N(GL_NEAREST_MIPMAP_LINEAR), N(GL_LINEAR_MIPMAP_LINEAR)}};

inline constexpr Enumeration<Wrap, 3> wraps{{
    N(GL_REPEAT), N(GL_CLAMP_TO_EDGE), N(GL_MIRRORED_REPEAT)}};

enum class TextureKind { flat, cube };
inline constexpr Enumeration<TextureKind, 2> texture_kinds{{
    N(GL_TEXTURE_2D), N(GL_TEXTURE_CUBE_MAP)}};

/// The one face of a 2D texture, then those of a cube map.
inline constexpr Named image_targets[]{
    N(GL_TEXTURE_2D), N(GL_TEXTURE_CUBE_MAP_POSITIVE_X), N(GL_TEXTURE_CUBE_MAP_NEGATIVE_X),
    N(GL_TEXTURE_CUBE_MAP_POSITIVE_Y), N(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y),
    N(GL_TEXTURE_CUBE_MAP_POSITIVE_Z), N(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z)};

/// The colors, then depth and stencil.
inline constexpr Named attachment_points[]{
    N(GL_COLOR_ATTACHMENT0), N(GL_COLOR_ATTACHMENT1_EXT), N(GL_COLOR_ATTACHMENT2_EXT),
    N(GL_COLOR_ATTACHMENT3_EXT), N(GL_DEPTH_ATTACHMENT), N(GL_STENCIL_ATTACHMENT)};

inline constexpr Named attribute_types[]{
    N(GL_FLOAT), N(GL_BYTE), N(GL_UNSIGNED_BYTE), N(GL_SHORT), N(GL_UNSIGNED_SHORT),
    N(GL_HALF_FLOAT_OES), N(GL_FIXED)};
inline constexpr detail::ComponentType attribute_components[]{
    detail::ComponentType::float32, detail::ComponentType::int8, detail::ComponentType::uint8,
    detail::ComponentType::int16, detail::ComponentType::uint16, detail::ComponentType::float16,
    detail::ComponentType::fixed32};

/// Each is twice the size of the one before it.
inline constexpr Named index_types[]{N(GL_UNSIGNED_BYTE), N(GL_UNSIGNED_SHORT), N(GL_UNSIGNED_INT)};
#undef N
// clang-format on

}  // namespace rastrum::gles
