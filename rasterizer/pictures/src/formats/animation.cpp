#include "formats/animation.hpp"

#include <algorithm>

#include "formats/pixels.hpp"

namespace rastrum::formats {
namespace {

/// Neither color is multiplied by its alpha.
Rgba16 blended_over(Rgba16 above, Rgba16 below) {
    constexpr std::uint64_t one = 65535;
    if (above[3] == one) return above;
    if (above[3] == 0) return below;
    const std::uint64_t upper = above[3] * one;
    const std::uint64_t lower = below[3] * (one - above[3]);
    const std::uint64_t both = upper + lower;
    Rgba16 mixed{0, 0, 0, static_cast<std::uint16_t>((both + one / 2) / one)};
    for (int i = 0; i < 3; ++i) {
        mixed[i] =
            static_cast<std::uint16_t>((above[i] * upper + below[i] * lower + both / 2) / both);
    }
    return mixed;
}

/// Each call paints the next patch, and returns the frame.
struct Player {
    Picture operator()() {
        const Patch& patch = patches.at(next++);
        const Picture pixels = decoded(patch);
        if (canvas.image.pixels().empty()) {
            canvas = blank_picture(size, !pixels.deep.empty());
            std::ranges::fill(canvas.image.pixels(), background);
            paint(canvas, patch.region, nullptr, false);
        }

        Picture frame = canvas;
        frame.seconds = patch.seconds;
        paint(frame, patch.region, &pixels, patch.blends);
        if (patch.disposal == Patch::Disposal::keep) canvas = frame;
        if (patch.disposal == Patch::Disposal::clear) paint(canvas, patch.region, nullptr, false);
        return frame;
    }

    [[nodiscard]] Picture decoded(const Patch& patch) const {
        const ImageRegion& region = patch.region;
        if (region.width > size.width - region.column || region.height > size.height - region.row) {
            throw damaged("a frame reaches past the picture");
        }
        return patch.decode();
    }

    /// Without pixels, it clears the region.
    void paint(Picture& target, ImageRegion region, const Picture* pixels, bool blends) const {
        std::size_t from = 0;
        for (int row = region.row; row < region.row + region.height; ++row) {
            const std::size_t first = static_cast<std::size_t>(row) * size.width + region.column;
            for (std::size_t to = first; to < first + region.width; ++to) {
                const Rgba16 color = pixels != nullptr ? pixels->pixel(from++) : Rgba16{};
                target.set_pixel(to, blends ? blended_over(color, target.pixel(to)) : color);
            }
        }
    }

    Size size;
    std::vector<Patch> patches;
    Rgba8 background;
    Picture canvas = {};
    std::size_t next = 0;
};

}  // namespace

void animate(PictureFile& file, Size size, std::vector<Patch> patches, Rgba8 background) {
    file.frames = patches.size();
    file.next_frame = Player{size, std::move(patches), background};
    file.first = file.next_frame();
}

}  // namespace rastrum::formats
