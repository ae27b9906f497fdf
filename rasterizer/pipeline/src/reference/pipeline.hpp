#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <span>
#include <vector>

#include "core/draw.hpp"
#include "core/shader_arrays.hpp"
#include "rastrum/debug/fate.hpp"
#include "stages/sample_tests.hpp"
#include "stages/setup.hpp"

// What passes from stage to stage in the reference back end. The stages are in textbook.cpp.
namespace rastrum::detail::reference {

using debug::Fate;

/// A vertex as the vertex shader, or clipping, leaves it.
struct ShadedVertex {
    glm::vec4 clip{};
    float point_size = 1;
    std::array<float, limits::varying_components> varyings{};
};

/// Points and lines repeat their last vertex.
using Corners = std::array<ShadedVertex, 3>;
using Positions = std::array<glm::vec4, 3>;
using WindowCorners = std::array<WindowVertex<float>, 3>;

inline Positions clip_positions(const Corners& corners) {
    return {corners[0].clip, corners[1].clip, corners[2].clip};
}

/// What culling finds.
struct Facing {
    bool front = true;
    bool culled = false;
    bool degenerate = false;  ///< without area, or without length
};

/// A primitive, or one of the triangles that clipping has cut it into, on its way to the window.
struct Piece {
    Piece(PrimitiveKind shape, const Corners& from, const Positions& clip);

    PrimitiveKind kind;
    Corners corners;
    WindowPrimitive<float> window{};
    Facing facing;
    Outline outline{};  ///< this and the next are set only if it is drawn
    Planes<float> planes{};

    [[nodiscard]] bool is_drawn() const { return !facing.degenerate && !facing.culled; }
};

/// The triangles of a fan, or the line, that clipping has left of `corners`.
std::vector<Piece> pieces_of(PrimitiveKind kind, const CutPrimitive& remainder,
                             const Corners& corners, const VaryingLayout& layout);

/// The pixels of the viewport that a piece may cover; none, unless it is drawn.
Box pixels_to_try(const Draw& draw, const Piece& piece);

struct Primitive {
    Corners corners;
    std::vector<Piece> pieces{};  ///< none if it is clipped away
};

/// A piece's visit to a pixel, filled in as it goes through the stages.
struct Fragment {
    explicit Fragment(glm::ivec2 at) : pixel(at) {}

    glm::ivec2 pixel;  ///< from the bottom left
    std::bitset<max_samples> covered;
    ShaderNumbers inputs;  ///< of the fragment shader
    ShaderNumbers outputs;
};

inline glm::vec2 center_of(glm::ivec2 pixel) { return position_of(pixel.x, pixel.y, pixel_center); }

/// What the shader made of a fragment.
bool is_discarded(const Draw& draw, const Fragment& fragment);
glm::vec4 color_of(const Fragment& fragment, int attachment);
float depth_of(const Draw& draw, const Piece& piece, const Fragment& fragment, int sample);
/// Of the shader's colors, those that have an attachment.
int colors_drawn(const Draw& draw);

/// How far each sample of a fragment got, if it is covered.
using Fates = std::array<Fate, max_samples>;

constexpr Fates every(Fate fate) { return {fate, fate, fate, fate}; }
constexpr Fate fate_of(Verdict<bool> verdict) {
    if (verdict.both_passed) return Fate::written;
    return verdict.stencil_passed ? Fate::depth_failed : Fate::stencil_failed;
}

/// Where one sample of one attachment is stored.
struct Cell {
    const SurfaceView& surface;
    glm::ivec2 pixel;
    int sample;
    TexelWords<std::int32_t> stored = surface.load(pixel.x, pixel.y, sample);

    void store(const TexelWords<std::int32_t>& texel) const {
        surface.store(pixel.x, pixel.y, sample, texel);
    }
    [[nodiscard]] Encoding encoding() const { return surface.info().encoding; }
    [[nodiscard]] glm::vec4 color() const { return decode<float>(encoding(), stored); }
};

/// A sample at the depth and stencil buffer, with the tests that apply to its side of the piece.
struct Sample {
    Sample(const Draw& draw, const Piece& piece, const Fragment& fragment, int sample);

    bool tests_stencil = false;
    StencilTest stencil_test;
    bool tests_depth;
    Compare compare;
    bool writes_depth;
    float z;  ///< its own depth

    std::optional<Cell> cell;  ///< without a buffer, the next two stay as they are
    Encoding encoding = Encoding::depth32f;
    std::int32_t word = 0;

    [[nodiscard]] int stencil() const { return stencil_of(word & ~depth_bits(encoding)); }
    [[nodiscard]] float depth() const { return decode_depth(encoding, word); }
    [[nodiscard]] std::int32_t bits(float depth) const { return encode_depth(encoding, depth); }
    void store(std::int32_t changed);
};

/// Averages a multisampled pixel into the colors that are read and looked up.
void resolve_pixel(const RenderTarget& target, glm::ivec2 pixel);

class Runner;

/// A draw in progress.
struct Job {
    const Draw& draw;
    const VaryingLayout& layout;
    Runner& runner;
};

/// The varyings at the three corners of a piece.
struct CornerVaryings {
    CornerVaryings(const Job& job, const Piece& piece);

    const VaryingLayout& layout;
    std::span<const Field> fields;
    std::array<const float*, 3> values;
};

/// What a stage is working on, within its primitive or fragment: "vertex" 7, or nothing.
struct Part {
    const char* noun = nullptr;
    std::size_t number = 0;
};

/// Every primitive, fragment and shader is run through this, which only passes the call on. A
/// debugging tool derives from it, to look before and after.
class Runner {
public:
    virtual ~Runner() = default;

    virtual Primitive process_primitive(const Job& job, int instance, std::size_t index);
    virtual Fates process_fragment(const Job& job, const Primitive& primitive, const Piece& piece,
                                   Fragment& fragment);
    /// Not for the runs that only find a derivative's neighbors.
    virtual void run_shader(const Shader& shader, const ShaderNumbers& inputs,
                            ShaderNumbers& outputs);
    /// The `where` of a stage in rastrum::stop that is about to be called.
    virtual const char* name_stop(Part /*part*/) { return ""; }
};

void clear(const RenderTarget& target, const Clear& clear);
void draw(const Draw& draw, Runner& runner);

}  // namespace rastrum::detail::reference
