#include "classic_material.hpp"

#include <algorithm>
#include <cmath>
#include <internal/text_file.hpp>
#include <rastrum/shaders/srgb.hpp>

namespace rastrum::models {
namespace {

using Alpha = ModelSurface::Alpha;

/// The texel of `image` that lies under a pixel of `canvas` when both cover the same square.
Rgba8 texel_under(const Image& image, const Image& canvas, int column, int row) {
    return image.at(column * image.width() / canvas.width(),
                    row * image.height() / canvas.height());
}

/// Merges two maps that share their coordinates into one, texel by texel; a missing one is white.
template <class Merge>
ModelTexture merge_maps(const ModelTexture& first, const ModelTexture& second, ModelImages& images,
                        Merge merge) {
    const Image white(1, 1, {255, 255, 255, 255});
    const Image& a = first ? images[first.image] : white;
    const Image& b = second ? images[second.image] : white;
    Image merged(std::max(a.width(), b.width()), std::max(a.height(), b.height()));
    for (int row = 0; row < merged.height(); ++row) {
        for (int column = 0; column < merged.width(); ++column) {
            merged.at(column, row) =
                merge(texel_under(a, merged, column, row), texel_under(b, merged, column, row));
        }
    }
    ModelTexture result = first ? first : second;
    result.image = images.add(std::move(merged));
    return result;
}

/// What an image's alpha channel is good for: nothing, cutting out shapes, or seeing through.
Alpha alpha_use(const Image& image) {
    std::size_t clear = 0;
    std::size_t solid = 0;
    for (const Rgba8 texel : image.pixels()) {
        clear += texel.a < 16;
        solid += texel.a >= 240;
    }
    const std::size_t all = image.pixels().size();
    if (solid == all || clear == all) return Alpha::opaque;
    return clear > 0 && clear + solid >= all - all / 10 ? Alpha::mask : Alpha::blend;
}

/// Normals point out of the surface, so their image is blue where one of heights is gray.
bool holds_normals(const Image& image) {
    std::int64_t excess_blue = 0;
    for (const Rgba8 texel : image.pixels()) excess_blue += 2 * texel.b - texel.r - texel.g;
    return excess_blue > 64 * std::ssize(image.pixels());
}

/// The roughness whose highlight is as wide as Phong's.
float roughness_of(const ClassicMaterial& classic) {
    if (classic.specular == glm::vec3(0) || !(classic.shininess > 0)) return 0.8f;
    return std::clamp(std::sqrt(std::sqrt(2 / (classic.shininess + 2))), 0.25f, 0.8f);
}

void set_transparency(ModelSurface& surface, const ClassicMaterial& classic, ModelImages& images) {
    if (classic.opacity_map) {
        const bool in_alpha = alpha_use(images[classic.opacity_map.image]) != Alpha::opaque;
        surface.base_color_map = merge_maps(
            classic.diffuse_map, classic.opacity_map, images, [&](Rgba8 color, Rgba8 cover) {
                // Exporters name the color map here too, whether or not it has any alpha.
                const bool same = classic.opacity_map.image == classic.diffuse_map.image;
                color.a = in_alpha || same ? cover.a : cover.g;
                return color;
            });
    }
    if (surface.base_color_map) surface.alpha = alpha_use(images[surface.base_color_map.image]);
    // Games keep other things in a color map's alpha, so on its own it is trusted only as a mask.
    if (surface.alpha == Alpha::blend && !classic.opacity_map) surface.alpha = Alpha::opaque;
    if (surface.base_color.a < 1) surface.alpha = Alpha::blend;
}

}  // namespace

ModelMaterial modernize(const ClassicMaterial& classic, ModelImages& images) {
    ModelSurface surface;
    // A black or absent color under a map means the map alone.
    if (classic.diffuse_map && classic.diffuse.value_or(glm::vec3(0)) == glm::vec3(0)) {
        surface.base_color = glm::vec4(1);
    } else if (classic.diffuse) {
        surface.base_color = {linear_color(*classic.diffuse), 1};
    }
    surface.base_color.a = std::clamp(classic.opacity, 0.f, 1.f);
    surface.base_color_map = classic.diffuse_map;
    set_transparency(surface, classic, images);

    surface.metallic = classic.metallic_map ? 1 : classic.metallic.value_or(0);
    surface.roughness =
        classic.roughness_map ? 1 : classic.roughness.value_or(roughness_of(classic));
    if (classic.metallic_map || classic.roughness_map) {
        surface.metallic_roughness_map = merge_maps(classic.roughness_map, classic.metallic_map,
                                                    images, [](Rgba8 rough, Rgba8 metal) {
                                                        return Rgba8{0, rough.g, metal.b, 255};
                                                    });
    }

    const bool map_alone = classic.emissive_map && classic.emissive == glm::vec3(0);
    surface.emissive = map_alone ? glm::vec3(1) : linear_color(classic.emissive);
    surface.emissive_map = classic.emissive_map;
    surface.occlusion_map = classic.occlusion_map;
    if (classic.bump_map && holds_normals(images[classic.bump_map.image])) {
        surface.normal_map = classic.bump_map;
        surface.normal_scale = classic.bump_scale;
    } else if (classic.bump_map) {
        images.warn("the bump map of material " + cited(classic.name) +
                    " is left out: it holds heights, and only normals are drawn");
    }
    return {classic.name, surface};
}

void adopt_vertex_colors(Model& model, ModelMesh& mesh, bool blend) {
    for (glm::vec4& color : mesh.colors) color = {linear_color(color), color.a};
    ModelMaterial copy = model.materials[mesh.material];
    glm::vec4& base_color = copy.surface.base_color;
    const bool is_default = glm::vec3(base_color) == glm::vec3(ModelSurface{}.base_color);
    if (!is_default && !blend) return;
    if (is_default) base_color = {1, 1, 1, base_color.a};
    if (blend) copy.surface.alpha = Alpha::blend;
    mesh.material = static_cast<int>(model.materials.size());
    model.materials.push_back(std::move(copy));
}

glm::vec3 linear_color(const glm::vec3& srgb) {
    return shaders::srgb_to_linear<float>(glm::clamp(srgb, 0.f, 1.f));
}

glm::vec3 srgb_color(const glm::vec3& linear) { return shaders::linear_to_srgb<float>(linear); }

}  // namespace rastrum::models
