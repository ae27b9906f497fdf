#include "kit/game/threejs_painter.hpp"

#include <cmath>
#include <internal/escape.hpp>
#include <internal/find_file.hpp>
#include <map>

namespace rastrum::kit {
namespace {

using namespace shaders;

template <class T> struct TintedVaryings {
    vec3<T> position;
    vec3<T> normal;
    vec2<T> uv;
    vec3<T> tint;
};

struct PassTinted {
    PassEyeSpace place{};
    glm::vec2 uv_scale{1};
    glm::vec2 uv_offset{0};

    template <Number T> VertexOut<TintedVaryings<T>> operator()(const MeshVertex<T>& in) const {
        const VertexOut<EyeSpaceVaryings<T>> out = place(in);
        return {out.position,
                {out.varyings.position, out.varyings.normal, in.uv * uv_scale + uv_offset,
                 vec3<T>(in.color)}};
    }
};

struct TintedLight {
    BlinnPhongPerFragment light{};
    bool tinted = false;
    float opacity = 1;

    template <Number T> vec4<T> operator()(const TintedVaryings<T>& in) const {
        const vec3<T> color(light(in));
        return {tinted ? color * in.tint : color, opacity};
    }
};

BlinnPhongMaterial blinn_phong_of(const ThreeJsMaterial& from, const Texture& texture) {
    BlinnPhongMaterial material{from.diffuse, from.diffuse, glm::vec3{0}, from.shininess,
                                from.emissive};
    if (from.shading == ThreeJsMaterial::Shading::phong) material.specular = from.specular;
    if (from.shading == ThreeJsMaterial::Shading::basic) {
        material = {.ambient{0, 0, 0}, .diffuse{0, 0, 0}, .emissive = from.diffuse};
    }
    if (texture && from.diffuse_map) {
        const auto [wrap_s, wrap_t] = from.diffuse_map->wrap;
        material.texture = {texture,
                            {Filter::linear_mipmap_linear, Filter::linear, wrap_s, wrap_t}};
    }
    return material;
}

DrawState draw_state_of(const ThreeJsMaterial& material) {
    DrawState state{.label = material.name, .depth = DepthTest::less};
    if (material.transparent) {
        state.blend = Blend::alpha;
        state.color_mask.alpha = false;
    }
    return state;
}

std::vector<SkinVertex<float>> skin_vertices_of(const ThreeJsModel& model) {
    std::vector<SkinVertex<float>> vertices;
    vertices.reserve(model.vertices.size());
    for (const ThreeJsVertex& vertex : model.vertices) {
        const glm::vec4 color{vertex.color, 1};
        vertices.push_back(
            {vertex.position, vertex.normal, vertex.uv, color, vertex.joints, vertex.weights});
    }
    return vertices;
}

}  // namespace

ThreeJsPainter::ThreeJsPainter(const Device& device, const std::filesystem::path& file)
    : model_(load_threejs(file)), bounds_(bounding_sphere_of(model_.vertices)) {
    const std::string subject = "the model " + message_quoted(file.string());
    if (!std::isnormal(bounds_.radius)) {
        throw Error(subject + " is a single point, or too large to measure");
    }
    if (const std::size_t bones = model_.skeleton.joints().size(); bones > JointPalette::size()) {
        throw Error(subject + " has " + std::to_string(bones) +
                    " bones; the skinning shader's limit is " +
                    std::to_string(JointPalette::size()));
    }
    vertices_ = device.buffer(skin_vertices_of(model_));

    std::map<std::filesystem::path, Texture> textures;
    const auto texture_for = [&](const ThreeJsMaterial& material) -> Texture {
        if (!material.diffuse_map) return {};
        const auto image = find_file(file.parent_path(), material.diffuse_map->file);
        if (!image) return {};
        Texture& texture = textures[*image];
        if (texture) return texture;
        return texture = device.texture(Image::load(*image), {.flip_y = true, .mipmaps = true});
    };
    // What is blended comes last, over what shows through it.
    for (const bool blended : {false, true}) {
        for (const ThreeJsPart& part : model_.parts) {
            if (part.material.transparent != blended || part.indices.empty()) continue;
            batches_.push_back(
                {device.indices(part.indices), part.material, texture_for(part.material)});
        }
    }
}

void ThreeJsPainter::draw(const Framebuffer& frame, const ObjectMatrices& matrices,
                          const BlinnPhongLight& light, double time) const {
    // A model without a skin follows joint 0, which stays where it is.
    std::vector<glm::mat4> joints = palette_at(model_, time);
    if (joints.empty()) joints.emplace_back(1);
    const JointPalette palette = joint_palette(joints);

    for (const auto& [indices, material, texture] : batches_) {
        const ThreeJsMap map = material.diffuse_map.value_or(ThreeJsMap{});
        const Skinned<PassTinted> place{palette, {{matrices}, map.repeat, map.offset}};
        const TintedLight paint{{light, blinn_phong_of(material, texture)},
                                material.vertex_colors,
                                material.transparent ? material.opacity : 1};
        frame.draw(place, paint, vertices_, indices, draw_state_of(material));
    }
}

}  // namespace rastrum::kit
