#include "scenes/guide/red_shape.hpp"

namespace rastrum::scenes::guide {
namespace {

// The same few vertices, put together in each of the seven ways.

const Registration draw_modes{[](Catalog& catalog) {
    catalog.add({.id = "guide/multi-point",
                 .title = "Three points",
                 .summary = "A buffer holds several vertices, so that one draw does them all.",
                 .chapter = 3,
                 .order = 1,
                 .create = create<RedShape>(triangle(), Mode::points)});
    catalog.add({.id = "guide/hello-triangle",
                 .title = "Hello triangle",
                 .summary = "Three vertices make a triangle, and rasterization fills it.",
                 .chapter = 3,
                 .order = 2,
                 .create = create<RedShape>(triangle(), Mode::triangles)});
    catalog.add({.id = "guide/hello-triangle-lines",
                 .title = "A triangle as lines",
                 .summary = "Lines take vertices two at a time, so the third is left over.",
                 .chapter = 3,
                 .order = 3,
                 .create = create<RedShape>(triangle(), Mode::lines)});
    catalog.add({.id = "guide/hello-triangle-line-strip",
                 .title = "A triangle as a line strip",
                 .summary = "A strip joins each vertex to the one before.",
                 .chapter = 3,
                 .order = 4,
                 .create = create<RedShape>(triangle(), Mode::line_strip)});
    catalog.add({.id = "guide/hello-triangle-line-loop",
                 .title = "A triangle as a line loop",
                 .summary = "A loop also joins the last vertex to the first.",
                 .chapter = 3,
                 .order = 5,
                 .create = create<RedShape>(triangle(), Mode::line_loop)});
    catalog.add({.id = "guide/hello-quad",
                 .title = "Hello quad",
                 .summary = "In a triangle strip, four vertices are enough for a square.",
                 .chapter = 3,
                 .order = 6,
                 .create = create<RedShape>(square(), Mode::triangle_strip)});
    catalog.add(
        {.id = "guide/hello-quad-fan",
         .title = "A quad as a fan",
         .summary =
             "Every triangle of a fan starts at the first vertex, so the same four leave a notch.",
         .chapter = 3,
         .order = 7,
         .create = create<RedShape>(square(), Mode::triangle_fan)});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
