#pragma once

#include <rastrum/comparison.hpp>

#include "formats/formats.hpp"

/// GIF, APNG and WebP all store a frame as a patch to paint on what the earlier ones left.
namespace rastrum::formats {

struct Patch {
    /// What becomes of the region before the next patch.
    enum class Disposal { keep, clear, restore };

    ImageRegion region;
    double seconds = 0;
    bool blends = false;  ///< over what is there; otherwise it replaces that
    Disposal disposal = Disposal::keep;
    std::function<Picture()> decode = {};
};

/// Gives the file its frames. There is at least one patch.
void animate(PictureFile& file, Size size, std::vector<Patch> patches, Rgba8 background = {});

}  // namespace rastrum::formats
