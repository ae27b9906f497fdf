#pragma once

#include <array>
#include <concepts>
#include <span>
#include <vector>

#include "core/draw.hpp"
#include "core/shader_arrays.hpp"
#include "glsl/quad.hpp"
#include "rastrum/debug/fate.hpp"
#include "sampling/lookup_log.hpp"
#include "stages/setup.hpp"

// The reference back end: the stage rules in order, one primitive and one fragment at a time.
// Read primitives.cpp, then fragments.cpp.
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

/// A primitive, or one of the triangles that clipping has cut it into, placed in the window.
struct Piece {
    Corners corners;
    glm::mat3 shares{1};  ///< column k: how corner k is mixed from the primitive's own corners
    WindowPrimitive<float> window{};
    bool degenerate = false;  ///< then what follows is not set
    bool front_facing = true;
    bool culled = false;
    Outline outline{};
    Planes<float> planes{};

    [[nodiscard]] bool is_drawn() const { return !degenerate && !culled; }
};

struct Primitive {
    int instance = 0;
    std::size_t index = 0;
    std::array<std::uint32_t, 3> vertex_ids{};
    Corners corners;
    LookupLog lookups;          ///< of the vertex shader
    std::vector<Piece> pieces;  ///< none if it is clipped away
};

/// One bit a sample.
using SampleMask = unsigned;

/// A piece's visit to a pixel, filled in as it goes through the stages.
struct Fragment {
    Fragment(int column, int row, SampleMask samples) : x(column), y(row), covered(samples) {}

    int x;  ///< from the bottom left
    int y;
    SampleMask covered;

    ShaderNumbers inputs;  ///< this and the next three are set unless it is scissored
    ShaderNumbers outputs;
    QuadReplay quad;
    LookupLog lookups;

    Fate fate = Fate::scissored;
    int sample = 0;  ///< the first of those that got furthest
};

/// Is shown the pipeline's work, and changes none of it.
class Observer {
public:
    /// Before any of its fragments.
    virtual void on_primitive(const Primitive& /*primitive*/) {}
    virtual void before_fragment(const Fragment& /*fragment*/) {}
    virtual void after_fragment(const Primitive& /*primitive*/, const Piece& /*piece*/,
                                const Fragment& /*fragment*/) {}

protected:
    ~Observer() = default;
};

void clear(const RenderTarget& target, const Clear& clear);
void draw(const Draw& draw, std::span<Observer* const> observers = {});

/// Cuts a primitive to the near and far planes and the guard band, and sets up what remains.
std::vector<Piece> cut_into_pieces(const Draw& draw, const VaryingLayout& layout,
                                   const Corners& corners);

/// Calls `visit(x, y, covered)` for each pixel in `region` with a sample inside the piece.
template <std::invocable<int, int, SampleMask> Visit>
void rasterize(const Piece& piece, int samples, const Box& region, const Visit& visit) {
    const Box pixels = intersection(pixels_near(piece.outline.box, samples), region);
    for (int y = pixels.bottom; y <= pixels.top; ++y) {
        for (int x = pixels.left; x <= pixels.right; ++x) {
            SampleMask covered = 0;
            for (int sample = 0; sample < samples; ++sample) {
                const SamplePosition at = sample_position(samples, sample);
                if (piece.outline.covers(x * subpixels + at.x, y * subpixels + at.y)) {
                    covered |= 1U << sample;
                }
            }
            if (covered != 0) visit(x, y, covered);
        }
    }
}

/// From a covered pixel to the framebuffer.
void draw_fragment(const Draw& draw, const VaryingLayout& layout, const Piece& piece,
                   Fragment& fragment);

/// What the shader made of a fragment.
bool is_discarded(const Draw& draw, const Fragment& fragment);
glm::vec4 color_of(const Fragment& fragment, int attachment);
float depth_of(const Draw& draw, const Piece& piece, const Fragment& fragment, int sample);

/// Averages a multisampled pixel into the colors that are read and looked up.
void resolve_pixel(const RenderTarget& target, int x, int y);

}  // namespace rastrum::detail::reference
