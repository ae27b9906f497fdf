#include "painter/transparent_texels.hpp"

#include <algorithm>
#include <cmath>
#include <glm/vec2.hpp>

namespace rastrum::models {
namespace {

/// Its color does not show, and an editor that premultiplies has lost it.
bool is_clear(Rgba8 texel) { return texel.a < 8; }

glm::ivec2 size_of(const Image& image) { return {image.width(), image.height()}; }

/// Calls `visit` with the index of each texel in a rectangle, as far as that is in the image.
template <std::invocable<std::size_t> Visit>
void for_each_within(glm::ivec2 size, glm::ivec2 first, glm::ivec2 end, Visit visit) {
    for (int row = std::max(first.y, 0); row < std::min(end.y, size.y); ++row) {
        for (int column = std::max(first.x, 0); column < std::min(end.x, size.x); ++column) {
            visit(static_cast<std::size_t>(row) * size.x + column);
        }
    }
}

/// Solid, or clear if all the texels in the rectangle are.
Rgba8 mean_of_visible(const Image& image, glm::ivec2 first, glm::ivec2 end) {
    glm::ivec4 sum{0};
    for_each_within(size_of(image), first, end, [&](std::size_t index) {
        const Rgba8 texel = image.pixels()[index];
        if (!is_clear(texel)) sum += glm::ivec4(texel.r, texel.g, texel.b, 1) * int{texel.a};
    });
    if (sum.a == 0) return {};
    const glm::vec<4, std::uint8_t> mean = (sum + sum.a / 2) / sum.a;
    return {mean.r, mean.g, mean.b, 255};
}

/// The mean of a mip level's texels in each texel of the next.
std::vector<float> next_level(const std::vector<float>& values, glm::ivec2 size) {
    const glm::ivec2 half = glm::max(size / 2, 1);
    std::vector<float> means;
    for_each_within(half, {0, 0}, half, [&](std::size_t index) {
        const glm::ivec2 at(index % half.x, index / half.x);
        glm::vec2 sum{0};
        for_each_within(size, at * size / half, (at + 1) * size / half,
                        [&](std::size_t source) { sum += glm::vec2(values[source], 1); });
        means.push_back(sum.x / sum.y);
    });
    return means;
}

bool passes(Rgba8 texel, float cutoff) { return static_cast<float>(texel.a) / 255 >= cutoff; }

double share_passing(const Image& image, float cutoff) {
    const auto count =
        std::ranges::count_if(image.pixels(), [&](Rgba8 texel) { return passes(texel, cutoff); });
    return static_cast<double>(count) / static_cast<double>(image.pixels().size());
}

}  // namespace

Image with_colors_spread(Image image) {
    if (std::ranges::none_of(image.pixels(), is_clear) ||
        std::ranges::all_of(image.pixels(), is_clear)) {
        return image;
    }
    // What has no visible neighbor takes its color from a smaller image, filled in likewise.
    Image smaller((image.width() + 1) / 2, (image.height() + 1) / 2);
    for (int row = 0; row < smaller.height(); ++row) {
        for (int column = 0; column < smaller.width(); ++column) {
            const glm::ivec2 corner = 2 * glm::ivec2(column, row);
            smaller.at(column, row) = mean_of_visible(image, corner, corner + 2);
        }
    }
    smaller = with_colors_spread(std::move(smaller));

    for (int row = 0; row < image.height(); ++row) {
        for (int column = 0; column < image.width(); ++column) {
            Rgba8& texel = image.at(column, row);
            if (!is_clear(texel)) continue;
            const glm::ivec2 at{column, row};
            Rgba8 near = mean_of_visible(image, at - 1, at + 2);
            if (is_clear(near)) near = smaller.at(column / 2, row / 2);
            texel = {near.r, near.g, near.b, texel.a};
        }
    }
    return image;
}

std::optional<int> store_coverage(const Texture& texture, const Image& image, float cutoff) {
    const double whole = share_passing(image, cutoff);
    if (whole == 0 || whole == 1) return std::nullopt;
    const double tolerance = 0.15 * std::min(whole, 1 - whole);

    std::vector<float> coverage;
    coverage.reserve(image.pixels().size());
    for (const Rgba8 texel : image.pixels()) coverage.push_back(passes(texel, cutoff) ? 1 : 0);

    std::optional<int> first_spoiled;
    glm::ivec2 size = size_of(image);
    for (int level = 1; level < texture.level_count(); ++level) {
        coverage = next_level(coverage, size);
        Image texels = texture.level(level).read();
        size = size_of(texels);
        if (!first_spoiled && std::abs(share_passing(texels, cutoff) - whole) <= tolerance) {
            continue;
        }

        first_spoiled = first_spoiled.value_or(level);
        for (std::size_t i = 0; i < coverage.size(); ++i) {
            texels.pixels()[i].a = static_cast<std::uint8_t>(std::lround(255 * coverage[i]));
        }
        texture.upload(texels, {.level = level, .flip_y = true});
    }
    return first_spoiled;
}

}  // namespace rastrum::models
