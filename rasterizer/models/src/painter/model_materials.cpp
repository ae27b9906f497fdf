#include "painter/model_materials.hpp"

#include <map>

#include "uv_slots.hpp"

namespace rastrum::models {
namespace {

Wrap wrap_of(ModelTexture::Edge edge) {
    if (edge == ModelTexture::Edge::clamp) return Wrap::clamp_to_edge;
    return edge == ModelTexture::Edge::mirror ? Wrap::mirrored_repeat : Wrap::repeat;
}

}  // namespace

std::vector<shaders::MetallicRoughnessMaterial> upload_materials(const Device& device,
                                                                 const Model& model) {
    std::map<std::pair<int, Format>, Texture> textures;
    const auto upload = [&](const ModelTexture& map, const UvSlots& slots,
                            Format format) -> shaders::MaterialMap {
        if (!map || slots.slot_of(map) == no_index) return {};
        Texture& texture = textures[{map.image, format}];
        if (!texture) {
            texture = device.texture(model.images[map.image],
                                     {.format = format, .flip_y = true, .mipmaps = true});
        }
        const SamplerState state{Filter::linear_mipmap_linear,
                                 map.smooth ? Filter::linear : Filter::nearest,
                                 wrap_of(map.edges[0]), wrap_of(map.edges[1])};
        return {{texture, state}, slots.slot_of(map), map.transform};
    };

    std::vector<shaders::MetallicRoughnessMaterial> materials;
    for (const ModelMaterial& material : model.materials) {
        const ModelSurface& surface = material.surface;
        const UvSlots slots(surface);
        materials.push_back(
            {.base_color = surface.base_color,
             .metallic = surface.metallic,
             .roughness = surface.roughness,
             .emissive = surface.emissive,
             .normal_scale = surface.normal_scale,
             .occlusion_strength = surface.occlusion_strength,
             .base_color_map = upload(surface.base_color_map, slots, Format::srgb8_alpha8),
             .metallic_roughness_map = upload(surface.metallic_roughness_map, slots, Format::rgba8),
             .normal_map = upload(surface.normal_map, slots, Format::rgba8),
             .occlusion_map = upload(surface.occlusion_map, slots, Format::rgba8),
             .emissive_map = upload(surface.emissive_map, slots, Format::srgb8_alpha8)});
    }
    return materials;
}

}  // namespace rastrum::models
