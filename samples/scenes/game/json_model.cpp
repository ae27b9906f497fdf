#include <cmath>
#include <internal/escape.hpp>
#include <map>

#include "kit/files/find_file.hpp"
#include "kit/scene/assets.hpp"
#include "kit/threejs/threejs.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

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

Wrap wrap_of(ThreeJsMap::Wrap wrap) {
    if (wrap == ThreeJsMap::Wrap::clamp) return Wrap::clamp_to_edge;
    return wrap == ThreeJsMap::Wrap::mirror ? Wrap::mirrored_repeat : Wrap::repeat;
}

class JsonModel : public Scene {
public:
    explicit JsonModel(Canvas& canvas) : Scene(canvas) {
        if (!std::isnormal(bounds_.radius)) refuse("is a single point, or too large to measure");
        if (const std::size_t bones = model_.skeleton.joints().size();
            bones > JointPalette::size()) {
            refuse("has " + std::to_string(bones) + " bones; the skinning shader's limit is " +
                   std::to_string(JointPalette::size()));
        }
        std::vector<SkinVertex<float>> vertices;
        vertices.reserve(model_.vertices.size());
        for (const ThreeJsVertex& vertex : model_.vertices) {
            vertices.push_back({vertex.position,
                                vertex.normal,
                                vertex.uv,
                                {vertex.color, 1},
                                vertex.joints,
                                vertex.weights});
        }
        vertices_ = device.buffer(vertices);
        // What is blended comes last, over what shows through it.
        for (const bool blended : {false, true}) {
            for (const ThreeJsPart& part : model_.parts) {
                if (part.material.transparent == blended && !part.indices.empty()) add_batch(part);
            }
        }
    }

    void draw() override {
        const glm::mat4 turn = rotation_x(20) * rotation_y(30 + turned(30));
        const glm::mat4 model_view = translation({0, 0, -3.2}) * turn *
                                     scaling(1 / bounds_.radius) * translation(-bounds_.center);
        const PassEyeSpace place{
            {small_projection(aspect()) * model_view, model_view, glm::mat3{turn}}};
        // A model without a skin follows joint 0, which stays where it is.
        std::vector<glm::mat4> joints = palette_at(model_, precise_time());
        if (joints.empty()) joints.emplace_back(1);
        const JointPalette palette = joint_palette(joints);

        frame.clear({.color = gray(0.6f)});
        for (const Batch& batch : batches_) {
            frame.draw(Skinned<PassTinted>{palette, {place, batch.map.repeat, batch.map.offset}},
                       batch.shader, vertices_, batch.indices, batch.state);
        }
    }

private:
    /// The triangles of one material.
    struct Batch {
        IndexBuffer indices;
        ThreeJsMap map;
        TintedLight shader;
        DrawState state;
    };

    [[noreturn]] void refuse(const std::string& problem) const {
        throw Error("the model " + message_quoted(path_.string()) + " " + problem);
    }

    void add_batch(const ThreeJsPart& part) {
        const ThreeJsMaterial& from = part.material;
        const SunLight sun{studio_light.direction, glm::vec3{0.3f}, glm::vec3{0.7f},
                           glm::vec3{0.3f}};
        PhongMaterial material{from.diffuse, from.diffuse, glm::vec3{0}, from.shininess,
                               from.emissive};
        if (from.shading == ThreeJsMaterial::Shading::phong) material.specular = from.specular;
        if (from.shading == ThreeJsMaterial::Shading::basic) {
            material = {.ambient{0, 0, 0}, .diffuse{0, 0, 0}, .emissive = from.diffuse};
        }
        const ThreeJsMap map = from.diffuse_map.value_or(ThreeJsMap{});
        if (const Texture texture = from.diffuse_map ? image_named(map.file) : Texture{}) {
            material.texture = {texture,
                                {Filter::linear_mipmap_linear, Filter::linear, wrap_of(map.wrap[0]),
                                 wrap_of(map.wrap[1])}};
        }

        DrawState state{.label = from.name, .depth = DepthTest::less};
        if (from.transparent) {
            state.blend = Blend::alpha;
            state.color_mask.alpha = false;
        }
        const TintedLight shader{
            {sun, material}, from.vertex_colors, from.transparent ? from.opacity : 1};
        batches_.push_back({device.indices(part.indices), map, shader, state});
    }

    /// A missing image is no error: it gives no texture.
    Texture image_named(const std::string& name) {
        const auto file = find_file(path_.parent_path(), name);
        if (!file) return {};
        Texture& texture = images_[*file];
        if (!texture)
            texture = device.texture(Image::load(*file), {.flip_y = true, .mipmaps = true});
        return texture;
    }

    std::filesystem::path path_ = options.text("file").empty()
                                      ? asset_path("models/fish.json")
                                      : std::filesystem::path{options.text("file")};
    ThreeJsModel model_ = load_threejs(path_);
    BoundingSphere bounds_ = bounding_sphere_of(model_.vertices);
    Buffer<SkinVertex<float>> vertices_;
    std::map<std::filesystem::path, Texture> images_;
    std::vector<Batch> batches_;
};

const Registration json_model{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/json-model",
         .title = "JSON model",
         .summary = "A three.js JSON file brings faces, materials, a skeleton and a clip.",
         .chapter = 2,
         .order = 1,
         .size = small_canvas,
         .options = {Option::text("file", "", "a three.js JSON file to show instead of the fish")},
         .create = create<JsonModel>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
