#include "scenes/basics/house.hpp"

namespace rastrum::scenes::basics {
namespace {

class FullTransform : public Spinning {
public:
    using Spinning::Spinning;

    void draw() override {
        const glm::vec3 center{options.number("center-x"), options.number("center-y"),
                               options.number("center-z")};
        const glm::mat4 view = scaling({1 / aspect(), 1, 1}) * scaling(options.number("zoom")) *
                               spin() * translation(-center);
        frame.clear(dark_blue);
        frame.draw(PositionOnly{projection() * view}, SolidColor{}, house_,
                   {.mode = Mode::line_strip});
    }

private:
    /// The eye is at z = -distance and looks along +z. The plane z = 0 keeps its size, and the
    /// planes z = near and z = far go to depths -1 and +1.
    [[nodiscard]] glm::mat4 projection() const {
        const float distance = options.number("distance");
        const float near = options.number("near");
        const float far = options.number("far");
        if (distance <= -near) return glm::mat4{1};

        const float slope = (near + far + 2 * distance) / (far - near);
        const float offset = -2 * (near + distance) * (far + distance) / (far - near);
        const glm::vec4 x{distance, 0, 0, 0};
        const glm::vec4 y{0, distance, 0, 0};
        const glm::vec4 z{0, 0, slope, slope * distance + offset};
        const glm::vec4 w{0, 0, 1, distance};
        // These are the rows.
        return glsl::transpose(options.flag("exchange") ? glm::mat4{z, y, x, w}
                                                        : glm::mat4{x, y, z, w});
    }

    Buffer<Vertex> house_ = house_strip(device);
};

const kit::Registration full_transform{[](kit::Catalog& catalog) {
    using kit::Option;
    catalog.add(Spinning::describe(
        {1, 1, 0},
        {.id = "basics/full-transform",
         .title = "Full transform",
         .summary = "A perspective projection derived by hand, with z pointing away from the eye.",
         .chapter = 4,
         .order = 1,
         .options = {Option::number("center-x", 0.1, -2, 2, "The point looked at"),
                     Option::number("center-y", 0.1, -2, 2, "The point looked at"),
                     Option::number("center-z", 0.1, -2, 2, "The point looked at"),
                     Option::number("zoom", 1, 0, 10, "The scale of the house"),
                     Option::number("distance", 3, 0, 20,
                                    "Of the eye; up to -near, no perspective"),
                     Option::number("near", -2, -10, 10, "The z of the near plane"),
                     Option::number("far", 2, -10, 10, "The z of the far plane"),
                     Option::flag("exchange", false, "Swap x and z after the projection")},
         .variants = {{.name = "orthographic",
                       .summary = "Without perspective, parallel edges stay parallel.",
                       .set = {"distance=0"}},
                      {.name = "side",
                       .summary = "Seen from the side, perspective squeezes what is far away.",
                       .set = {"exchange=on", "dx=0", "dy=0", "near=-1.2", "far=1.2"}}},
         .create = kit::create<FullTransform>()}));
}};

}  // namespace
}  // namespace rastrum::scenes::basics
