#include "rig/target.hpp"

#include <algorithm>

namespace rastrum::test {

Target::Target(const Device& device, int width, int height, const FramebufferOptions& options)
    : device(device), frame(device.framebuffer(width, height, options)) {}

Target::Target(const Device& device, const Attachments& attachments)
    : device(device), frame(device.framebuffer(attachments)) {}

Corner<float> Target::at(float x, float y, const glm::vec4& color, float depth) const {
    const glm::vec3 size{frame.width(), frame.height(), 1};
    return {{2.f * glm::vec3{x, y, depth} / size - 1.f, 1}, color};
}

Corners Target::path(std::initializer_list<glm::vec2> positions) const {
    Corners corners;
    for (const glm::vec2& position : positions) corners.push_back(at(position.x, position.y));
    return corners;
}

Corners Target::box(glm::vec2 low, glm::vec2 high, const glm::vec4& color, float depth) const {
    const auto corner = [&](float x, float y) { return at(x, y, color, depth); };
    return {corner(low.x, low.y), corner(high.x, low.y),  corner(high.x, high.y),
            corner(low.x, low.y), corner(high.x, high.y), corner(low.x, high.y)};
}

Corners Target::ramp(const glm::vec4& origin, const glm::vec4& per_x,
                     const glm::vec4& per_y) const {
    const glm::vec2 size{frame.width(), frame.height()};
    Corners corners = box({0, 0}, size);
    for (Corner<float>& corner : corners) {
        const glm::vec2 window = (glm::vec2{corner.position} + 1.f) / 2.f * size;
        corner.color = origin + window.x * per_x + window.y * per_y;
    }
    return corners;
}

void Target::draw(const Corners& corners, const DrawState& state, const Shading& shading) const {
    test::draw(frame, {}, shading, layout_of(device.buffer(corners)), {}, state);
}

void Target::fill(const glm::vec4& color, const DrawState& state, float depth,
                  const Shading& shading) const {
    draw(box({0, 0}, {frame.width(), frame.height()}, color, depth), state, shading);
}

std::string Target::hits(Corners corners, DrawState state) const {
    constexpr int per_hit = 16;
    for (Corner<float>& corner : corners) corner.color = glm::vec4{per_hit / 255.f};
    state.blend = Blend::additive;
    frame.clear();
    draw(corners, state);

    const Image picture = frame.read();
    std::string text;
    for (int row = 0; row < picture.height(); ++row) {
        text += '\n';
        for (int column = 0; column < picture.width(); ++column) {
            const int sum = picture.at(column, row).r;
            text += sum % per_hit == 0 ? ".123456789######"[sum / per_hit] : '?';
        }
    }
    return text;
}

glm::vec4 Target::color(int x, int y, int attachment) const {
    return frame.read_floats(attachment).at(y * frame.width() + x);
}

float Target::depth(int x, int y) const { return frame.read_depth().at(y * frame.width() + x); }

int Target::stencil(int x, int y) const { return frame.read_stencil().at(y * frame.width() + x); }

int Target::count(const glm::vec4& color) const {
    return static_cast<int>(std::ranges::count(frame.read_floats(), color));
}

std::string rows(std::initializer_list<std::string_view> from_the_top) {
    std::string text;
    for (const std::string_view row : from_the_top) text.append("\n").append(row);
    return text;
}

std::string only(const Rect& region, int width, int height) {
    std::string text;
    for (int y = height - 1; y >= 0; --y) {
        text += '\n';
        for (int x = 0; x < width; ++x) {
            const bool inside = x >= region.x && x < region.x + region.width && y >= region.y &&
                                y < region.y + region.height;
            text += inside ? '1' : '.';
        }
    }
    return text;
}

glm::vec4 shaded(const Device& device, const Shading& shading, const glm::vec4& color) {
    const Target target{device, 2, 2, {.color = Format::rgba32f}};
    target.draw({{{0, 0, 0, 1}, color, 2}}, {.mode = Mode::points}, shading);
    return target.color(0, 0);
}

}  // namespace rastrum::test
