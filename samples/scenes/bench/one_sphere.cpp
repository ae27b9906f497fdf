// Workloads of one sphere in one draw, from large triangles to ones smaller than a pixel.

#include "scenes/bench/workload.hpp"

namespace rastrum::scenes::bench {
namespace {

class LitSphere : public Workload {
public:
    LitSphere(kit::Canvas& canvas, int cells) : Workload(canvas), ball(sphere(refined(cells))) {}

    void draw() override {
        frame.clear(to_black);
        frame.draw(Place{.camera = camera()}, RedPhong{}, ball.vertices, ball.indices, solid());
    }

protected:
    Shape ball;
};

class PlainlyLitSphere : public LitSphere {
public:
    using LitSphere::LitSphere;

    void draw() override {
        frame.clear(to_black);
        frame.draw(PlainPlace{{.camera = camera()}}, PlainRedPhong{}, ball.vertices, ball.indices,
                   solid());
    }
};

class WireSphere : public Workload {
public:
    using Workload::Workload;

    void draw() override {
        frame.clear(to_black);
        frame.draw(Place{.camera = camera()}, NormalAsColor{}, ball_.vertices, ball_.indices,
                   {.mode = Mode::lines, .depth = DepthTest::less});
    }

private:
    Shape ball_ = sphere(224, Mode::lines);
};

const kit::Registration one_sphere{[](kit::Catalog& catalog) {
    catalog.add({.id = "bench/phong",
                 .title = "Phong",
                 .summary = "A sphere of 8,192 triangles, lit for each fragment.",
                 .order = 3,
                 .options = {Workload::triangles_option()},
                 .variants = {{.name = "plain",
                               .summary = "The same with plain functors for shaders.",
                               .create = kit::create<PlainlyLitSphere>(64)}},
                 .create = kit::create<LitSphere>(64)});
    catalog.add({.id = "bench/mesh-100k",
                 .title = "100,000 triangles",
                 .summary = "The lit sphere with triangles of a few pixels each.",
                 .order = 4,
                 .options = {Workload::triangles_option()},
                 .create = kit::create<LitSphere>(224)});
    catalog.add({.id = "bench/mesh-1m",
                 .title = "A million triangles",
                 .summary = "The lit sphere with triangles of about a pixel each.",
                 .order = 5,
                 .options = {Workload::triangles_option()},
                 .create = kit::create<LitSphere>(708)});
    catalog.add({.id = "bench/lines",
                 .title = "Lines",
                 .summary = "A sphere as 100,000 short lines.",
                 .order = 11,
                 .create = kit::create<WireSphere>()});
    catalog.add({.id = "bench/msaa",
                 .title = "Multisampling",
                 .summary = "The sphere of 100,000 triangles with four samples a pixel.",
                 .order = 12,
                 .samples = 4,
                 .options = {Workload::triangles_option()},
                 .create = kit::create<LitSphere>(224)});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
