#include "scenes/basics/house.hpp"

namespace rastrum::scenes::basics {
namespace {

class WireframeHouse : public Spinning {
public:
    using Spinning::Spinning;

    void draw() override {
        frame.clear(dark_blue);
        frame.draw(PositionOnly{transposed_spin()}, SolidColor{}, house_,
                   {.mode = Mode::line_strip});
    }

private:
    Buffer<Vertex> house_ = house_strip(device);
};

const kit::Registration wireframe_house{[](kit::Catalog& catalog) {
    catalog.add(Spinning::describe(
        {1, 1, 0},
        {.id = "basics/wireframe-house",
         .title = "Wireframe house",
         .summary = "A single line strip draws three axes and a house, with no projection.",
         .chapter = 4,
         .variants = {{.name = "clipped",
                       .summary = "The end of the ridge turns past z = 1, and is clipped away.",
                       .set = {"dx=-1", "dz=1"}}},
         .create = kit::create<WireframeHouse>()}));
}};

}  // namespace
}  // namespace rastrum::scenes::basics
