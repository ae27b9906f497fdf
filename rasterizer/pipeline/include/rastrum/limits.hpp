#pragma once

#include <cstddef>

/// Unless it is said to be clamped, input past one of these is refused with an Error that names it,
/// before memory is allocated.
namespace rastrum::limits {

inline constexpr int image_size = 16384;  ///< per side: pictures, textures and viewports
inline constexpr int cube_size = 8192;    ///< per side of a cube face
inline constexpr int color_attachments = 4;
inline constexpr int attribute_components = 64;  ///< floats in a vertex shader's input
inline constexpr int varying_components = 128;   ///< floats passed between the two shaders
inline constexpr float point_size = 255;         ///< in pixels; larger points are clamped
inline constexpr float line_width = 255;         ///< in pixels; wider lines are clamped
inline constexpr int anisotropy = 16;            ///< samples along a pixel's footprint
inline constexpr int texel_offset = 8;           ///< a lookup's offset is from -8 to 7
/// Of all loops together, for one vertex or fragment; checked as the shader runs.
inline constexpr int loop_iterations = 1'000'000;
inline constexpr int threads = 256;
inline constexpr std::size_t buffer_elements = 1'000'000'000;  ///< vertices or indices
inline constexpr std::size_t file_size = 2'000'000'000;        ///< in bytes, of a file that is read

}  // namespace rastrum::limits
