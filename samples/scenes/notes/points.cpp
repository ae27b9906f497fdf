#include <array>
#include <cmath>

#include "kit/random.hpp"
#include "scenes/notes/page.hpp"

namespace rastrum::scenes::notes {
namespace {

template <class T> struct Disk {
    vec2<T> center;
    vec4<T> color;
    T diameter;  ///< in pixels
};

struct PlaceDisk {
    template <Number T> VertexOut<shaders::ColorVaryings<T>> operator()(const Disk<T>& in) const {
        return {vec4<T>(in.center, 0.f, 1.f), {in.color}, in.diameter};
    }
};

/// A point is a square; this cuts its corners off.
struct RoundOff {
    template <Number T>
    FragmentOut<T> operator()(const shaders::ColorVaryings<T>& in,
                              const Fragment<T>& fragment) const {
        return {in.color, distance(fragment.point_coord, glm::vec2{0.5f}) > 0.5f};
    }
};

class Points : public kit::Scene {
public:
    explicit Points(kit::Canvas& canvas) : Scene(canvas) {
        std::vector<glm::vec4> colors;
        std::vector<std::uint8_t> diameters;
        kit::Random random;
        for (int disk = 0; disk < 200; ++disk) {
            std::array<double, 9> luck{};
            for (double& number : luck) number = random.next();
            const auto [size, x, y, speed, heading, red, green, blue, alpha] = luck;

            diameters.push_back(static_cast<std::uint8_t>(std::lround(50 + 205 * size)));
            centers_.emplace_back(2 * x - 1, 2 * y - 1);
            velocities_.push_back(static_cast<float>(0.005 + 0.01 * speed) *
                                  solids::on_circle(static_cast<float>(360 * heading)));
            colors.emplace_back(red, green, blue, 0.2 + 0.5 * alpha);
        }
        center_buffer_ = device.buffer(centers_);
        disks_.bind(&Disk<float>::center, center_buffer_)
            .bind(&Disk<float>::color, device.buffer(colors))
            .bind(&Disk<float>::diameter, device.buffer(diameters));
    }

    void tick() override {
        for (std::size_t disk = 0; disk < centers_.size(); ++disk) {
            move_and_bounce(centers_[disk].x, velocities_[disk].x);
            move_and_bounce(centers_[disk].y, velocities_[disk].y);
        }
    }

    void draw() override {
        // Blending the alpha channel as well would make the canvas itself translucent.
        const Blend over_opaque{.source = BlendFactor::source_alpha,
                                .destination = BlendFactor::one_minus_source_alpha,
                                .alpha_source = BlendFactor::zero,
                                .alpha_destination = BlendFactor::one};
        center_buffer_.update(centers_);
        frame.clear({.color = {1, 1, 1, 1}});
        frame.draw(PlaceDisk{}, RoundOff{}, disks_, {.mode = Mode::points, .blend = over_opaque});
    }

private:
    static void move_and_bounce(float& position, float& velocity) {
        position += velocity;
        if (position < -1) velocity = std::abs(velocity);
        if (position > 1) velocity = -std::abs(velocity);
        position = clamp(position, -1.f, 1.f);
    }

    std::vector<glm::vec2> centers_;
    std::vector<glm::vec2> velocities_;
    Buffer<glm::vec2> center_buffer_;
    VertexLayout<Disk<float>> disks_;
};

const kit::Registration points{[](kit::Catalog& catalog) {
    catalog.add({.id = "notes/points",
                 .title = "Points",
                 .summary = "Large translucent points, cut to disks by discarding their corners.",
                 .chapter = 1,
                 .size = {800, 600},
                 .tick_seconds = step_seconds,
                 .create = kit::create<Points>()});
}};

}  // namespace
}  // namespace rastrum::scenes::notes
