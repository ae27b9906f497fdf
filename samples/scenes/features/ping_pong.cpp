#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

class PingPong : public Demo {
public:
    using Demo::Demo;

    void draw() override {
        // Each round draws three small copies of the last one's picture.
        targets_[0].clear({.color = {1, 1, 1, 1}});
        const int rounds = options.integer("rounds");
        for (int round = 0; round < rounds; ++round) {
            const Framebuffer& source = targets_.at(round % 2);
            const Framebuffer& target = targets_.at(1 - round % 2);
            target.clear({.color = {0, 0, 0, 1}});
            for (const float turn : {0.f, 1 / 3.f, 2 / 3.f}) {
                const glm::mat4 place = rotation_z(360 * turn) * translation({0, 0.45f, 0}) *
                                        rotation_z(turned(14)) * scaling(0.53f);
                const TextureColor copy{{source.color_texture(), SamplerState::linear_clamped},
                                        {0.8f + 0.22f * rainbow(turn), 1}};
                target.draw(PassUv{place}, copy, quad.vertices, quad.indices,
                            {.blend = {.equation = BlendEquation::max}});
            }
        }
        frame.clear({.color = {0, 0, 0, 1}});
        frame.draw(
            PassUv{scaling({1 / aspect(), 1, 1})},
            TextureColor{{targets_.at(rounds % 2).color_texture(), SamplerState::linear_clamped}},
            quad.vertices, quad.indices);
    }

private:
    std::array<Framebuffer, 2> targets_{device.framebuffer(360, 360, {.depth = Format::none}),
                                        device.framebuffer(360, 360, {.depth = Format::none})};
};

const kit::Registration ping_pong{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/ping-pong",
        .title = "Ping-pong",
        .summary =
            "Reading the texture that is being drawn into is an error, so two targets take turns.",
        .chapter = 3,
        .order = 6,
        .options = {kit::Option::integer("rounds", 4, 0, 12, "How often the picture is copied")},
        .create = kit::create<PingPong>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
