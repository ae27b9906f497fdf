#include <rastrum/shaders/fog.hpp>

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

enum class FogBy { distance, clip_w };

class Fog : public Scene {
public:
    Fog(Canvas& canvas, FogBy measure, float start, float far)
        : Scene(canvas),
          measure_(measure),
          far_(far),
          fog_{.color = {0.137f, 0.231f, 0.423f}, .start = start, .end = 80} {}

    void handle(const Event& event) override {
        if (measure_ == FogBy::clip_w) return;
        fog_.end = max(fog_.end + event.axis(Key::down, Key::up), fog_.start);
    }

    void draw() override {
        const glm::vec3 eye{25, 65, 35};
        const glm::mat4 model = scaling(10);
        const PassFogDistance place{
            .to_clip = perspective(30, aspect(), 1, far_) * look_at(eye, {0, 2, 0}) * model,
            .to_world = model,
            .eye = eye,
            .use_w = measure_ == FogBy::clip_w};
        frame.clear({.color = {fog_.color, 1}});
        frame.draw(place, fog_, cube_.vertices, cube_.indices, {.depth = DepthTest::less});
    }

private:
    MeshBuffers cube_ = upload(device, cube_with_faces(bright_palette()));
    FogBy measure_;
    float far_;
    LinearFog fog_;
};

const Registration fog{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/fog",
         .title = "Fog",
         .summary =
             "The farther a surface is from the eye, the more it takes on the color of the fog.",
         .chapter = 10,
         .order = 6,
         .controls = {{"Up, Down", "thin or thicken the fog"}},
         .create = create<Fog>(FogBy::distance, 55.f, 1000.f)});
    catalog.add({.id = "guide/fog-w",
                 .title = "Fog by w",
                 .summary = "Clip w is nearly the distance from the eye, and costs no square root.",
                 .chapter = 10,
                 .order = 7,
                 .create = create<Fog>(FogBy::clip_w, 45.f, 10000.f)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
