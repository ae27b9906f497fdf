#include "kit/pictures.hpp"
#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

class MipLevels : public Demo {
public:
    explicit MipLevels(kit::Canvas& canvas) : Demo(canvas, {.distance = 5, .elevation = 18}) {
        for (int level = 0; level < levels_.level_count(); ++level) {
            const glm::vec3 color = rainbow(static_cast<float>(level) / 7);
            const auto checks = [&](glm::vec2 uv) {
                const bool dark = mod(floor(16 * uv.x) + floor(16 * uv.y), 2.f) == 1;
                return glm::vec4{dark && level < 5 ? 0.7f * color : color, 1};
            };
            levels_.upload(kit::painted_picture(glm::ivec2{side >> level}, checks),
                           {.level = level});
        }
    }

    void draw() override {
        frame.clear({.color = night});
        for (int index = 0; index < 2; ++index) {
            const Filter filter =
                index == 0 ? Filter::linear_mipmap_nearest : Filter::linear_mipmap_linear;
            frame.draw(PassUv{camera()}, TextureColor{{levels_, {filter}}}, ground_.vertices,
                       ground_.indices, {.scissor = pane(index, 2)});
        }
        caption({"nearest level", "two levels mixed"});
    }

private:
    static constexpr int side = 256;

    Texture levels_ = device.texture(side, side);
    kit::MeshBuffers ground_ = upload(ground_mesh(32, 12));
};

const kit::Registration mip_levels{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/mip-levels",
        .title = "Mip levels by hand",
        .summary =
            "Each level is uploaded in its own color, which shows where the filter reads it.",
        .chapter = 2,
        .order = 4,
        .controls = Demo::orbit_controls(),
        .create = kit::create<MipLevels>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
