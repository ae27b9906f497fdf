#include "rastrum/debug/views.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "draws/surfaces.hpp"
#include "history/geometry.hpp"

namespace rastrum::debug {
namespace {

constexpr Selection picture_only{.scope = Scope::picture};

class WireframeWatcher final : public Watcher {
public:
    explicit WireframeWatcher(const Framebuffer& frame)
        : Watcher(frame, picture_only), edges_(frame.width(), frame.height()) {}

    [[nodiscard]] Image result() const {
        const auto dimmed = [](std::uint8_t base, std::uint8_t value) {
            return static_cast<std::uint8_t>(base + value / 6);
        };
        Image image = color_picture(*picture());
        std::ranges::transform(
            image.pixels(), edges_.pixels(), image.pixels().begin(), [&](Rgba8 color, Rgba8 edge) {
                if (edge.a != 0) return edge;
                return Rgba8{dimmed(background.r, color.r), dimmed(background.g, color.g),
                             dimmed(background.b, color.b), 255};
            });
        return image;
    }

private:
    void on_primitive(const reference::Job& /*job*/,
                      const reference::Primitive& primitive) override {
        if (std::ranges::none_of(primitive.pieces, &reference::Piece::is_drawn)) return;
        const std::vector<glm::vec2> corners = corners_in_picture(running(), primitive);
        for (std::size_t index = 0; index < corners.size(); ++index) {
            add_edge(corners[index], corners[(index + 1) % corners.size()]);
        }
    }

    void add_edge(glm::vec2 from, glm::vec2 to) {
        constexpr Rgba8 edge_color{124, 196, 255, 255};
        // In one direction, so that the two triangles beside an edge mark the same pixels.
        if (std::pair{from.x, from.y} > std::pair{to.x, to.y}) std::swap(from, to);
        const float length = std::max(to.x - from.x, std::abs(to.y - from.y));
        const int steps = static_cast<int>(length) + 1;
        for (int step = 0; step <= steps; ++step) {
            const glm::vec2 at =
                from + (to - from) * detail::to_float(step) / detail::to_float(steps);
            const glm::ivec2 pixel{std::floor(at.x), std::floor(at.y)};
            if (detail::Box{0, 0, edges_.width() - 1, edges_.height() - 1}.contains(pixel.x,
                                                                                    pixel.y)) {
                edges_.at(pixel.x, pixel.y) = edge_color;
            }
        }
    }

    Image edges_;
};

class OverdrawWatcher final : public Watcher {
public:
    explicit OverdrawWatcher(const Framebuffer& frame)
        : Watcher(frame, picture_only), shaded_(std::size_t{1} * frame.width() * frame.height()) {}

    [[nodiscard]] Image result() const {
        Image image(picture()->width, picture()->height);
        std::ranges::transform(shaded_, image.pixels().begin(),
                               [](std::uint8_t count) { return heat[count]; });
        return image;
    }

private:
    static constexpr std::array<Rgba8, 8> heat{{background,
                                                {38, 70, 140, 255},
                                                {36, 150, 170, 255},
                                                {98, 200, 110, 255},
                                                {240, 210, 80, 255},
                                                {245, 140, 60, 255},
                                                {230, 70, 70, 255},
                                                {255, 235, 235, 255}}};

    void after_fragment(const Visit& visit) override {
        const glm::ivec2 pixel = flipped(*picture(), visit.fragment.pixel);
        std::uint8_t& count = shaded_[pixel.y * picture()->width + pixel.x];
        if (visit.fate != Fate::scissored && count + 1U < heat.size()) ++count;
    }

    std::vector<std::uint8_t> shaded_;
};

/// Needs only the finished frame, so the device draws it at its own speed.
class DepthWatcher final : public Watcher {
public:
    explicit DepthWatcher(const Framebuffer& frame) : Watcher(frame, {.scope = Scope::nothing}) {}

    [[nodiscard]] Image result() const { return depth_picture(*picture()); }
};

template <std::derived_from<Watcher> ViewWatcher>
Image view_of(const Framebuffer& frame, const Drawing& drawing) {
    ViewWatcher watcher{frame};
    watcher.watch(drawing);
    return watcher.result();
}

}  // namespace

Image render_view(const Framebuffer& frame, View view, const Drawing& drawing) {
    switch (view) {
        case View::wireframe: return view_of<WireframeWatcher>(frame, drawing);
        case View::depth: return view_of<DepthWatcher>(frame, drawing);
        default: return view_of<OverdrawWatcher>(frame, drawing);
    }
}

}  // namespace rastrum::debug
