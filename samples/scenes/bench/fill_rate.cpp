// Workloads of few primitives and many fragments: blending and texture filtering.

#include "scenes/bench/workload.hpp"

namespace rastrum::scenes::bench {
namespace {

class Layers : public Workload {
public:
    using Workload::Workload;

    void draw() override {
        frame.clear(to_black);
        for (int layer = 0; layer < layers_; ++layer) {
            frame.draw(Place{}, Veil{}, corners_, indices_, {.blend = Blend::alpha});
        }
    }

private:
    int layers_ = 8 * options.integer("draws");
    Buffer<Point<float>> corners_ = device.buffer<Point<float>>({{{-1, -1, 0}, {1, 0, 0}, {0, 0}},
                                                                 {{1, -1, 0}, {0, 1, 0}, {1, 0}},
                                                                 {{-1, 1, 0}, {0, 0, 1}, {0, 1}},
                                                                 {{1, 1, 0}, {1, 1, 1}, {1, 1}}});
    IndexBuffer indices_ = device.indices({0, 1, 2, 2, 1, 3});
};

class FloorAndCeiling : public Workload {
public:
    using Workload::Workload;

    void draw() override {
        frame.clear(to_black);
        for (const float height : {-1.f, 1.f}) {
            const glm::mat4 model = translation({0, height, 0}) * rotation_x(-90) * scaling(40);
            frame.draw(Place{model, camera()}, Textured{pattern_}, plane_.vertices, plane_.indices,
                       {.depth = DepthTest::less});
        }
    }

private:
    Shape plane_ = quad(16);
    Sampler2D pattern_ = pattern();
};

class Particles : public Workload {
public:
    using Workload::Workload;

    void draw() override {
        frame.clear(to_black);
        frame.draw(PlaceParticle{{.camera = camera()}}, SoftDot{}, points_,
                   {.mode = Mode::points, .blend = Blend::alpha});
    }

private:
    static std::vector<Point<float>> cloud() {
        kit::Random random;
        std::vector<Point<float>> points(20'000);
        for (Point<float>& point : points) {
            const glm::vec3 place = random_point(random);
            point = {place * glm::vec3{1.5f, 0.8f, 0.5f}, 0.5f * place + 0.5f, {0, 0}};
        }
        return points;
    }

    Buffer<Point<float>> points_ = device.buffer(cloud());
};

class Blur : public Workload {
public:
    using Workload::Workload;

    void draw() override {
        if (!sharp_ || glm::ivec2{sharp_.width(), sharp_.height()} != size()) {
            sharp_ = device.framebuffer(size().x, size().y, {.depth = Format::none});
        }
        sharp_.clear(to_black);
        sharp_.draw(Place{.camera = camera()}, Textured{pattern_}, ball_.vertices, ball_.indices,
                    {.cull = Cull::back});

        const NineTaps blur{{sharp_.color_texture(), SamplerState::linear_clamped},
                            1.5f / glm::vec2{size()}};
        frame.clear(to_black);
        frame.draw(Place{}, blur, screen_.vertices, screen_.indices, {.cull = Cull::back});
    }

private:
    Shape ball_ = sphere(64);
    Shape screen_ = quad(1);
    Sampler2D pattern_ = pattern();
    Framebuffer sharp_;
};

const kit::Registration fill_rate{[](kit::Catalog& catalog) {
    catalog.add({.id = "bench/blend",
                 .title = "Blend",
                 .summary = "Eight translucent layers over the whole picture.",
                 .order = 1,
                 .options = {Workload::draws_option()},
                 .create = kit::create<Layers>()});
    catalog.add({.id = "bench/trilinear",
                 .title = "Trilinear",
                 .summary = "A floor and a ceiling that reach through every mip level.",
                 .order = 2,
                 .create = kit::create<FloorAndCeiling>()});
    catalog.add({.id = "bench/particles",
                 .title = "Particles",
                 .summary = "20,000 blended points of 24 pixels in one draw.",
                 .order = 9,
                 .create = kit::create<Particles>()});
    catalog.add({.id = "bench/blur",
                 .title = "Blur",
                 .summary = "A textured sphere drawn into a texture, then blurred with nine taps.",
                 .order = 10,
                 .create = kit::create<Blur>()});
}};

}  // namespace
}  // namespace rastrum::scenes::bench
