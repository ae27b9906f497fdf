#include "painter/model_materials.hpp"

#include <map>
#include <tuple>

#include "painter/transparent_texels.hpp"
#include "uv_slots.hpp"

namespace rastrum::models {
namespace {

/// Uploads each image once for each way in which it is used.
class MaterialUploader {
public:
    MaterialUploader(const Device& device, const Model& model) : device_(device), model_(model) {}

    [[nodiscard]] shaders::MetallicRoughnessMaterial upload(const ModelSurface& surface) {
        const UvSlots slots(surface);
        const auto map_of = [&](const ModelTexture& map, const Use& use) -> shaders::MaterialMap {
            if (!map || slots.slot_of(map) == no_index) return {};
            const SamplerState state{Filter::linear_mipmap_linear,
                                     map.smooth ? Filter::linear : Filter::nearest, map.wrap[0],
                                     map.wrap[1]};
            return {{uploaded(map.image, use).texture, state}, slots.slot_of(map), map.transform};
        };
        const bool is_masked = surface.alpha == ModelSurface::Alpha::mask;
        const Use color{
            Format::srgb8_alpha8, surface.alpha != ModelSurface::Alpha::opaque,
            is_masked ? surface.alpha_cutoff / std::max(surface.base_color.a, 1e-6f) : 0};
        const ModelTexture& color_map = surface.base_color_map;
        return {.base_color = surface.base_color,
                .metallic = surface.metallic,
                .roughness = surface.roughness,
                .emissive = surface.emissive,
                .normal_scale = surface.normal_scale,
                .occlusion_strength = surface.occlusion_strength,
                .base_color_map = map_of(color_map, color),
                .metallic_roughness_map = map_of(surface.metallic_roughness_map, {}),
                .normal_map = map_of(surface.normal_map, {}),
                .occlusion_map = map_of(surface.occlusion_map, {}),
                .emissive_map = map_of(surface.emissive_map, {Format::srgb8_alpha8}),
                .coverage_level_size = color_map
                                           ? uploaded(color_map.image, color).coverage_level_size
                                           : glm::vec2(0)};
    }

private:
    struct Use {
        Format format = Format::rgba8;
        bool has_alpha = false;
        float cutoff = 0;
    };
    struct Uploaded {
        Texture texture;
        glm::vec2 coverage_level_size{0};
    };

    const Uploaded& uploaded(int index, const Use& use) {
        const float cutoff = use.cutoff > 0 ? use.cutoff : 0;
        Uploaded& entry = textures_[{index, use.format, use.has_alpha, cutoff}];
        if (entry.texture) return entry;

        const Image& image = model_.images[index];
        const TextureOptions options{.format = use.format, .flip_y = true, .mipmaps = true};
        entry.texture = use.has_alpha ? device_.texture(with_colors_spread(image), options)
                                      : device_.texture(image, options);
        if (cutoff == 0) return entry;
        if (const std::optional<int> level = store_coverage(entry.texture, image, cutoff)) {
            entry.coverage_level_size =
                glm::vec2(image.width(), image.height()) / static_cast<float>(1 << *level);
        }
        return entry;
    }

    const Device& device_;
    const Model& model_;
    std::map<std::tuple<int, Format, bool, float>, Uploaded> textures_;
};

}  // namespace

std::vector<shaders::MetallicRoughnessMaterial> upload_materials(const Device& device,
                                                                 const Model& model) {
    MaterialUploader uploader(device, model);
    std::vector<shaders::MetallicRoughnessMaterial> materials;
    materials.reserve(model.materials.size());
    for (const ModelMaterial& material : model.materials) {
        materials.push_back(uploader.upload(material.surface));
    }
    return materials;
}

}  // namespace rastrum::models
