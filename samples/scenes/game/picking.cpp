#include "kit/game/picking.hpp"
#include "kit/game/post_filters.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

/// A stage of which one object at most is selected, and drawn in green.
class PickingScene : public Scene {
public:
    using Scene::Scene;

    [[nodiscard]] std::string status() const override {
        if (selected_ == nullptr) return "Nothing is selected";
        return "Selected: " + selected_->prop->name() + ", id " + std::to_string(selected_->id);
    }

protected:
    void select_object(std::optional<int> id) { selected_ = id ? &stage_.at(*id - 1) : nullptr; }

    void draw_stage(StageView& view) const {
        const BlinnPhongMaterial highlight{.ambient{0, 0.3, 0}, .diffuse{0, 1, 0}};
        for (const StageObject& object : stage_) {
            view.draw(*object.prop, object.model, &object == selected_ ? &highlight : nullptr);
        }
    }

    const Stage stage_ = textured_compound(device);
    const StageObject* selected_ = nullptr;
};

class ColorPicking : public PickingScene {
public:
    using PickingScene::PickingScene;

    void handle(const Event& event) override {
        if (!event.clicked()) return;
        select_object(pick_by_color(draw_ids(), stage_, pixel_under(event.position)));
    }

    void draw() override {
        if (options.flag("ids")) {
            draw_ids();
            offscreen_.apply(PostFilter::copy, frame);
        } else {
            StageView view(frame, overview(), day, offscreen_lens());
            draw_stage(view);
        }
    }

private:
    const Framebuffer& draw_ids() {
        const Framebuffer& ids = offscreen_.picture(size());
        draw_id_colors(ids, stage_, overview(), offscreen_lens());
        return ids;
    }

    PostProcessor offscreen_{device};
};

class RayPicking : public PickingScene {
public:
    using PickingScene::PickingScene;

    void handle(const Event& event) override {
        steer(camera_, event, nominal_size());
        if (event.pressed(Key::t)) options.cycle("test");
        if (!event.clicked()) return;
        const Ray ray = ray_through_pixel(pixel_under(event.position), size(), camera_.view(),
                                          Lens{}.projection(aspect()));
        const RayTest test = options.text("test") == "boxes" ? RayTest::boxes : RayTest::triangles;
        const std::optional<Pick> pick = pick_by_ray(stage_, ray, test);
        select_object(pick ? std::optional{pick->id} : std::nullopt);
    }

    void draw() override {
        StageView view(frame, camera_, day);
        draw_stage(view);
        if (selected_ == nullptr) return;
        const auto [extent, model] = selected_->box();
        // Lifted a little, or its lowest edges would fight with the ground for depth.
        const glm::mat4 box = translation({0, 0.2, 0}) * model * translation(extent.min) *
                              scaling(extent.max - extent.min);
        frame.draw(PositionOnly{view.to_clip(box)}, SolidColor{{1, 1, 0, 1}}, corners_, edges_,
                   view.state("selected box", Mode::lines));
    }

private:
    FreeCamera camera_{overview()};
    Buffer<PositionVertex<float>> corners_ = device.buffer<PositionVertex<float>>({{{0, 0, 0}},
                                                                                   {{1, 0, 0}},
                                                                                   {{0, 1, 0}},
                                                                                   {{1, 1, 0}},
                                                                                   {{0, 0, 1}},
                                                                                   {{1, 0, 1}},
                                                                                   {{0, 1, 1}},
                                                                                   {{1, 1, 1}}});
    IndexBuffer edges_ = device.indices<std::uint16_t>(
        {0, 1, 2, 3, 4, 5, 6, 7, 0, 2, 1, 3, 4, 6, 5, 7, 0, 4, 1, 5, 2, 6, 3, 7});
};

const Registration picking{[](Catalog& catalog) {
    catalog.add({.id = "game/color-picking",
                 .title = "Color picking",
                 .summary = "A hidden pass draws each object in a color of its own, and a click "
                            "reads one pixel of it.",
                 .chapter = 9,
                 .controls = {{"Click", "select an object"}},
                 .options = {Option::flag("ids", false, "Show the hidden pass")},
                 .script = Script{}.click({425, 190}),
                 .variants = {{.name = "ids", .summary = "The hidden pass.", .set = {"ids=on"}}},
                 .create = create<ColorPicking>()});
    catalog.add(
        {.id = "game/ray-picking",
         .title = "Ray picking",
         .summary = "A click becomes a ray, and the nearest box that it meets is selected.",
         .chapter = 9,
         .controls = free_camera_controls(
             {{"Click", "select an object"}, {"T", "test boxes or triangles"}}),
         .options = {Option::choice("test", {"boxes", "triangles"}, "What the ray must meet")},
         .script = Script{}.click({800, 300}),
         .create = create<RayPicking>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
