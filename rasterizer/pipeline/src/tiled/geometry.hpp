#pragma once

#include "tiled/batches.hpp"
#include "tiled/binning.hpp"
#include "tiled/stopwatch.hpp"
#include "tiled/vertex_shading.hpp"

namespace rastrum::detail::tiled {

/// The first step of a flush, on one thread: from a batch's vertices to its bins. Primitives are
/// rejected and culled sixteen at a time; only the few that need cutting go one by one.
class GeometryWorker {
public:
    explicit GeometryWorker(Stopwatch& stopwatch) : stopwatch_(stopwatch) {}

    void process(const Batch& batch, const TileGrid& grid);

    [[nodiscard]] Bins& bins() { return bins_; }

private:
    template <PrimitiveKind Kind> void cull_and_bin(const PendingDraw& draw, int primitive_count);
    void cut_and_bin(const PendingDraw& draw, const std::int32_t* slots);

    Stopwatch& stopwatch_;
    ShadedVertices vertices_;
    Binner binner_;
    Bins bins_;
};

}  // namespace rastrum::detail::tiled
