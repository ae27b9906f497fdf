#include "kit/solids.hpp"
#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

class LevelTarget : public Demo {
public:
    explicit LevelTarget(kit::Canvas& canvas) : Demo(canvas) {
        for (int level = 0; level < redrawn_.level_count(); ++level) {
            draw_rings(redrawn_.level(level), std::max(16 >> level, 1));
        }
        draw_rings(filtered_, 16);
        filtered_.generate_mipmaps();
    }

    void draw() override {
        frame.clear({.color = night});
        for (int index = 0; index < 2; ++index) {
            const Sampler2D sign{index == 0 ? filtered_ : redrawn_,
                                 {Filter::linear_mipmap_nearest}};
            // Half the size each time, from the top down.
            glm::vec3 top{120 + 240 * index, 350, 0};
            for (const float radius : {64.f, 32.f, 16.f, 8.f, 4.f}) {
                const glm::mat4 place =
                    translation(top - glm::vec3{0, radius, 0}) * scaling(radius);
                frame.draw(PassUv{orthographic(0, 480, 0, 360, -1, 1) * place}, TextureColor{sign},
                           quad.vertices, quad.indices);
                top.y -= 2 * radius + 12;
            }
        }
        caption({"generated", "drawn"});
    }

private:
    void draw_rings(const Surface& level, int rings) const {
        const Framebuffer target = device.framebuffer({.colors = {level}});
        target.clear({.color = night});
        for (int edge = 2 * rings; edge > 0; --edge) {
            const float radius = static_cast<float>(edge) / static_cast<float>(2 * rings);
            target.draw(PositionOnly{scaling(radius)},
                        SolidColor{edge % 2 == 0 ? glm::vec4{amber, 1} : night}, disk_.vertices,
                        disk_.indices);
        }
    }

    kit::MeshBuffers disk_ = upload(kit::solids::ring(0, 1, 64));
    Texture filtered_ = device.texture(128, 128);
    Texture redrawn_ = device.texture(128, 128);
};

const kit::Registration level_target{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/level-target",
        .title = "Drawing into mip levels",
        .summary = "Each level gets a drawing of its own, with fewer and bolder shapes, so a far "
                   "sign stays legible.",
        .chapter = 3,
        .order = 5,
        .create = kit::create<LevelTarget>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
