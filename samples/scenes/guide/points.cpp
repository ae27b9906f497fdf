#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

using Point = PositionVertex<float>;

/// No buffer is needed: the position is a constant attribute.
void draw_point(const Framebuffer& frame, glm::vec2 position, const glm::vec4& color) {
    frame.draw(PositionOnly{.point_size = 10}, SolidColor{color},
               VertexLayout<Point>{}.constant(&Point::position, {position, 0}),
               {.mode = Mode::points, .count = 1});
}

class HelloPoint : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        frame.clear({.color = black});
        draw_point(frame, {0, 0}, red);
    }
};

class ClickedPoints : public Scene {
public:
    using Coloring = glm::vec4 (*)(glm::vec2 position);

    ClickedPoints(Canvas& canvas, Coloring coloring) : Scene(canvas), coloring_(coloring) {}

    void handle(const Event& event) override {
        if (event.clicked()) points_.push_back(to_ndc(event.position));
    }

    void draw() override {
        frame.clear({.color = black});
        for (const glm::vec2 point : points_) draw_point(frame, point, coloring_(point));
    }

private:
    Coloring coloring_;
    std::vector<glm::vec2> points_;
};

glm::vec4 always_red(glm::vec2 /*position*/) { return red; }

glm::vec4 by_quadrant(glm::vec2 position) {
    if (position.x >= 0 && position.y >= 0) return red;
    return position.x < 0 && position.y < 0 ? green : white;
}

const Registration point_scenes{[](Catalog& catalog) {
    const Control add_point{"Click", "add a point"};
    Script clicks;
    clicks.at(1).click({60, 50}).click({200, 200}).click({320, 80}).click({120, 150});
    clicks.click({270, 140}).click({90, 310}).click({160, 250}).click({300, 330});
    clicks.click({240, 270}).click({397, 200});

    catalog.add(
        {.id = "guide/hello-point1",
         .title = "Hello point",
         .summary =
             "A vertex shader places one point and a fragment shader colors its ten by ten pixels.",
         .chapter = 2,
         .order = 2,
         .create = create<HelloPoint>()});
    catalog.add(
        {.id = "guide/clicked-points",
         .title = "Clicked points",
         .summary =
             "Each click becomes a point and a draw of its own; the border cuts the last one.",
         .chapter = 2,
         .order = 3,
         .controls = {add_point},
         .script = clicks,
         .create = create<ClickedPoints>(&always_red)});
    catalog.add(
        {.id = "guide/colored-points",
         .title = "Colored points",
         .summary = "A uniform gives each draw its color, here by the quadrant that was clicked.",
         .chapter = 2,
         .order = 4,
         .controls = {add_point},
         .script = clicks,
         .create = create<ClickedPoints>(&by_quadrant)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
