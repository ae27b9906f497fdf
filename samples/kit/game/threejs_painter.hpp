#pragma once

#include <filesystem>
#include <internal/threejs.hpp>
#include <rastrum/device.hpp>
#include <rastrum/shaders/blinn_phong.hpp>
#include <rastrum/shaders/skinning.hpp>
#include <vector>

#include "kit/game/bounds.hpp"
#include "kit/kit.hpp"

namespace rastrum::kit {

/// A three.js JSON file on a device, drawn as "WebGL Game Development" does: with Blinn-Phong
/// light, and skinned in the vertex shader.
class ThreeJsPainter {
public:
    /// A model without a size, or with more bones than the shader holds, is an Error. A missing
    /// image is not: it gives no texture.
    ThreeJsPainter(const Device& device, const std::filesystem::path& file);

    /// Of the bind pose.
    [[nodiscard]] const BoundingSphere& bounds() const { return bounds_; }

    /// At a time in the first clip. The matrices and the light are for eye space.
    void draw(const Framebuffer& frame, const shaders::ObjectMatrices& matrices,
              const shaders::BlinnPhongLight& light, double time) const;

private:
    /// The triangles of one material.
    struct Batch {
        IndexBuffer indices;
        ThreeJsMaterial material;
        Texture texture;
    };

    ThreeJsModel model_;
    BoundingSphere bounds_;
    Buffer<shaders::SkinVertex<float>> vertices_;
    std::vector<Batch> batches_;
};

}  // namespace rastrum::kit
