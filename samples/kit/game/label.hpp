#pragma once

#include <glm/mat4x4.hpp>
#include <rastrum/image.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "kit/game/stage_view.hpp"

namespace rastrum::kit {

inline constexpr int full_power = 10;

/// Breaks text at spaces into the longest lines that fit; a longer word has a line to itself.
[[nodiscard]] std::vector<std::string> wrap_words(std::string_view text, std::size_t columns);

/// A white sign with centered text above a red power bar. Its sides are powers of two.
[[nodiscard]] Image label_image(std::string_view text, int power);

/// The model matrix that holds a quad of corners ±1 square to the camera.
[[nodiscard]] glm::mat4 billboard(const Camera& camera, const glm::vec3& center, float half_size);

/// A label's picture on a device.
class Label {
public:
    Label(const Device& device, std::string text, int power);

    /// Uploads the picture again, if that changes it.
    void set_power(int power);

    /// As a billboard above someone who stands at `feet`.
    void draw_above(const StageView& view, const glm::vec3& feet) const;

    /// On top of everything, filling a rectangle.
    void draw_over(const Framebuffer& frame, const Rect& place) const;

private:
    [[nodiscard]] Sampler2D sampler() const;

    std::string text_;
    int power_;
    Texture texture_;
    MeshBuffers quad_;
};

}  // namespace rastrum::kit
