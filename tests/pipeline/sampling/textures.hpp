#pragma once

#include "rig/checks.hpp"

namespace rastrum::test {

using Bytes = std::vector<std::uint8_t>;
using Floats = std::vector<float>;

template <class Texels>
Texture texture_of(const Device& device, int width, int height, Format format,
                   const Texels& texels) {
    Texture texture = device.texture(width, height, format);
    texture.upload(texels);
    return texture;
}

inline glm::vec4 texel_at(const Device& device, const Sampler2D& sampler, float s, float t = 0.5f) {
    return shaded(device, Lookup{sampler}, {s, t, 0, 0});
}

/// The red of each texel of a level, from t = 0 up, as bytes.
inline std::vector<int> reds_of(const Surface& surface) {
    std::vector<int> reds;
    for (const glm::vec4& texel : surface.read_floats()) {
        reds.push_back(static_cast<int>(std::lround(texel.r * 255)));
    }
    return reds;
}

}  // namespace rastrum::test
