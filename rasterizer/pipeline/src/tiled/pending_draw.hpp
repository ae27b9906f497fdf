#pragma once

#include <memory>
#include <memory_resource>

#include "core/draw.hpp"
#include "core/shader_arrays.hpp"
#include "stages/coverage.hpp"
#include "stages/primitive_assembly.hpp"

namespace rastrum::detail::tiled {

/// A binned vertex is a record of words: the four of its WindowVertex, then the varyings in fours.
inline constexpr int record_varyings = 4;

struct VaryingList {
    std::array<std::uint8_t, limits::varying_components> indices;
    std::size_t count = 0;

    [[nodiscard]] std::span<const std::uint8_t> all() const { return {indices.data(), count}; }
};

/// A draw that waits for the next flush, with what follows from its state worked out once.
struct PendingDraw : Draw {
    /// Copies deferrable shaders into `memory`.
    PendingDraw(const Draw& draw, std::pmr::memory_resource& memory);

    PrimitiveKind kind;
    VaryingLayout layout;
    std::size_t primitives;  ///< of one instance
    Box bounds;              ///< the pixels in the target, the viewport and the scissor
    int record_words;        ///< of a binned vertex

    int color_count;  ///< the attachments that it writes
    bool tests;       ///< depth or stencil
    bool tests_late;  ///< the shader decides coverage or depth, so the tests wait for it
    bool opaque;      ///< its fragments replace whatever was drawn before them
    bool reads_coord;
    bool reads_builtins;  ///< any of the fragment's inputs before its varyings

    /// The varyings that the fragment shader reads, by how they are computed.
    VaryingList interpolated;
    VaryingList copied;  ///< from the provoking vertex

    [[nodiscard]] bool is_deferred() const { return vertex_copy_ && fragment_copy_; }

private:
    struct Destroy {
        void operator()(Shader* shader) const { shader->~Shader(); }
    };
    std::unique_ptr<Shader, Destroy> vertex_copy_;
    std::unique_ptr<Shader, Destroy> fragment_copy_;
};

}  // namespace rastrum::detail::tiled
