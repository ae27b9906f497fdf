#pragma once

#include <array>
#include <string>
#include <vector>

#include "draws/watcher.hpp"

namespace rastrum::debug {

/// All samples of a pixel in each attachment.
struct StoredPixel {
    using Samples = std::array<detail::TexelWords<std::int32_t>, detail::max_samples>;

    StoredPixel() = default;
    StoredPixel(const detail::RenderTarget& target, int x, int y);

    Samples depth{};
    std::vector<Samples> colors;
};

/// Takes one primitive through the stops, handing each the inputs that its stage had.
class Walk {
public:
    /// Every stop adds one to `count`.
    Walk(const detail::Draw& draw, int draw_index, const reference::Primitive& primitive,
         std::size_t& count);

    void not_finite(const std::string& output, float value);
    void vertex_shader(int corner);
    /// From the vertex shader to clipping.
    void whole_primitive();
    /// From the divide to culling.
    void set_up(const reference::Piece& piece);
    void coverage(const reference::Piece& piece, glm::ivec2 at, int sample);
    void fragment_shader(const reference::Fragment& fragment);
    /// From coverage to the stage that ended it.
    void fragment(const reference::Piece& piece, const reference::Fragment& fragment,
                  const StoredPixel& before);

private:
    void tests(const reference::Piece& piece, const reference::Fragment& fragment,
               std::int32_t stored_word);
    void blends(const reference::Fragment& fragment, const StoredPixel& before);

    /// The text for the next stop, which this counts.
    const char* where(const std::string& more = {});
    const char* where(const reference::Fragment& fragment);

    const detail::Draw* draw_;
    const reference::Primitive* primitive_;
    std::size_t* count_;
    std::string name_;
    std::string where_;
};

}  // namespace rastrum::debug
