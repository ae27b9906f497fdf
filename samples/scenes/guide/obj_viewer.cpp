#include <rastrum/models/load_model.hpp>
#include <rastrum/shaders/diffuse.hpp>

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

/// The file has no normals, so each triangle gets its own, and the color of its material.
Mesh flat_shaded(const Model& model) {
    Mesh mesh;
    for (const ModelMesh& part : model.meshes) {
        const glm::vec3 linear{model.materials[part.material].surface.base_color};
        const glm::vec4 color{srgb_color(linear), 1};
        for (std::size_t first = 0; first < part.indices.size(); first += 3) {
            const glm::vec3 a = part.positions[part.indices[first]];
            const glm::vec3 b = part.positions[part.indices[first + 1]];
            const glm::vec3 c = part.positions[part.indices[first + 2]];
            const glm::vec3 normal = normalize(cross(b - a, c - a));
            mesh.append({{{a, normal, {}, color}, {b, normal, {}, color}, {c, normal, {}, color}},
                         {0, 1, 2}});
        }
    }
    return mesh;
}

class ObjViewer : public Scene {
public:
    using Scene::Scene;

    void draw() override {
        const glm::mat4 camera = perspective(30, aspect(), 1, 5000) * look_at({0, 500, 200});
        const DiffusePerVertex lighting{
            ObjectMatrices::of(camera, tumble(turned(30)) * scaling(60)),
            {.source = {-0.35f, 0.35f, 0.87f}}};
        frame.clear({.color = {0.2f, 0.2f, 0.2f, 1}});
        frame.draw(lighting, InterpolatedColor{}, mesh_.vertices, mesh_.indices,
                   {.depth = DepthTest::less});
    }

private:
    MeshBuffers mesh_ =
        upload(device, flat_shaded(load_model(asset_path("models/two-tone-cube.obj"))));
};

const Registration obj_viewer{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/obj-viewer",
         .title = "OBJ viewer",
         .summary = "The triangles come from an OBJ file, and their colors from its MTL file.",
         .chapter = 10,
         .order = 19,
         .create = create<ObjViewer>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
