#include <array>

#include "scenes/notes/page.hpp"

namespace rastrum::scenes::notes {
namespace {

/// Each `draw_` function takes its parent's model-view matrix, so the call stack is the matrix
/// stack.
class DiskWorld : public Turnable {
public:
    enum class Subject { world, car };

    DiskWorld(kit::Canvas& canvas, Subject subject, const Trackball& start)
        : Turnable(canvas, start), subject_(subject) {}

    void handle(const kit::Event& event) override {
        Turnable::handle(event);
        if (event.pressed(Key::r)) driven_ = 0;
    }

    void tick() override {
        if (options.flag("animate")) driven_ = mod(driven_ + 1, 360.f);
    }

    void draw() override {
        frame.clear(black);
        subject_ == Subject::world ? draw_world(view()) : draw_car(view());
    }

private:
    struct Tree {
        float bearing, x, z, size;
    };
    static constexpr std::array<Tree, 10> trees{{{0, 1, 0, 0.7f},
                                                 {0, -0.5f, -1, 0.5f},
                                                 {0, -1.5f, 2, 0.7f},
                                                 {0, -1, 5.2f, 0.25f},
                                                 {0, 5.1f, 0.5f, 0.3f},
                                                 {0, 5.1f, -0.5f, 0.35f},
                                                 {0, 5.3f, 0, 0.5f},
                                                 {70, 5.1f, 0.5f, 0.3f},
                                                 {70, 5.1f, -0.5f, 0.35f},
                                                 {123, 5.3f, 0, 0.5f}}};

    void draw_world(const glm::mat4& world) {
        draw_part(
            "ground", ground_, {0.1f, 0.4f, 0.1f},
            world * translation({0, -0.05f, 0}) * rotation_x(90) * translation({0, 0, 0.25f}));
        draw_part("road", road_, {0.7f, 0.7f, 0.8f}, world * rotation_x(-90));
        draw_car(world * rotation_y(-driven_) * translation({0, 0.3f, 4}) * scaling(0.3f));
        for (const Tree& tree : trees) {
            draw_tree(world * rotation_y(tree.bearing) * translation({tree.x, 0, tree.z}) *
                      scaling(tree.size));
        }
    }

    void draw_tree(const glm::mat4& tree) {
        const glm::mat4 upright = tree * rotation_x(-90);
        draw_part("trunk", cylinder_, {0.5f, 0.3f, 0.1f}, upright * scaling({0.5f, 0.5f, 1}));
        draw_part("crown", cone_, {0, 0.8f, 0},
                  upright * translation({0, 0, 0.8f}) * scaling({1.5f, 1.5f, 2}));
    }

    void draw_car(const glm::mat4& car) {
        for (const float x : {2.5f, -2.5f}) draw_axle(car * translation({x, 0, 0}));
        draw_part("body", box_, {1, 0, 0}, car * translation({0, 0.6f, 0}) * scaling({6, 1.2f, 3}));
        draw_part("cabin", box_, {1, 0, 0},
                  car * translation({0.5f, 1.4f, 0}) * scaling({3, 1, 2.8f}));
        for (const float z : {-1.f, 1.f}) {
            draw_part("headlight", ball_, {1, 1, 0.3f},
                      car * translation({-3, 0.6f, z}) * scaling({0.1f, 0.25f, 0.25f}));
        }
    }

    void draw_axle(const glm::mat4& axle) {
        draw_part("axle", cylinder_, {0.8f, 0.7f, 0},
                  axle * scaling({0.2f, 0.2f, 4.3f}) * translation({0, 0, -0.5f}));
        for (const float z : {2.f, -2.f}) {
            draw_wheel(axle * translation({0, 0, z}) * rotation_z(10 * driven_));
        }
    }

    void draw_wheel(const glm::mat4& wheel) {
        draw_part("tire", tire_, {0, 0, 0.7f}, wheel);
        for (const float angle : {0.f, 60.f, -60.f}) {
            draw_part("spoke", cylinder_, {0.9f, 0.9f, 0.6f},
                      wheel * rotation_z(angle) * rotation_x(-90) * scaling({0.1f, 0.1f, 1.8f}) *
                          translation({0, 0, -0.5f}));
        }
    }

    void draw_part(const char* name, const kit::MeshBuffers& mesh, const glm::vec3& color,
                   const glm::mat4& model_view) {
        const auto matrices =
            ObjectMatrices::of(perspective(field_of_view, aspect(), 1, 50), model_view);
        frame.draw(LitColor{matrices, color}, InterpolatedColor{}, mesh.vertices, mesh.indices,
                   {.label = name, .depth = DepthTest::less});
    }

    /// Moves a solid of height 1 so that it spans z from 0 to 1.
    [[nodiscard]] kit::MeshBuffers standing(const kit::Mesh& solid) const {
        return upload(device, transformed(solid, translation({0, 0, 0.5f})));
    }

    Subject subject_;
    float driven_ = 0;  ///< degrees around the road
    kit::MeshBuffers ground_ = upload(device, solids::cylinder(5.5f, 0.5f, 64));
    kit::MeshBuffers road_ = upload(device, solids::ring(3.3f, 4.8f, 40));
    kit::MeshBuffers cylinder_ = standing(solids::cylinder(0.5f, 1, 32));
    kit::MeshBuffers cone_ = standing(solids::cone(0.5f, 1, 32));
    kit::MeshBuffers box_ = upload(device, solids::cube(1));
    kit::MeshBuffers ball_ = upload(device, solids::sphere(1, 32, 16));
    kit::MeshBuffers tire_ = upload(device, solids::torus(0.5f, 1, 16, 8));
};

const kit::Registration disk_world{[](kit::Catalog& catalog) {
    const glm::vec3 close_up{-7, 5, 10};
    catalog.add(
        {.id = "notes/disk-world",
         .title = "Disk world",
         .summary = "A hierarchy of transforms builds a world from seven meshes.",
         .chapter = 3,
         .order = 2,
         .tick_seconds = step_seconds,
         .controls = Turnable::controls(),
         .options = {Option::flag("animate", true, "Drive the car")},
         .variants = {{.name = "car",
                       .summary = "The car alone: spokes in wheels, on axles, on a body.",
                       .create = kit::create<DiskWorld>(DiskWorld::Subject::car,
                                                        Trackball{close_up, length(close_up)})}},
         .create = kit::create<DiskWorld>(DiskWorld::Subject::world, Trackball{{0, 1, 2}, 17})});
}};

}  // namespace
}  // namespace rastrum::scenes::notes
