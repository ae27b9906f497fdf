#include "kit/game/label.hpp"

#include <algorithm>
#include <bit>
#include <rastrum/transforms.hpp>

#include "kit/basic_meshes.hpp"
#include "kit/game/unlit.hpp"
#include "kit/text.hpp"

namespace rastrum::kit {

std::vector<std::string> wrap_words(std::string_view text, std::size_t columns) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find(' '));
        text.remove_prefix(std::min(word.size() + 1, text.size()));
        if (word.empty()) continue;
        if (!lines.empty() && lines.back().size() + 1 + word.size() <= columns) {
            lines.back().append(" ").append(word);
        } else {
            lines.emplace_back(word);
        }
    }
    return lines;
}

Image label_image(std::string_view text, int power) {
    constexpr int max_line_width = 256;
    constexpr int line_height = 56;
    constexpr int bar_height = 30;
    constexpr TextStyle style{.color = {0x33, 0x33, 0x33, 255}, .scale = 4, .fixed_width = true};

    const auto lines = wrap_words(text, max_line_width / (font_cell_width * style.scale));
    int widest = 1;
    for (const std::string& line : lines) widest = std::max(widest, text_size(line, style).x);
    const int text_height = line_height * (static_cast<int>(lines.size()) + 1);
    const auto power_of_two = [](unsigned size) { return static_cast<int>(std::bit_ceil(size)); };
    const int width = power_of_two(widest);
    const int height = power_of_two(text_height + bar_height);

    Image image(width, height, {255, 255, 255, 255});
    int middle_row = (height - text_height) / 2;
    for (const std::string& line : lines) {
        middle_row += line_height;
        draw_text(image, line, (width - text_size(line, style).x) / 2,
                  middle_row - font_capital_height * style.scale / 2, style);
    }
    const int bar_width = width * std::clamp(power, 0, full_power) / full_power;
    fill_rectangle(image, {0, height - 2 * bar_height}, {bar_width, bar_height}, {255, 0, 0, 255});
    return image;
}

glm::mat4 billboard(const Camera& camera, const glm::vec3& center, float half_size) {
    glm::mat4 model = camera.matrix() * scaling(half_size);
    model[3] = {center, 1};
    return model;
}

Label::Label(const Device& device, std::string text, int power)
    : text_(std::move(text)),
      power_(power),
      texture_(device.texture(label_image(text_, power), {.flip_y = true, .mipmaps = true})),
      quad_(upload(device, quad_mesh())) {}

void Label::set_power(int power) {
    if (power == power_) return;
    power_ = power;
    texture_.upload(label_image(text_, power), {.flip_y = true});
    texture_.generate_mipmaps();
}

void Label::draw_above(const StageView& view, const glm::vec3& feet) const {
    constexpr float height = 26;
    constexpr float half_size = 8;
    const glm::mat4 model = billboard(view.camera(), feet + glm::vec3{0, height, 0}, half_size);
    draw_unlit(view.frame(), quad_, view.to_clip(model), sampler(), view.state(text_));
}

void Label::draw_over(const Framebuffer& frame, const Rect& place) const {
    draw_unlit(frame, quad_, glm::mat4{1}, sampler(), {.label = text_, .viewport = place});
}

Sampler2D Label::sampler() const {
    return {
        texture_,
        {Filter::linear_mipmap_nearest, Filter::linear, Wrap::clamp_to_edge, Wrap::clamp_to_edge}};
}

}  // namespace rastrum::kit
