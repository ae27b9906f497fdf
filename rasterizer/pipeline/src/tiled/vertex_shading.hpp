#pragma once

#include <cstdint>

#include "tiled/batches.hpp"
#include "tiled/bins.hpp"
#include "tiled/scratch.hpp"

namespace rastrum::detail::tiled {

/// What culling and binning need of a vertex.
struct VertexSummary {
    std::int32_t x;  ///< in subpixels; meaningless if the outcode asks for cutting
    std::int32_t y;
    std::int32_t outcode;
    float point_size;
};

/// The vertices of one batch, shaded sixteen at a time. Each has a slot. Most meshes use
/// neighboring vertices together, so the whole range of a batch's indices is shaded, each vertex
/// once.
class ShadedVertices {
public:
    /// Decides which vertices the batch needs.
    void assemble(const Batch& batch);
    void shade(int instance);

    /// Three slots a primitive, padded to a whole group of primitives.
    [[nodiscard]] const std::int32_t* corner_slots() const { return corner_slots_.data(); }
    [[nodiscard]] const VertexSummary* summaries() const { return summaries_.data(); }

    /// The vertex shader's output array.
    void read_outputs(int slot, ShaderNumbers& outputs) const;

    /// Where the vertex's record is. Its group is written on first use, so that culled parts of a
    /// mesh take no memory.
    RASTRUM_INLINE std::uint32_t record_of(int slot, Scratch<std::int32_t>& records) {
        const unsigned group = static_cast<unsigned>(slot) / lane_count;
        if (group_records_[group] == unwritten) write_records(group, records);
        return group_records_[group] + static_cast<unsigned>(slot) % lane_count * record_words_;
    }

private:
    static constexpr std::uint32_t unwritten = ~0U;

    void choose_slots(int corner_count);
    void summarize(int group);
    void write_records(unsigned group, Scratch<std::int32_t>& records);

    const PendingDraw* draw_ = nullptr;
    int record_words_ = 0;
    int group_count_ = 0;
    Scratch<std::int32_t> corner_slots_;
    Scratch<std::int32_t> slot_vertices_;
    Scratch<unsigned> wanted_lanes_;  ///< of each group
    Scratch<Lanes> inputs_;
    Scratch<Lanes> outputs_;
    Scratch<WindowVertex<Lanes>> windows_;
    Scratch<VertexSummary> summaries_;
    Scratch<std::uint32_t> group_records_;
};

}  // namespace rastrum::detail::tiled
