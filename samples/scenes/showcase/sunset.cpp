#include <rastrum/window/cameras.hpp>

#include "kit/cube_faces.hpp"
#include "kit/passes.hpp"
#include "kit/scene/catalog.hpp"
#include "scenes/showcase/baking.hpp"
#include "scenes/showcase/bloom.hpp"
#include "scenes/showcase/shaders.hpp"

namespace rastrum::scenes::showcase {
namespace {

class Sunset : public kit::Scene {
public:
    explicit Sunset(kit::Canvas& canvas) : Scene(canvas) {
        // Each piece mirrors the others, and in the second round their reflections too.
        for (const bool last_round : {false, true}) {
            for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
                const Material& material = pieces_[piece].material;
                if (material.glow > 0) continue;
                surroundings_[piece] = look_around(piece, last_round ? cube_side(material) : 16);
            }
        }
    }

    void handle(const kit::Event& event) override {
        if (event.dragged()) orbit_.turn(0.2f * event.movement, 0, 60);
    }

    void draw() override {
        kit::OrbitCamera swayed = orbit_;
        swayed.azimuth += 25 * sin(radians(turned(12)));
        const glm::vec3 eye = swayed.eye();
        const glm::mat4 camera = perspective(31, aspect(), 1, 2 * world_radius) * swayed.view();

        // The ground mirrors what an eye beneath it would see. Half the size blurs that a little.
        kit::fit_framebuffer(device, reflection_, (size() + 1) / 2, {.samples = samples()});
        const glm::vec3 flip{1, -1, 1};
        draw_world(reflection_, {camera * scaling(flip), flip * eye},
                   {.front_face = Winding::clockwise});

        const Viewer viewer{camera, eye, true};
        draw_world(frame, viewer, {});
        draw_ground(frame, viewer, {reflection_.color_texture(), SamplerState::linear_clamped});
        bloom_.apply(frame);
    }

private:
    static constexpr float world_radius = 400;

    struct Pass {
        Winding front_face = Winding::counterclockwise;
        bool coarse = false;
        const Piece* without = nullptr;
    };

    void draw_world(const Framebuffer& target, const Viewer& viewer, const Pass& pass) const {
        target.clear();
        const glm::mat4 to_shadow_map = translation(glm::vec3{0.5f}) * scaling(0.5f) * sun_camera();
        for (std::size_t index = 0; index < pieces_.size(); ++index) {
            const Piece& piece = pieces_[index];
            if (&piece == pass.without) continue;
            const kit::MeshBuffers& mesh = pass.coarse ? piece.coarse : piece.fine;
            target.draw(PassSurface{{viewer.camera}},
                        PieceShader{viewer, piece.material, surroundings_[index], to_shadow_map,
                                    shadow_map_},
                        mesh.vertices, mesh.indices,
                        {.label = "piece",
                         .cull = Cull::back,
                         .front_face = pass.front_face,
                         .depth = DepthTest::less});
        }
        target.draw(PassSurface{{viewer.camera}}, HillShader{viewer}, hills_.vertices,
                    hills_.indices, {.label = "hills", .depth = DepthTest::less});
        // A box that stands on the ground, so that no sky is shaded below the horizon.
        const glm::mat4 box = translation({0, world_radius / 2 - 2, 0}) *
                              scaling({world_radius, world_radius / 2, world_radius});
        target.draw(PassSurface{{viewer.camera * box, box}}, SkyShader{viewer, clouds_},
                    sky_.vertices, sky_.indices, {.label = "sky", .depth = DepthTest::less});
    }

    void draw_ground(const Framebuffer& target, const Viewer& viewer,
                     const Sampler2D& reflection) const {
        const glm::mat4 plane = rotation_x(-90) * scaling(world_radius);
        const GroundShader shader{
            viewer, ground_shade_, reflection, {pieces_.back().center, pieces_.end()[-2].center}};
        target.draw(PassSurface{{viewer.camera * plane, plane}}, shader, ground_.vertices,
                    ground_.indices, {.label = "ground", .depth = DepthTest::less});
    }

    /// Only a metal shows much of what it mirrors, and only a smooth one shows it sharply.
    static int cube_side(const Material& material) {
        if (material.metallic == 0) return 64;
        return material.roughness < 0.1f ? 256 : 128;
    }

    [[nodiscard]] SamplerCube look_around(std::size_t piece, int side) const {
        const glm::vec3 eye = pieces_[piece].center;
        const CubeTexture cube = device.cube_texture(side);
        const Texture depth = device.texture(side, side, Format::depth24);
        for (const CubeFace face : kit::all_cube_faces) {
            const Framebuffer target = device.framebuffer({{cube.face(face)}, depth});
            const Viewer viewer{kit::cube_face_camera(face, eye, 0.1f, 2 * world_radius), eye};
            draw_world(target, viewer, {.coarse = true, .without = &pieces_[piece]});
            draw_ground(target, viewer, {});
        }
        cube.generate_mipmaps();
        return {cube, SamplerState::trilinear};
    }

    static kit::Mesh open_box() {
        // Of the cube's faces, the fifth is the bottom.
        kit::Mesh box = kit::cube_mesh();
        box.indices.erase(box.indices.begin() + 24, box.indices.begin() + 30);
        return box;
    }

    std::vector<Piece> pieces_ = sculpture(device);
    std::vector<SamplerCube> surroundings_{pieces_.size()};
    kit::MeshBuffers sky_ = kit::upload(device, open_box());
    kit::MeshBuffers hills_ =
        kit::upload(device, kit::joined({hills_mesh(300, 17, 0.02f), hills_mesh(380, 36, 0.3f)}));
    kit::MeshBuffers ground_ = kit::upload(device, kit::quad_mesh());
    Sampler2D clouds_ = bake_clouds(device);
    Sampler2DShadow shadow_map_ = bake_shadow_map(device, pieces_);
    Sampler2D ground_shade_ = bake_ground_shade(device, pieces_);
    Framebuffer reflection_;
    Bloom bloom_{device};
    kit::OrbitCamera orbit_{
        .distance = 9, .elevation = 4, .azimuth = 0, .center = {-0.3f, 0.95f, 0}};
};

const kit::Registration sunset{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "showcase/sunset",
        .title = "Sunset",
        .summary =
            "Physically based materials, soft shadows, reflections, bloom and multisampling.",
        .samples = 4,
        .controls = {{"Drag", "move the eye around"}},
        .create = kit::create<Sunset>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::showcase
