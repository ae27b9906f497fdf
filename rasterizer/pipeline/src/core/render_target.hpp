#pragma once

#include <memory>
#include <vector>

#include "core/texture_storage.hpp"

namespace rastrum::detail {

/// What a Framebuffer draws into. It never changes, and its surfaces are all of its size.
struct RenderTarget {
    int width = 0;
    int height = 0;
    int samples = 1;
    std::vector<SurfaceView> colors;    ///< with `samples` samples a pixel
    std::vector<SurfaceView> resolved;  ///< if multisampled: the average of each color
    SurfaceView depth;                  ///< may be empty

    std::shared_ptr<void> backend_data;

    [[nodiscard]] bool has_stencil() const {
        return depth && depth.storage->format == Format::depth24_stencil8;
    }
    /// The colors as they are read and looked up.
    [[nodiscard]] const std::vector<SurfaceView>& pictures() const {
        return samples > 1 ? resolved : colors;
    }

    void allocate() const {
        for (const SurfaceView& color : colors) color.storage->allocate();
        for (const SurfaceView& color : resolved) color.storage->allocate();
        if (depth) depth.storage->allocate();
    }
};

}  // namespace rastrum::detail
