#include <assimp/material.h>

#include <algorithm>
#include <internal/text_file.hpp>
#include <rastrum/transforms.hpp>

#include "classic_material.hpp"
#include "importer/assimp_scene.hpp"

namespace rastrum::models::importer {
namespace {

/// The arguments after the material are what one of Assimp's AI_MATKEY macros expands to.
template <class Value>
std::optional<Value> property_of(const aiMaterial& material, const char* key, unsigned type,
                                 unsigned index) {
    Value value{};
    if (material.Get(key, type, index, value) != AI_SUCCESS) return std::nullopt;
    return value;
}

std::optional<glm::vec3> color_of(const aiMaterial& material, const char* key, unsigned type,
                                  unsigned index) {
    const std::optional<aiColor3D> color = property_of<aiColor3D>(material, key, type, index);
    if (!color) return std::nullopt;
    return glm::vec3{color->r, color->g, color->b};
}

Image image_of_texels(const aiTexture& texture) {
    Image image(static_cast<int>(texture.mWidth), static_cast<int>(texture.mHeight));
    std::transform(texture.pcData, texture.pcData + image.pixels().size(), image.pixels().begin(),
                   [](const aiTexel& texel) {
                       return Rgba8{texel.r, texel.g, texel.b, texel.a};
                   });
    return image;
}

int image_named(const char* name, const aiScene& scene, ModelImages& images) {
    const aiTexture* embedded = scene.GetEmbeddedTexture(name);
    if (embedded == nullptr) return images.from_file(name);
    if (embedded->mHeight > 0) {
        return images.from_pixels(name, {embedded->mWidth, embedded->mHeight},
                                  [&] { return image_of_texels(*embedded); });
    }
    // Without a height, the data is an image file of `mWidth` bytes.
    return images.from_bytes(name, [&] {
        return std::string(reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth);
    });
}

Wrap wrap_of(std::optional<int> stated) {
    const int mode = stated.value_or(aiTextureMapMode_Wrap);
    if (mode == aiTextureMapMode_Clamp || mode == aiTextureMapMode_Decal)
        return Wrap::clamp_to_edge;
    return mode == aiTextureMapMode_Mirror ? Wrap::mirrored_repeat : Wrap::repeat;
}

/// In the order of Assimp's own TransformUVCoords step: turn about the middle, scale, move.
glm::mat3 uv_matrix(const aiUVTransform& uv) {
    const glm::mat4 turn = translation({0.5f, 0.5f, 0}) * rotation_z(glm::degrees(uv.mRotation)) *
                           translation({-0.5f, -0.5f, 0});
    const glm::mat4 all = translation({uv.mTranslation.x, uv.mTranslation.y, 0}) *
                          scaling({uv.mScaling.x, uv.mScaling.y, 1}) * turn;
    return {glm::vec3(all[0]), glm::vec3(all[1]), {all[3].x, all[3].y, 1}};
}

/// The first of these kinds of texture that the material has.
ModelTexture texture_of(const aiScene& scene, const aiMaterial& material,
                        std::initializer_list<aiTextureType> types, ModelImages& images) {
    for (const aiTextureType type : types) {
        const auto path = property_of<aiString>(material, AI_MATKEY_TEXTURE(type, 0));
        if (!path || path->length == 0) continue;

        ModelTexture texture;
        texture.image = image_named(path->C_Str(), scene, images);
        texture.uv_set =
            std::max(property_of<int>(material, AI_MATKEY_UVWSRC(type, 0)).value_or(0), 0);
        texture.wrap = {wrap_of(property_of<int>(material, AI_MATKEY_MAPPINGMODE_U(type, 0))),
                        wrap_of(property_of<int>(material, AI_MATKEY_MAPPINGMODE_V(type, 0)))};
        if (const auto uv = property_of<aiUVTransform>(material, AI_MATKEY_UVTRANSFORM(type, 0))) {
            texture.transform = uv_matrix(*uv);
        }
        return texture;
    }
    return {};
}

void warn_of_other_maps(const aiMaterial& material, ModelImages& images) {
    constexpr std::array<std::pair<aiTextureType, const char*>, 7> kinds{
        {{aiTextureType_SPECULAR, "a specular map"},
         {aiTextureType_SHININESS, "a shininess map"},
         {aiTextureType_REFLECTION, "a reflection map"},
         {aiTextureType_DISPLACEMENT, "a displacement map"},
         {aiTextureType_LIGHTMAP, "a light map"},
         {aiTextureType_AMBIENT, "an ambient map"},
         {aiTextureType_DIFFUSE, "a second layer of color"}}};
    const auto file_of = [&](aiTextureType type, unsigned layer) -> std::string {
        return property_of<aiString>(material, AI_MATKEY_TEXTURE(type, layer))
            .value_or(aiString())
            .C_Str();
    };
    for (const auto& [type, what] : kinds) {
        const std::string file = file_of(type, type == aiTextureType_DIFFUSE ? 1 : 0);
        if (file.empty() || file == file_of(aiTextureType_DIFFUSE, 0)) continue;
        images.warn("texture " + cited(file) + " is left out: " + what + " is not drawn");
    }
}

}  // namespace

ModelMaterial md5_material(const aiMaterial& source, ModelImages& images) {
    // Assimp gives the shader's name if that has a dot, and otherwise adds Doom 3's "_d.tga".
    std::string shader =
        property_of<aiString>(source, AI_MATKEY_TEXTURE_DIFFUSE(0)).value_or(aiString()).C_Str();
    if (shader.ends_with("_d.tga")) shader.erase(shader.rfind('_'));
    if (shader.empty()) return {};

    std::string color_file = shader;
    for (const char* ending : {".jpg", ".png", ".tga", "_d.jpg", "_d.png", "_d.tga"}) {
        if (images.has_file(shader + ending)) color_file = shader + ending;
    }
    ClassicMaterial classic{.name = printable(shader),
                            .diffuse_map = {images.from_file(color_file)}};
    if (const std::string normals = shader + "_local.tga"; images.has_file(normals)) {
        classic.bump_map.image = images.from_file(normals);
    }
    return modernize(classic, images);
}

ModelMaterial convert_material(const aiScene& scene, const aiMaterial& source,
                               ModelImages& images) {
    const auto map = [&](std::initializer_list<aiTextureType> types) {
        return texture_of(scene, source, types, images);
    };
    ClassicMaterial classic{
        .name = printable(source.GetName().C_Str()),
        .diffuse = color_of(source, AI_MATKEY_BASE_COLOR),
        .specular = color_of(source, AI_MATKEY_COLOR_SPECULAR).value_or(glm::vec3(0)),
        .shininess = property_of<float>(source, AI_MATKEY_SHININESS).value_or(0),
        .emissive = color_of(source, AI_MATKEY_COLOR_EMISSIVE).value_or(glm::vec3(0)),
        .opacity = property_of<float>(source, AI_MATKEY_OPACITY).value_or(1),
        .metallic = property_of<float>(source, AI_MATKEY_METALLIC_FACTOR),
        .diffuse_map = map({aiTextureType_BASE_COLOR, aiTextureType_DIFFUSE}),
        .opacity_map = map({aiTextureType_OPACITY}),
        .bump_map = map({aiTextureType_NORMALS, aiTextureType_NORMAL_CAMERA, aiTextureType_HEIGHT}),
        .emissive_map = map({aiTextureType_EMISSION_COLOR, aiTextureType_EMISSIVE}),
        .occlusion_map = map({aiTextureType_AMBIENT_OCCLUSION}),
        .metallic_map = map({aiTextureType_METALNESS}),
        .roughness_map = map({aiTextureType_DIFFUSE_ROUGHNESS})};
    warn_of_other_maps(source, images);
    if (!classic.diffuse) classic.diffuse = color_of(source, AI_MATKEY_COLOR_DIFFUSE);
    // In FBX, Collada and 3DS a color map replaces the color instead of multiplying it.
    if (classic.diffuse_map || classic.name == AI_DEFAULT_MATERIAL_NAME) classic.diffuse.reset();
    if (classic.metallic) {
        classic.roughness = property_of<float>(source, AI_MATKEY_ROUGHNESS_FACTOR);
    }
    // Exporters disagree on which end of the scale is clear, and nobody ships an invisible model.
    if (!(classic.opacity > 0)) classic.opacity = 1;
    return modernize(classic, images);
}

}  // namespace rastrum::models::importer
