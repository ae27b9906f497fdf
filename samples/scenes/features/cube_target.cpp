#include "kit/cube_faces.hpp"
#include "scenes/features/sky.hpp"

namespace rastrum::scenes::features {
namespace {

class CubeTarget : public Demo {
public:
    explicit CubeTarget(kit::Canvas& canvas) : Demo(canvas, {.elevation = 12}) {
        const Texture depth = device.texture(side, side, Format::depth24);
        for (const CubeFace face : kit::all_cube_faces) {
            faces_.push_back(device.framebuffer({{seen_.face(face)}, depth}));
        }
    }

    void draw() override {
        const glm::vec3 center{0};
        for (const CubeFace face : kit::all_cube_faces) {
            draw_world(faces_[static_cast<int>(face)],
                       kit::cube_face_camera(face, center, near, far), center);
        }
        draw_world(frame, camera(), eye());
        draw_mesh(frame, ball_, scaling(1.25f),
                  Surroundings{{seen_, SamplerState::linear}, eye(), true});
    }

private:
    static constexpr int side = 128;

    void draw_world(const Framebuffer& target, const glm::mat4& camera,
                    const glm::vec3& from) const {
        const auto draw_box = [&](const glm::mat4& model, const auto& shader) {
            target.draw(PassSurface{ObjectMatrices::of(camera, model)}, shader, box_.vertices,
                        box_.indices, solid());
        };
        target.clear();
        for (int index = 0; index < 6; ++index) {
            const float turn = static_cast<float>(index) / 6;
            draw_box(rotation_z(15) * rotation_y(360 * turn + turned(20) + 35) *
                         translation({0, 0, 2.1f}) * rotation_x(turned(40)) * scaling(0.25f),
                     Matte{rainbow(turn)});
        }
        draw_box(translation(from) * scaling(30), Surroundings{sky_, from});
    }

    SamplerCube sky_ = landscape(device);
    CubeTexture seen_ = device.cube_texture(side);
    std::vector<Framebuffer> faces_;
    kit::MeshBuffers box_ = upload(kit::cube_mesh());
    kit::MeshBuffers ball_ = upload(kit::sphere_mesh(40));
};

const kit::Registration cube_target{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/cube-target",
        .title = "Drawing into a cube map",
        .summary = "Six views from inside a ball are drawn into a cube map, so that it mirrors "
                   "what moves around it.",
        .chapter = 3,
        .order = 4,
        .controls = Demo::orbit_controls(),
        .create = kit::create<CubeTarget>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
