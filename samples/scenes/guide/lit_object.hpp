#pragma once

#include <rastrum/shaders/diffuse.hpp>

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {

enum class Per { vertex, fragment };

/// The program that chapter 8 varies: one object under one light.
class LitObject : public Scene {
public:
    struct Setup {
        Mesh (*mesh)() = nullptr;
        glm::vec3 eye{};
        glm::mat4 model{1};
        float spin = 0;  ///< about y, in degrees a second
        DiffuseLight light{};
        Per per = Per::vertex;
    };

    LitObject(Canvas& canvas, const Setup& setup)
        : Scene(canvas), setup_(setup), mesh_(upload(device, setup.mesh())) {}

    void draw() override {
        const auto matrices = ObjectMatrices::of(camera_at(setup_.eye, aspect()),
                                                 setup_.model * rotation_y(turned(setup_.spin)));
        frame.clear({.color = black});
        if (setup_.per == Per::vertex) {
            frame.draw(DiffusePerVertex{matrices, setup_.light}, InterpolatedColor{},
                       mesh_.vertices, mesh_.indices, {.depth = DepthTest::less});
        } else {
            frame.draw(PassSurface{matrices}, DiffusePerFragment{setup_.light}, mesh_.vertices,
                       mesh_.indices, {.depth = DepthTest::less});
        }
    }

private:
    Setup setup_;
    MeshBuffers mesh_;
};

}  // namespace rastrum::scenes::guide
