#include "program/model_view/model_materials.hpp"

#include <map>

namespace rastrum::app {
namespace {

Wrap wrap_of(models::ModelTexture::Edge edge) {
    if (edge == models::ModelTexture::Edge::clamp) return Wrap::clamp_to_edge;
    return edge == models::ModelTexture::Edge::mirror ? Wrap::mirrored_repeat : Wrap::repeat;
}

}  // namespace

std::vector<shaders::MetallicRoughnessMaterial> upload_materials(const Device& device,
                                                                 const models::Model& model) {
    std::map<std::pair<int, Format>, Texture> textures;
    const auto upload = [&](const models::ModelTexture& map,
                            Format format) -> shaders::MaterialMap {
        if (!map) return {};
        Texture& texture = textures[{map.image, format}];
        if (!texture) {
            texture = device.texture(model.images[map.image],
                                     {.format = format, .flip_y = true, .mipmaps = true});
        }
        const SamplerState state{Filter::linear_mipmap_linear,
                                 map.smooth ? Filter::linear : Filter::nearest,
                                 wrap_of(map.edges[0]), wrap_of(map.edges[1])};
        return {{texture, state}, map.uv_set, map.transform};
    };

    std::vector<shaders::MetallicRoughnessMaterial> materials;
    for (const models::ModelMaterial& material : model.materials) {
        const models::ModelSurface& surface = material.surface;
        materials.push_back(
            {.base_color = surface.base_color,
             .metallic = surface.metallic,
             .roughness = surface.roughness,
             .emissive = surface.emissive,
             .normal_scale = surface.normal_scale,
             .occlusion_strength = surface.occlusion_strength,
             .base_color_map = upload(surface.base_color_map, Format::srgb8_alpha8),
             .metallic_roughness_map = upload(surface.metallic_roughness_map, Format::rgba8),
             .normal_map = upload(surface.normal_map, Format::rgba8),
             .occlusion_map = upload(surface.occlusion_map, Format::rgba8),
             .emissive_map = upload(surface.emissive_map, Format::srgb8_alpha8)});
    }
    return materials;
}

}  // namespace rastrum::app
