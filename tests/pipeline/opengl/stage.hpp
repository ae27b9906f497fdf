#pragma once

#include <rastrum/opengl.hpp>

#include "helpers/errors.hpp"
#include "pipeline/opengl/manual_shaders.hpp"

namespace rastrum::manual {

inline constexpr Rgba8 red{255, 0, 0, 255};
inline constexpr Rgba8 green{0, 255, 0, 255};
inline constexpr Rgba8 black{0, 0, 0, 255};

/// A device, and a triangle that covers its 16x16 framebuffer and faces +z.
struct Stage {
    explicit Stage(Backend backend = Backend::opengl) : device(backend) {}

    template <class FragmentShader>
    void draw(const FragmentShader& shader, const DrawState& state = {}) const {
        frame.draw(Place{glm::mat4{1}}, shader, triangle, state);
    }
    [[nodiscard]] Sampler2D solid(Rgba8 color) const { return device.texture(Image{1, 1, color}); }
    [[nodiscard]] Rgba8 center() const { return frame.read_pixel(8, 8); }

    Device device;
    Framebuffer frame = device.framebuffer(16, 16);
    Buffer<Vertex<float>> triangle = device.buffer<Vertex<float>>(
        {{{-1, -1, 0}, {0, 0, 1}}, {{3, -1, 0}, {0, 0, 1}}, {{-1, 3, 0}, {0, 0, 1}}});
};

}  // namespace rastrum::manual
