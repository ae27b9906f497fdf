#pragma once

#include <memory>
#include <memory_resource>

#include "core/draw.hpp"
#include "core/shader_arrays.hpp"
#include "stages/coverage.hpp"
#include "stages/primitive_assembly.hpp"

namespace rastrum::detail::tiled {

/// A binned vertex is a record of words: the four of its WindowVertex, then the kept varyings.
inline constexpr int record_varyings = 4;

/// When a draw's depth and stencil tests run.
enum class Tests {
    none,
    early,  ///< before the fragment shader, which then runs only for what passed
    late,   ///< after it, because it decides coverage or depth
    twice   ///< after it; but what already fails the depth test is dropped before it
};

/// A draw that waits for the next flush, with what follows from its state worked out once.
struct PendingDraw : Draw {
    /// Copies the shaders into `memory`, unless that is null.
    PendingDraw(Draw&& draw, std::size_t place, std::pmr::memory_resource* memory);

    std::size_t place;  ///< among the draws of its pass
    PrimitiveKind kind;
    VaryingLayout layout;
    std::size_t primitives;  ///< of one instance
    Box bounds;              ///< the pixels in the target, the viewport and the scissor

    int color_count;     ///< the attachments that it writes
    bool drops_samples;  ///< after the shader has run
    Tests tests;
    bool opaque;  ///< its fragments replace whatever was drawn before them

    /// The varyings that the fragment shader reads: first those that are interpolated, then those
    /// that are copied from the provoking vertex.
    std::array<std::uint8_t, limits::varying_components + 3> kept{};  ///< read in fours
    int interpolated_count = 0;
    int kept_count = 0;

    [[nodiscard]] int record_words() const { return record_varyings + kept_count; }
    [[nodiscard]] bool is_deferred() const { return vertex_copy_ != nullptr; }
    [[nodiscard]] bool reads_input(int input) const { return fragment_use.inputs[input]; }
    /// Any of the fragment's inputs before its varyings.
    [[nodiscard]] bool reads_builtins() const {
        return (fragment_use.inputs & NumberSet((1U << fragment_in::varyings) - 1)).any();
    }
    /// The cache lines that rasterizing reads.
    [[nodiscard]] std::array<const void*, 5> hot_parts() const {
        return {&target, &state.polygon_offset, &state.depth, &place, &tests};
    }

private:
    void list_varyings(bool copied);

    struct Destroy {
        void operator()(Shader* shader) const { shader->~Shader(); }
    };
    std::unique_ptr<Shader, Destroy> vertex_copy_;
    std::unique_ptr<Shader, Destroy> fragment_copy_;
};

}  // namespace rastrum::detail::tiled
