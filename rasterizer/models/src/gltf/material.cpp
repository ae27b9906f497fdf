#include <algorithm>
#include <internal/text_file.hpp>
#include <rastrum/transforms.hpp>

#include "gltf/readers.hpp"

namespace rastrum::models::gltf {
namespace {

Wrap wrap_in(const JsonField& wrap) {
    constexpr float clamp_to_edge = 33071;
    constexpr float mirrored_repeat = 33648;
    if (wrap.number_or(0) == clamp_to_edge) return Wrap::clamp_to_edge;
    return wrap.number_or(0) == mirrored_repeat ? Wrap::mirrored_repeat : Wrap::repeat;
}

/// KHR_texture_transform is stated for glTF's v, which runs down the image where ours runs up.
glm::mat3 uv_matrix(const JsonField& transform) {
    const glm::mat3 flip{{1, 0, 0}, {0, -1, 0}, {0, 1, 1}};
    glm::mat3 matrix = rotation_z(-glm::degrees(transform.member("rotation").number_or(0))) *
                       scaling({transform.member("scale").vector_or(glm::vec2(1)), 1});
    matrix[2] = {transform.member("offset").vector_or(glm::vec2(0)), 1};
    return flip * matrix * flip;
}

/// Without refraction, glass is best shown as a faint layer.
void use_transmission(float transmission, ModelSurface& surface) {
    if (transmission <= 0) return;
    surface.alpha = ModelSurface::Alpha::blend;
    surface.base_color.a *= 1 - 0.7f * transmission;
}

struct MaterialReader {
    Document& document;
    ModelImages& images;
    Model& model;

    [[nodiscard]] int image_at(const JsonField& index) const {
        const JsonField image = document.item("images", index);
        const JsonField uri = image.member("uri");
        if (!uri.text().empty() && !is_data_uri(uri)) return images.from_file(uri.text());
        return images.from_bytes("embedded image " + std::to_string(index.natural()), [&] {
            if (!uri.text().empty()) return decode_data_uri(uri);
            const ByteRange bytes = document.view(image.member("bufferView"));
            document.spend(bytes.size(), 1);
            return bytes.read();
        });
    }

    /// A texture may offer its image in several formats. Those that every build reads come first.
    [[nodiscard]] int image_of(const JsonField& texture) const {
        const JsonField usual = texture.member("source");
        const JsonField webp = extension(texture, "EXT_texture_webp").member("source");
        if (!usual && !webp) {
            const std::vector<std::string> formats = texture.member("extensions").keys();
            model.warn(formats.empty() ? texture.path() + " has no image, and is left out"
                                       : "textures that only " + cited(formats[0]) +
                                             " holds are left out: its format cannot be read");
        }
        const int image = usual ? image_at(usual) : no_index;
        return image == no_index && webp ? image_at(webp) : image;
    }

    [[nodiscard]] ModelTexture map(const JsonField& use) const {
        constexpr float nearest = 9728;
        if (!use) return {};
        warn_of_extensions(use, model);
        const JsonField texture = document.item("textures", use.member("index"));
        JsonField sampler = texture.member("sampler");
        if (sampler) sampler = document.item("samplers", sampler);
        const JsonField transform = extension(use, "KHR_texture_transform");
        const JsonField set = (transform.member("texCoord") ? transform : use).member("texCoord");
        if (set.natural_or(0) >= most_uv_sets) {
            set.fail_type("below " + std::to_string(most_uv_sets));
        }
        return {.image = image_of(texture),
                .uv_set = static_cast<int>(set.natural_or(0)),
                .transform = uv_matrix(transform),
                .wrap = {wrap_in(sampler.member("wrapS")), wrap_in(sampler.member("wrapT"))},
                .smooth = sampler.member("magFilter").number_or(0) != nearest};
    }

    [[nodiscard]] ModelSurface::Alpha alpha_in(const JsonField& mode) const {
        if (mode.text() == "BLEND") return ModelSurface::Alpha::blend;
        if (mode.text() == "MASK") return ModelSurface::Alpha::mask;
        if (mode && mode.text() != "OPAQUE") {
            model.warn(mode.path() + " is " + cited(mode.text()) + ", and is taken as OPAQUE");
        }
        return ModelSurface::Alpha::opaque;
    }

    void use_metallic_roughness(const JsonField& source, ModelSurface& surface) const {
        warn_of_extensions(source, model);
        surface.base_color = source.member("baseColorFactor").vector_or(glm::vec4(1));
        surface.metallic = source.member("metallicFactor").number_or(1);
        surface.roughness = source.member("roughnessFactor").number_or(1);
        surface.base_color_map = map(source.member("baseColorTexture"));
        surface.metallic_roughness_map = map(source.member("metallicRoughnessTexture"));
    }

    /// The older workflow, approximately: a specular color brighter than the diffuse one is a
    /// metal.
    void use_specular_glossiness(const JsonField& source, ModelSurface& surface) const {
        const auto brightest = [](const glm::vec3& color) {
            return std::max({color.r, color.g, color.b});
        };
        const glm::vec3 specular = source.member("specularFactor").vector_or(glm::vec3(1));
        const bool has_map{source.member("specularGlossinessTexture")};
        surface.base_color = source.member("diffuseFactor").vector_or(glm::vec4(1));
        surface.base_color_map = map(source.member("diffuseTexture"));
        surface.metallic =
            !has_map && brightest(specular) > 2 * brightest(surface.base_color) ? 1 : 0;
        if (surface.metallic > 0) surface.base_color = {specular, surface.base_color.a};
        surface.roughness =
            1 - source.member("glossinessFactor").number_or(1) * (has_map ? 0.5f : 1);
    }

    [[nodiscard]] ModelSurface surface_of(const JsonField& material) const {
        const JsonField normals = material.member("normalTexture");
        const JsonField occlusion = material.member("occlusionTexture");
        const JsonField glow = extension(material, "KHR_materials_emissive_strength");
        ModelSurface surface{
            .emissive = material.member("emissiveFactor").vector_or(glm::vec3(0)) *
                        glow.member("emissiveStrength").number_or(1),
            .normal_scale = normals.member("scale").number_or(1),
            .occlusion_strength = occlusion.member("strength").number_or(1),
            .alpha = alpha_in(material.member("alphaMode")),
            .alpha_cutoff = material.member("alphaCutoff").number_or(0.5f),
            .double_sided = material.member("doubleSided").boolean_or(false),
            .unlit = extension(material, "KHR_materials_unlit").kind() != JsonField::Kind::missing,
            .normal_map = map(normals),
            .occlusion_map = map(occlusion),
            .emissive_map = map(material.member("emissiveTexture"))};
        // Without its map, the factor alone would light up the whole surface.
        if (material.member("emissiveTexture") && !surface.emissive_map) surface.emissive = {};

        const JsonField usual = material.member("pbrMetallicRoughness");
        const JsonField older = extension(material, "KHR_materials_pbrSpecularGlossiness");
        if (older.kind() != JsonField::Kind::missing && !usual.member("baseColorTexture")) {
            use_specular_glossiness(older, surface);
        } else {
            use_metallic_roughness(usual, surface);
        }
        const JsonField glass = extension(material, "KHR_materials_transmission");
        use_transmission(glass.member("transmissionFactor").number_or(0), surface);
        return surface;
    }
};

}  // namespace

ModelMaterial read_material(Document& document, const JsonField& material, ModelImages& images,
                            Model& model) {
    warn_of_extensions(material, model);
    return {printable(material.member("name").text()),
            MaterialReader{document, images, model}.surface_of(material)};
}

}  // namespace rastrum::models::gltf
