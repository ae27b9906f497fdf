#include <algorithm>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <rastrum/transforms.hpp>

#include "importer/gltf/gltf_document.hpp"

namespace rastrum::models::importer {
namespace {

int gltf_image(GltfDocument& document, const Json& texture, ModelImages& images) {
    if (!texture.contains("source")) {
        return images.from_bytes(
            texture.value("name", "without a PNG or JPEG source"),
            []() -> std::string { throw Error("WebP, KTX and DDS are not supported"); });
    }
    const Json& image = document.item("images", texture["source"]);
    const std::string uri = image.value("uri", "");
    if (!uri.empty() && !uri.starts_with("data:")) return images.from_file(uri);
    return images.from_bytes("embedded image " + texture["source"].dump(), [&] {
        return uri.empty() ? std::string(document.buffer_view(image.at("bufferView")))
                           : document.contents(uri);
    });
}

ModelTexture::Edge gltf_edge(const Json& sampler, const char* key) {
    using Edge = ModelTexture::Edge;
    constexpr int clamp_to_edge = 33071;
    constexpr int mirrored_repeat = 33648;
    const int mode = sampler.value(key, 0);
    return mode == clamp_to_edge     ? Edge::clamp
           : mode == mirrored_repeat ? Edge::mirror
                                     : Edge::repeat;
}

/// KHR_texture_transform is stated for glTF's v, which runs down the image where ours runs up.
glm::mat3 gltf_uv_matrix(const Json& transform) {
    const glm::mat3 flip{{1, 0, 0}, {0, -1, 0}, {0, 1, 1}};
    glm::mat3 matrix = rotation_z(-glm::degrees(transform.value("rotation", 0.f))) *
                       scaling({vector_in(transform, "scale", glm::vec2(1)), 1});
    matrix[2] = {vector_in(transform, "offset", glm::vec2(0)), 1};
    return flip * matrix * flip;
}

ModelTexture gltf_texture(GltfDocument& document, const Json& use, ModelImages& images) {
    constexpr int nearest = 9728;
    if (use.empty()) return {};
    const Json& texture = document.item("textures", use.at("index"));
    const Json sampler = texture.contains("sampler") ? document.item("samplers", texture["sampler"])
                                                     : Json::object();
    const Json& transform = member(use, {"extensions", "KHR_texture_transform"});
    return {.image = gltf_image(document, texture, images),
            .uv_set = transform.value("texCoord", use.value("texCoord", 0)) == 1 ? 1 : 0,
            .transform = gltf_uv_matrix(transform),
            .edges = {gltf_edge(sampler, "wrapS"), gltf_edge(sampler, "wrapT")},
            .smooth = sampler.value("magFilter", 0) != nearest};
}

/// The older workflow, approximately: a specular color brighter than the diffuse one is a metal.
void use_specular_glossiness(GltfDocument& document, const Json& source, ModelSurface& surface,
                             ModelImages& images) {
    const auto brightest = [](const glm::vec3& color) {
        return std::max({color.r, color.g, color.b});
    };
    const glm::vec3 specular = vector_in(source, "specularFactor", glm::vec3(1));
    const bool has_map = source.contains("specularGlossinessTexture");
    surface.base_color = vector_in(source, "diffuseFactor", glm::vec4(1));
    surface.base_color_map = gltf_texture(document, member(source, {"diffuseTexture"}), images);
    surface.metallic = !has_map && brightest(specular) > 2 * brightest(surface.base_color) ? 1 : 0;
    if (surface.metallic > 0) surface.base_color = {specular, surface.base_color.a};
    surface.roughness = 1 - source.value("glossinessFactor", 1.f) * (has_map ? 0.5f : 1);
}

/// Without refraction, glass is best shown as a faint layer.
void use_transmission(float transmission, ModelSurface& surface) {
    if (transmission <= 0) return;
    surface.alpha = ModelSurface::Alpha::blend;
    surface.base_color.a *= 1 - 0.7f * transmission;
}

}  // namespace

ModelMaterial gltf_material(GltfDocument& document, const Json& material, ModelImages& images) {
    using Alpha = ModelSurface::Alpha;
    const auto map = [&](const Json& owner, const char* key) {
        return gltf_texture(document, member(owner, {key}), images);
    };
    const Json& extensions = member(material, {"extensions"});
    const std::string mode = material.value("alphaMode", "OPAQUE");
    ModelSurface surface{
        .emissive =
            vector_in(material, "emissiveFactor", glm::vec3(0)) *
            member(extensions, {"KHR_materials_emissive_strength"}).value("emissiveStrength", 1.f),
        .normal_scale = member(material, {"normalTexture"}).value("scale", 1.f),
        .occlusion_strength = member(material, {"occlusionTexture"}).value("strength", 1.f),
        .alpha = mode == "BLEND"  ? Alpha::blend
                 : mode == "MASK" ? Alpha::mask
                                  : Alpha::opaque,
        .alpha_cutoff = material.value("alphaCutoff", 0.5f),
        .double_sided = material.value("doubleSided", false),
        .unlit = extensions.contains("KHR_materials_unlit"),
        .normal_map = map(material, "normalTexture"),
        .occlusion_map = map(material, "occlusionTexture"),
        .emissive_map = map(material, "emissiveTexture")};
    // Without its map, the factor alone would light up the whole surface.
    if (material.contains("emissiveTexture") && !surface.emissive_map) surface.emissive = {};

    const Json& pbr = member(material, {"pbrMetallicRoughness"});
    constexpr const char* older_workflow = "KHR_materials_pbrSpecularGlossiness";
    if (extensions.contains(older_workflow) && !pbr.contains("baseColorTexture")) {
        use_specular_glossiness(document, extensions[older_workflow], surface, images);
    } else {
        surface.base_color = vector_in(pbr, "baseColorFactor", glm::vec4(1));
        surface.metallic = pbr.value("metallicFactor", 1.f);
        surface.roughness = pbr.value("roughnessFactor", 1.f);
        surface.base_color_map = map(pbr, "baseColorTexture");
        surface.metallic_roughness_map = map(pbr, "metallicRoughnessTexture");
    }
    use_transmission(
        member(extensions, {"KHR_materials_transmission"}).value("transmissionFactor", 0.f),
        surface);
    return {printable(material.value("name", "")), surface};
}

}  // namespace rastrum::models::importer
