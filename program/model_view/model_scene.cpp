#include "program/model_view/model_scene.hpp"

#include <algorithm>
#include <filesystem>
#include <internal/number_text.hpp>
#include <internal/system.hpp>
#include <rastrum/glsl.hpp>
#include <rastrum/models/model_painter.hpp>
#include <utility>

#include "program/model_view/model_options.hpp"

namespace rastrum::app {
namespace {

using models::StageCamera;
using models::ViewAngles;

/// A model, and where it is drawn.
struct StagedModel {
    StagedModel(models::Model loaded, const ModelOptions& chosen)
        : model(std::move(loaded)), animation(chosen.animation_of(model)), stage(model, animation) {
        system::return_freed_memory();
    }

    models::Model model;
    int animation;
    models::ModelStage stage;
};

/// A scene takes the model, which may be too large to hold twice; a later one loads it again.
struct ModelSupply {
    std::optional<StagedModel> first;
    std::function<models::Model()> load;

    [[nodiscard]] StagedModel take(const ModelOptions& chosen) {
        std::optional<StagedModel> ready = std::exchange(first, std::nullopt);
        if (ready && ready->animation == chosen.animation_of(ready->model))
            return std::move(*ready);
        return {ready ? std::move(ready->model) : load(), chosen};
    }
};

class ModelScene : public kit::Scene {
public:
    ModelScene(kit::Canvas& canvas, const std::shared_ptr<ModelSupply>& supply)
        : ModelScene(canvas, supply->take(ModelOptions(canvas.options))) {}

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
        if (animation_ != models::no_index) painter_.animate(animation_, precise_time());

        const glm::vec4 background = chosen.background.value_or(backdrop_);
        const bool on_dark = glm::dot(models::linear_color(background), {0.2f, 0.7f, 0.1f}) < 0.2f;
        models::clear_to_srgb(frame, background);
        painter_.draw(frame, models::ModelCamera::of(camera(chosen)),
                      {.shading = chosen.shading, .wire_color = glm::vec3(on_dark ? 0.7f : 0.01f)});
    }

private:
    ModelScene(kit::Canvas& canvas, StagedModel staged)
        : Scene(canvas),
          model_up_(staged.model.up),
          backdrop_(models::backdrop_for(staged.model)),
          animation_(staged.animation),
          stage_(std::move(staged.stage)),
          painter_(device, std::move(staged.model), stage_.from_model()) {
        system::return_freed_memory();
    }

    [[nodiscard]] ViewAngles starting_angles(const ModelOptions& chosen) const {
        const ViewAngles best = stage_.best_angles(chosen.up.value_or(model_up_));
        return {static_cast<float>(chosen.azimuth.value_or(best.azimuth)),
                static_cast<float>(chosen.elevation.value_or(best.elevation))};
    }

    /// Framed for the starting angles, so that the model keeps its size as it turns.
    [[nodiscard]] StageCamera camera(const ModelOptions& chosen) const {
        const glm::vec3 up = chosen.up.value_or(model_up_);
        const bool turning = chosen.turntable_seconds > 0;
        ViewAngles angles = starting_angles(chosen);
        StageCamera camera{
            models::orientation_from(up, angles), {}, chosen.field_of_view, aspect()};
        if (chosen.distance) {
            camera.offset.z =
                static_cast<float>(std::clamp(*chosen.distance * stage_.scale(), 1e-4, 1e4));
        } else {
            camera.offset =
                stage_.fitting_offset(camera, turning ? std::optional(up) : std::nullopt);
        }

        angles.azimuth += dragged_.azimuth - (turning ? turned(360 / chosen.turntable_seconds) : 0);
        angles.elevation += dragged_.elevation;
        camera.orientation = models::orientation_from(up, angles);
        camera.offset *= zoom_;
        return camera;
    }

    glm::vec3 model_up_;
    glm::vec4 backdrop_;
    int animation_;
    models::ModelStage stage_;
    models::ModelPainter painter_;
    ViewAngles dragged_;
    float zoom_ = 1;
};

std::vector<std::string> warnings_about(const StagedModel& staged) {
    std::vector<std::string> warnings = staged.model.warnings;
    if (const std::size_t strays = staged.stage.strays(); strays > 0) {
        warnings.push_back("the view leaves out " +
                           counted(strays, "stray vertex", "stray vertices") +
                           ", far from the rest");
    }
    return warnings;
}

}  // namespace

kit::SceneInfo model_scene(std::string id, std::function<models::Model()> load,
                           const std::vector<std::string>& settings,
                           std::vector<std::string>* warnings) {
    const window::Options options = model_options_with(settings);
    const ModelOptions chosen(options);
    const auto supply = std::make_shared<ModelSupply>();
    const StagedModel& staged = supply->first.emplace(load(), chosen);
    supply->load = std::move(load);
    if (warnings != nullptr) *warnings = warnings_about(staged);

    // An sRGB frame blends and antialiases in linear light. A browser or an editor that lays the
    // picture over another does not, and then expects edges premultiplied in sRGB.
    const bool transparent = chosen.background && chosen.background->a < 1;
    std::string title = std::filesystem::path(id).filename().string();
    return {.id = std::move(id),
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
            .create = kit::create<ModelScene>(supply)};
}

}  // namespace rastrum::app
