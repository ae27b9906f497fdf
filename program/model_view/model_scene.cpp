#include "program/model_view/model_scene.hpp"

#include <algorithm>
#include <filesystem>
#include <rastrum/glsl.hpp>

#include "program/model_view/model_options.hpp"
#include "program/model_view/model_painter.hpp"
#include "program/model_view/model_stage.hpp"

namespace rastrum::app {
namespace {

class ModelScene : public kit::Scene {
public:
    ModelScene(kit::Canvas& canvas, std::shared_ptr<const models::Model> model)
        : Scene(canvas), model_(std::move(model)) {
        painter_.place(models::ModelPose(*model_), stage_);
    }

    void handle(const window::Event& event) override {
        constexpr float degrees_per_pixel = 0.4f;
        constexpr float zoom_per_notch = 0.88f;
        if (event.dragged()) {
            const float start = starting_angles(ModelOptions(options)).elevation;
            dragged_.azimuth -= degrees_per_pixel * event.movement.x;
            dragged_.elevation = std::clamp(
                dragged_.elevation + degrees_per_pixel * event.movement.y, -90 - start, 90 - start);
        }
        if (event.kind == window::Event::Kind::wheel) {
            zoom_ = std::clamp(zoom_ * glsl::pow(zoom_per_notch, event.wheel), 0.01f, 50.f);
        }
        if (event.pressed(window::Key::m)) options.cycle("shading");
        if (event.pressed(window::Key::u)) options.cycle("up");
        if (event.pressed(window::Key::home)) {
            dragged_ = {};
            zoom_ = 1;
        }
    }

    void draw() override {
        const ModelOptions chosen(options);
        if (animation_ != nullptr) {
            painter_.place(models::ModelPose(*model_, animation_, precise_time()), stage_);
        }
        painter_.paint(frame, camera(chosen), chosen);
    }

private:
    [[nodiscard]] ViewAngles starting_angles(const ModelOptions& chosen) const {
        const ViewAngles best = stage_.best_angles(chosen.up.value_or(model_->up));
        return {static_cast<float>(chosen.azimuth.value_or(best.azimuth)),
                static_cast<float>(chosen.elevation.value_or(best.elevation))};
    }

    /// Framed for the starting angles, so that the model keeps its size as it turns.
    [[nodiscard]] StageCamera camera(const ModelOptions& chosen) const {
        const glm::vec3 up = chosen.up.value_or(model_->up);
        const bool turning = chosen.turntable_seconds > 0;
        ViewAngles angles = starting_angles(chosen);
        StageCamera camera{orientation_from(up, angles), {}, chosen.field_of_view, aspect()};
        if (chosen.distance) {
            camera.offset.z =
                static_cast<float>(std::clamp(*chosen.distance * stage_.scale(), 1e-4, 1e4));
        } else {
            camera.offset =
                stage_.fitting_offset(camera, turning ? std::optional(up) : std::nullopt);
        }

        angles.azimuth += dragged_.azimuth - (turning ? turned(360 / chosen.turntable_seconds) : 0);
        angles.elevation += dragged_.elevation;
        camera.orientation = orientation_from(up, angles);
        camera.offset *= zoom_;
        return camera;
    }

    std::shared_ptr<const models::Model> model_;
    const models::ModelAnimation* animation_ = ModelOptions(options).animation_of(*model_);
    ModelStage stage_{*model_, animation_};
    ModelPainter painter_{device, *model_};
    ViewAngles dragged_;
    float zoom_ = 1;
};

}  // namespace

kit::SceneInfo model_scene(std::string id, models::Model model,
                           const std::vector<std::string>& settings) {
    const window::Options options = model_options_with(settings);
    const ModelOptions chosen(options);
    static_cast<void>(chosen.animation_of(model));

    // An sRGB frame blends and antialiases in linear light. A browser or an editor that lays the
    // picture over another does not, and then expects edges premultiplied in sRGB.
    const bool transparent = chosen.background && chosen.background->a < 1;
    std::string title = std::filesystem::path(id).filename();
    return {
        .id = std::move(id),
        .title = std::move(title),
        .summary = "A model file.",
        .size = {1024, 768},
        .samples = 4,
        .color = transparent ? Format::rgba8 : Format::srgb8_alpha8,
        .fits_any_shape = true,
        .controls = {{"Drag", "orbit"},
                     {"Wheel", "zoom"},
                     {"M", "next shading"},
                     {"U", "next up axis"},
                     {"Home", "first view"}},
        .options = options.all(),
        .create = kit::create<ModelScene>(std::make_shared<const models::Model>(std::move(model)))};
}

}  // namespace rastrum::app
