#include "scenes/features/still_life.hpp"

#include "kit/basic_meshes.hpp"
#include "kit/solids.hpp"
#include "scenes/features/daylight.hpp"

namespace rastrum::scenes::features {

kit::Mesh ground_mesh(float radius, float texture_repeats) {
    kit::Mesh ground = kit::transformed(kit::quad_mesh(), rotation_x(-90) * scaling(radius));
    for (MeshVertex<float>& vertex : ground.vertices) vertex.uv *= texture_repeats;
    return ground;
}

kit::Mesh still_life_mesh() {
    kit::Mesh all;
    const auto add = [&](const kit::Mesh& mesh, const glm::mat4& model, const glm::vec3& color) {
        all.append(kit::painted(kit::transformed(mesh, model), {color, 1}));
    };
    add(kit::solids::torus(1, 0.45f, 40, 20), translation({-0.2f, 1, -0.6f}), coral);
    add(kit::sphere_mesh(24), translation({1.1f, 0.5f, 0.6f}) * scaling(0.5f), amber);
    add(kit::cube_mesh(), translation({-1, 0.38f, 0.9f}) * rotation_y(-10) * scaling(0.38f), teal);
    return all;
}

}  // namespace rastrum::scenes::features
