#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

enum class Order { back_to_front, front_to_back };

ColorVertices row_of_triangles(Order order) {
    ColorVertices vertices;
    const std::array colors{pale_blue, pale_yellow, pale_green};
    for (int count = 0; count < 3; ++count) {
        const int place = order == Order::front_to_back ? count : 2 - count;
        const float z = -2 * static_cast<float>(place);
        vertices.push_back({{0, 1, z}, colors[place]});
        vertices.push_back({{-0.5f, -1, z}, colors[place]});
        vertices.push_back({{0.5f, -1, z}, pale_red});
    }
    return vertices;
}

class PerspectiveView : public Scene {
public:
    PerspectiveView(Canvas& canvas, Order order, std::optional<DepthTest> depth)
        : Scene(canvas), row_(device.buffer(row_of_triangles(order))), depth_(depth) {}

    void draw() override {
        const glm::mat4 camera = camera_at({0, 0, 5}, aspect());
        frame.clear({.color = black});
        for (const float x : {0.75f, -0.75f}) {
            frame.draw(PassColor{camera * translation({x, 0, 0})}, InterpolatedColor{}, row_,
                       {.depth = depth_});
        }
    }

private:
    Buffer<ColorVertex<float>> row_;
    std::optional<DepthTest> depth_;
};

const Registration perspective_view{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/perspective-view",
         .title = "Perspective view",
         .summary =
             "The divide by w shrinks distant triangles, which are drawn first as a painter would.",
         .chapter = 7,
         .order = 10,
         .create = create<PerspectiveView>(Order::back_to_front, std::nullopt)});
    catalog.add(
        {.id = "guide/depth-buffer",
         .title = "Depth buffer",
         .summary = "With the depth test, drawing the near triangles first gives the same picture.",
         .chapter = 7,
         .order = 11,
         .create = create<PerspectiveView>(Order::front_to_back, DepthTest::less)});
    catalog.add({.id = "guide/depth-buffer-off",
                 .title = "Without the depth buffer",
                 .summary = "Without it, whatever is drawn last ends up on top, however far away.",
                 .chapter = 7,
                 .order = 12,
                 .create = create<PerspectiveView>(Order::front_to_back, std::nullopt)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
