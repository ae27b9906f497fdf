#include <array>
#include <rastrum/shaders/textured.hpp>

#include "kit/random.hpp"
#include "scenes/lessons/lesson.hpp"

namespace rastrum::scenes::lessons {
namespace {

class Stars : public Lesson {
public:
    explicit Stars(kit::Canvas& canvas) : Lesson(canvas) {
        for (int index = 0; index < star_count; ++index) {
            stars_[index].distance = index * rim / star_count;
            recolor(stars_[index]);
        }
    }

    void tick() override {
        zoom_ += 0.1f * held_axis(Key::page_up, Key::page_down);
        tilt_ += 2 * held_axis(Key::down, Key::up);
        for (Star& star : stars_) {
            if (--star.distance >= 0) continue;
            star.distance += rim;
            recolor(star);
        }
    }

    void draw() override {
        frame.clear(black);
        for (int index = 0; index < star_count; ++index) {
            const Star& star = stars_[index];
            const float orbit =
                static_cast<float>(ticks() * index % (360 * star_count)) / star_count;
            const float spin =
                static_cast<float>(5 * ticks() % 360) + static_cast<float>(index) / 10;
            // Undoing both rotations at the star's place leaves it facing the eye.
            const glm::mat4 billboard =
                translation({0, 0, zoom_}) * rotation_x(tilt_) * rotation_y(orbit) *
                translation({static_cast<float>(star.distance) / 100, 0, 0}) * rotation_y(-orbit) *
                rotation_x(-tilt_);
            if (options.flag("twinkle")) draw_star(billboard, star.twinkle_color);
            draw_star(billboard * rotation_z(spin), star.color);
        }
    }

private:
    static constexpr int star_count = 50;
    static constexpr int rim = 500;

    struct Star {
        int distance;  ///< from the center, in hundredths
        glm::vec3 color;
        glm::vec3 twinkle_color;
    };

    void recolor(Star& star) {
        for (glm::vec3* color : {&star.color, &star.twinkle_color}) {
            for (int channel = 0; channel < 3; ++channel) {
                (*color)[channel] = static_cast<float>(random_.next());
            }
        }
    }

    void draw_star(const glm::mat4& model_view, const glm::vec3& color) {
        frame.draw(shaders::PassUv{projection() * model_view},
                   shaders::TextureColor{texture_, {color, 1}}, quad_,
                   {.mode = Mode::triangle_strip, .blend = glow});
    }

    kit::Random random_;
    std::array<Star, star_count> stars_{};
    float zoom_ = -15;
    float tilt_ = 90;
    Sampler2D texture_{kit::asset_texture(device, "star.png"), SamplerState::linear};
    Buffer<Vertex> quad_ = device.buffer<Vertex>({{.position = {-1, -1, 0}, .uv = {0, 0}},
                                                  {.position = {1, -1, 0}, .uv = {1, 0}},
                                                  {.position = {-1, 1, 0}, .uv = {0, 1}},
                                                  {.position = {1, 1, 0}, .uv = {1, 1}}});
};

const kit::Registration stars{[](kit::Catalog& catalog) {
    catalog.add(
        {.id = "lessons/09-stars",
         .title = "Stars",
         .summary = "Fifty tinted billboards of one texture, whose light adds up.",
         .chapter = 5,
         .tick_seconds = step_seconds,
         .controls = {{"Up, Down", "tilt"}, {"PageUp, PageDown", "farther, nearer"}},
         .options = {Option::flag("twinkle", false, "Add a star that does not spin to each")},
         .variants = {{.name = "twinkle",
                       .summary = "After ten seconds the twinkling stars form a spiral.",
                       .set = {"twinkle=on"},
                       .time = 10.05}},
         .create = kit::create<Stars>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
