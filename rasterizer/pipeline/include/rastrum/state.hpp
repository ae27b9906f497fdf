#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include <glm/vec4.hpp>

// The fixed-function state of a draw or a clear, as plain values. Defaults are WebGL's.
namespace rastrum {

/// In pixels, with x and y at the bottom left.
struct Rect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    friend bool operator==(const Rect&, const Rect&) = default;
};

enum class Mode { points, lines, line_strip, line_loop, triangles, triangle_strip, triangle_fan };
enum class Cull { none, back, front, front_and_back };
enum class Winding { counterclockwise, clockwise };
enum class Compare { never, less, equal, less_equal, greater, not_equal, greater_equal, always };

// <windows.h> defines these two names as nothing.
#pragma push_macro("near")
#pragma push_macro("far")
#undef near
#undef far
/// The window depths of the near and far planes, each clamped to [0, 1]; either may be the greater.
struct DepthRange {
    float near = 0;
    float far = 1;
};
#pragma pop_macro("near")
#pragma pop_macro("far")

/// Adds `factor` times a triangle's depth slope, and `units` steps of the depth buffer.
struct PolygonOffset {
    float factor = 0;
    float units = 0;
};

/// Keeps that share of each pixel's samples, or if inverted the others.
struct SampleCoverage {
    float value = 1;  ///< clamped to [0, 1]
    bool invert = false;
};

/// Passes a fragment when `incoming compare stored`.
struct DepthTest {
    Compare compare = Compare::less;
    bool write = true;

    static const DepthTest less;
    static const DepthTest less_equal;
};
inline constexpr DepthTest DepthTest::less{};
inline constexpr DepthTest DepthTest::less_equal{.compare = Compare::less_equal};

enum class StencilOp {
    keep,
    zero,
    replace,
    increment,
    decrement,
    increment_wrap,
    decrement_wrap,
    invert
};

/// Passes a fragment when `(reference & read_mask) compare (stored & read_mask)`.
struct StencilTest {
    Compare compare = Compare::always;
    int reference = 0;  ///< clamped to [0, 255]
    std::uint8_t read_mask = 0xFF;
    std::uint8_t write_mask = 0xFF;
    StencilOp fail = StencilOp::keep;
    StencilOp depth_fail = StencilOp::keep;
    StencilOp pass = StencilOp::keep;
};

enum class BlendFactor {
    zero,
    one,
    source_color,
    one_minus_source_color,
    source_alpha,
    one_minus_source_alpha,
    destination_color,
    one_minus_destination_color,
    destination_alpha,
    one_minus_destination_alpha,
    constant_color,
    one_minus_constant_color,
    constant_alpha,
    one_minus_constant_alpha,
    source_alpha_saturate
};

/// `min` and `max` ignore the factors.
enum class BlendEquation { add, subtract, reverse_subtract, min, max };

/// The default replaces the stored color. Alpha follows RGB unless it has settings of its own.
struct Blend {
    BlendFactor source = BlendFactor::one;
    BlendFactor destination = BlendFactor::zero;
    BlendEquation equation = BlendEquation::add;
    std::optional<BlendFactor> alpha_source{};
    std::optional<BlendFactor> alpha_destination{};
    std::optional<BlendEquation> alpha_equation{};
    glm::vec4 constant{0, 0, 0, 0};

    static const Blend none;
    static const Blend alpha;          ///< source alpha, one minus source alpha
    static const Blend premultiplied;  ///< one, one minus source alpha
    static const Blend additive;       ///< one, one
};
inline constexpr Blend Blend::none{};
inline constexpr Blend Blend::alpha{BlendFactor::source_alpha, BlendFactor::one_minus_source_alpha};
inline constexpr Blend Blend::premultiplied{BlendFactor::one, BlendFactor::one_minus_source_alpha};
inline constexpr Blend Blend::additive{BlendFactor::one, BlendFactor::one};

/// The channels that may be written.
struct ColorMask {
    bool red = true;
    bool green = true;
    bool blue = true;
    bool alpha = true;

    static const ColorMask none;
    friend bool operator==(const ColorMask&, const ColorMask&) = default;
};
inline constexpr ColorMask ColorMask::none{false, false, false, false};

/// The members are in pipeline order, which is the order designated initializers must follow.
struct DrawState {
    std::string label{};  ///< names the draw in traces and in the inspector

    Mode mode = Mode::triangles;
    std::size_t first = 0;               ///< the first vertex, or the first index if indexed
    std::optional<std::size_t> count{};  ///< of vertices or indices; by default all the rest
    int instances = 1;

    std::optional<Rect> viewport{};  ///< by default the whole framebuffer
    DepthRange depth_range{};
    Cull cull = Cull::none;
    Winding front_face = Winding::counterclockwise;
    float line_width = 1;  ///< in pixels
    PolygonOffset polygon_offset{};

    std::optional<Rect> scissor{};
    bool alpha_to_coverage = false;                   ///< on a multisampled framebuffer
    std::optional<SampleCoverage> sample_coverage{};  ///< likewise
    std::optional<StencilTest> stencil{};
    std::optional<StencilTest> back_stencil{};  ///< for back faces, if not the same as `stencil`
    std::optional<DepthTest> depth{};           ///< without a test, depth is not written either
    Blend blend{};
    ColorMask color_mask{};
};

/// Clears color, depth and stencil together; the masks leave parts as they are.
struct Clear {
    glm::vec4 color{0, 0, 0, 0};
    float depth = 1;  ///< clamped to [0, 1]
    int stencil = 0;  ///< its low 8 bits

    std::optional<Rect> scissor{};
    ColorMask color_mask{};
    bool depth_mask = true;
    std::uint8_t stencil_mask = 0xFF;
};

}  // namespace rastrum
