#include <rastrum/shaders/blinn_phong.hpp>
#include <rastrum/shaders/skinning.hpp>
#include <rastrum/transforms.hpp>

#include "helpers/errors.hpp"
#include "helpers/near.hpp"

namespace rastrum::shaders {
using test::Near;

TEST_CASE("Blinn-Phong adds ambient, diffuse and a highlight along the half vector") {
    // The light is 60 degrees from the normal and the eye on it, so the half vector is at 30.
    BlinnPhongPerFragment shader{{.to_light{1.7320508f, 0, 1}, .ambient = glm::vec3{0.1f}},
                                 {.ambient{1, 0, 0}, .diffuse{0, 1, 0}, .specular{0, 0, 1}}};
    const EyeSpaceVaryings<float> point{{0, 0, -5}, {0, 0, 2}, {0, 0}};
    CHECK(glm::vec3(shader(point)) == Near{{0.1f, 0.5f, 0.5625f}});
    shader.light.to_light = {1, 0, -0.01f};  // just behind the surface
    CHECK(glm::vec3(shader(point)) == Near{{0.1f, 0, 0}});
}

TEST_CASE("skinning blends what each joint would do to a vertex") {
    const std::vector<glm::mat4> joints{translation({0, 0, 8}), glm::mat4{1}, rotation_z(90)};
    const Skinned<PassEyeSpace> shader{joint_palette(joints)};
    const auto out = shader(SkinVertex<float>{
        .position{4, 0, 0}, .normal{1, 0, 0}, .joints{0, 2, 0, 0}, .weights{0.25f, 0.75f, 0, 0}});
    CHECK(out.varyings.position == Near{{1, 3, 2}});
    CHECK(out.varyings.normal == Near{{0.31623f, 0.94868f, 0}});
    CHECK_ERROR(joint_palette(std::vector<glm::mat4>(101)), "limit of 100");
}

}  // namespace rastrum::shaders
