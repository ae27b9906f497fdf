#include <array>

#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

/// A diffuse light.
struct Lamp {
    glm::vec3 position{0};  ///< in world space
    glm::vec3 color{1};
    bool blinks = false;
};

/// The shaders for a sun and a fixed number of lamps.
template <std::size_t Count> struct LampShaders {
    template <class T> struct Varyings {
        vec3<T> position;
        vec3<T> normal;
        std::array<vec3<T>, Count> rays;  ///< from each lamp to the point
    };

    struct PassRays {
        PassEyeSpace place{};
        std::array<glm::vec3, Count> lamps{};  ///< in eye space

        template <Number T> VertexOut<Varyings<T>> operator()(const MeshVertex<T>& in) const {
            const VertexOut<EyeSpaceVaryings<T>> placed = place(in);
            Varyings<T> out{placed.varyings.position, placed.varyings.normal, {}};
            for (std::size_t lamp = 0; lamp < Count; ++lamp) {
                out.rays[lamp] = out.position - lamps[lamp];
            }
            return {placed.position, out};
        }
    };

    struct SumLights {
        BlinnPhongLight sun{};
        BlinnPhongMaterial material{};
        std::array<glm::vec3, Count> colors{};
        float fading = 0;  ///< 1 over the squared distance at which a lamp is half as bright

        template <Number T> vec4<T> operator()(const Varyings<T>& in) const {
            const vec3<T> normal = normalize(in.normal);
            vec3<T> light = sun.reflected_by(material, in.position, normal);
            for (std::size_t lamp = 0; lamp < Count; ++lamp) {
                const vec3<T>& ray = in.rays[lamp];
                const T lambert = max(-dot(normal, normalize(ray)), 0.f);
                light +=
                    colors[lamp] * material.diffuse * (lambert / (1.f + fading * dot(ray, ray)));
            }
            return {light, 1.f};
        }
    };
};

template <std::size_t Count> class LampLitStage : public Scene {
public:
    LampLitStage(Canvas& canvas, const LightRig& rig, const std::array<Lamp, Count>& lamps,
                 float fading)
        : Scene(canvas), rig_(rig), lamps_(lamps), fading_(fading) {}

    void draw() override {
        StageView view(frame, overview(), rig_);
        typename LampShaders<Count>::PassRays rays;
        typename LampShaders<Count>::SumLights lights{.sun = view.sun(), .fading = fading_};
        const bool blinked_off = steps_in(precise_time(), 2) % 2 == 1;
        for (std::size_t index = 0; index < Count; ++index) {
            const Lamp& lamp = lamps_[index];
            rays.lamps[index] = view.camera().view() * glm::vec4{lamp.position, 1};
            lights.colors[index] = lamp.blinks && blinked_off ? glm::vec3{0} : lamp.color;
        }

        const auto draw_part = [&](const Prop::Part& part, const ObjectMatrices& matrices,
                                   const DrawState& state) {
            rays.place = {matrices};
            lights.material = part.material;
            frame.draw(rays, lights, part.buffers.vertices, part.buffers.indices, state);
        };
        for (const StageObject& object : stage_) {
            view.for_each_part(*object.prop, object.model, draw_part);
        }
    }

private:
    LightRig rig_;
    std::array<Lamp, Count> lamps_;
    float fading_;
    Stage stage_ = compound(device, {.haze = paint(0.4f * Materials{}.haze.diffuse)});
};

SceneFactory two_lamps(const glm::vec3& blinking, const glm::vec3& steady) {
    const std::array<Lamp, 2> lamps{{{blinking, glm::vec3{0.5f}, true}, {steady, glm::vec3{1}}}};
    return create<LampLitStage<2>>(dusk, lamps, 0.f);
}

SceneFactory six_street_lamps() {
    LightRig night = dusk;
    night.sun.diffuse = {0.12, 0.12, 0.18};
    night.sun.specular = glm::vec3{0};
    const std::array<Lamp, 6> lamps{{{{11, 31, 200}, {1.6, 1.2, 0.6}, true},
                                     {{11, 31, 70}, {0.4, 0.8, 1.8}},
                                     {{11, 31, -100}, {1.8, 0.4, 0.3}},
                                     {{-41, 31, 200}, {0.4, 1.6, 0.6}},
                                     {{-41, 31, 70}, {1.5, 0.5, 1.5}},
                                     {{-41, 31, -100}, {1.4, 1.4, 1.4}}}};
    return create<LampLitStage<6>>(night, lamps, 1.f / (50 * 50));
}

const Registration point_lights{[](Catalog& catalog) {
    const glm::vec3 near_lamp{20, 5, 200};
    const glm::vec3 far_lamp{20, 5, -100};
    catalog.add(
        {.id = "game/positional-lights",
         .title = "Positional lights",
         .summary = "The ray from each of two point lights is a varying, and one light blinks.",
         .chapter = 3,
         .order = 1,
         .variants = {{.name = "off", .summary = "The near light has blinked off.", .time = 3}},
         .create = two_lamps(near_lamp, far_lamp)});
    catalog.add(
        {.id = "game/multiple-lights",
         .title = "Multiple lights",
         .summary = "The shaders loop over arrays of six colored lights that fade with distance.",
         .chapter = 3,
         .order = 2,
         .variants = {{.name = "book",
                       .summary = "The book's own two lights, which have changed places.",
                       .create = two_lamps(far_lamp, near_lamp)}},
         .create = six_street_lamps()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
