#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class ZFighting : public Scene {
public:
    ZFighting(Canvas& canvas, PolygonOffset offset) : Scene(canvas), offset_(offset) {}

    void draw() override {
        const PassColor place{perspective(30, aspect(), 1, 100) *
                              look_at({3.06f, 2.5f, 10}, {0, 0, -2})};
        frame.clear({.color = black});
        frame.draw(place, InterpolatedColor{}, vertices_,
                   {.label = "small triangle", .count = 3, .depth = DepthTest::less});
        frame.draw(place, InterpolatedColor{}, vertices_,
                   {.label = "large triangle",
                    .first = 3,
                    .polygon_offset = offset_,
                    .depth = DepthTest::less});
    }

private:
    PolygonOffset offset_;
    Buffer<ColorVertex<float>> vertices_ = device.buffer(ColorVertices{
        {{0, 2.5f, -5}, pale_green},
        {{-2.5f, -2.5f, -5}, pale_green},
        {{2.5f, -2.5f, -5}, pale_red},

        {{0, 3, -5}, pale_red},
        {{-3, -3, -5}, pale_yellow},
        {{3, -3, -5}, pale_yellow},
    });
};

const Registration zfighting{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/zfighting",
         .title = "Polygon offset",
         .summary =
             "An offset pushes the large triangle back, so the small one in its plane stays whole.",
         .chapter = 7,
         .order = 13,
         .create = create<ZFighting>(PolygonOffset{.factor = 1, .units = 1})});
    catalog.add(
        {.id = "guide/zfighting-no-offset",
         .title = "Z-fighting",
         .summary =
             "Without the offset, rounding decides which of two triangles in one plane shows.",
         .chapter = 7,
         .order = 14,
         .create = create<ZFighting>(PolygonOffset{}),
         .allowance = {6, "rounding decides which triangle shows"}});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
