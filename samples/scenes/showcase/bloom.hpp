#pragma once

#include <vector>

#include "kit/passes.hpp"

namespace rastrum::scenes::showcase {

/// The glow of bright things in a lens: their light is blurred at several sizes and added back.
class Bloom {
public:
    explicit Bloom(const Device& device);

    /// The frame's alpha says how much each pixel glows, and is left opaque.
    void apply(const Framebuffer& frame);

private:
    void fit_to(const Framebuffer& frame);

    Device device_;
    kit::ScreenQuad quad_;
    std::vector<Framebuffer> levels_;  ///< each half the size of the one before
};

}  // namespace rastrum::scenes::showcase
