#include "kit/pictures.hpp"
#include "kit/shooter/textures.hpp"
#include "scenes/game/game.hpp"

namespace rastrum::scenes::game {
namespace {

/// A sky with a sun, over brown earth, behind a ring of twelve columns.
glm::vec3 surroundings(const glm::vec3& direction) {
    if (dot(direction, normalize(glm::vec3{0.5, 0.6, 0.6})) > 0.98f) return glm::vec3{1};
    const glm::vec3 open = direction.y < 0 ? glm::vec3{0.55, 0.42, 0.30}
                                           : mix(glm::vec3{1, 0.9, 0.75}, glm::vec3{0.3, 0.5, 1},
                                                 glsl::sqrt(direction.y));
    const float bearing = degrees(glsl::atan(direction.x, direction.z));
    const bool on_column = glsl::abs(direction.y) < 0.35f && fract(bearing / 30) < 0.25f;
    return on_column ? open * 0.45f : open;
}

struct CubeTint {
    BlinnPhongPerFragment light{};
    SamplerCube cube{};
    bool mirror = false;

    template <Number T> vec4<T> operator()(const EyeSpaceVaryings<T>& in) const {
        if (mirror) return textureCube(cube, reflect(normalize(in.position), normalize(in.normal)));
        return light(in) * textureCube(cube, in.normal);
    }
};

class CubeMap : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        const bool mirror = options.flag("mirror");
        const MeshBuffers& mesh = mirror ? ball_ : box_;
        frame.clear({.color = gray(0.6f)});
        frame.draw(PassEyeSpace{turning_crate(aspect(), turned(30))},
                   CubeTint{{studio_light, wood_}, cube_, mirror}, mesh.vertices, mesh.indices,
                   {.depth = DepthTest::less});
    }

private:
    /// Normals that point away from the center vary across a face, and so does the lookup.
    static Mesh rounded_crate() {
        Mesh box = crate_mesh();
        for (auto& vertex : box.vertices) vertex.normal = normalize(vertex.position);
        return box;
    }

    MeshBuffers box_ = upload(device, rounded_crate());
    MeshBuffers ball_ = upload(device, solids::ball({0, 0, 0}, 1, 32));
    BlinnPhongMaterial wood_{
        .ambient = glm::vec3{0.5f},
        .specular = glm::vec3{0.2f},
        .texture = {texture_of(device, Pattern::crate), SamplerState::nearest}};
    SamplerCube cube_{painted_cube(device, 128, surroundings),
                      {.min = Filter::linear, .mag = Filter::nearest}};
};

const Registration cube_map{[](Catalog& catalog) {
    catalog.add(
        {.id = "game/cube-map",
         .title = "Cube map",
         .summary =
             "One draw multiplies a 2D texture by a cube map that is looked up along the normal.",
         .chapter = 4,
         .order = 3,
         .size = small_canvas,
         .options = {Option::flag("mirror", false, "A ball that reflects the cube map")},
         .variants = {{.name = "mirror",
                       .summary = "Looked up along the reflected ray, a cube map makes a mirror.",
                       .set = {"mirror=on"}}},
         .create = create<CubeMap>()});
}};

}  // namespace
}  // namespace rastrum::scenes::game
