#pragma once

#include <memory>
#include <rastrum/shaders/blinn_phong.hpp>
#include <string>
#include <vector>

#include "kit/game/bounds.hpp"
#include "kit/mesh.hpp"

namespace rastrum::kit {

/// Something rigid to draw: a mesh for each of its materials, on a device.
class Prop {
public:
    struct Part {
        Mesh mesh;
        shaders::BlinnPhongMaterial material;
        MeshBuffers buffers{};  ///< filled in by the Prop
    };

    Prop(const Device& device, std::string name, std::vector<Part> parts);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
    [[nodiscard]] const Extent& extent() const { return extent_; }

private:
    std::string name_;
    std::vector<Part> parts_;
    Extent extent_;
};

/// A prop in its place. Equal objects share their prop, and so its buffers.
struct StageObject {
    int id = 0;  ///< from 1 to 255, for picking
    std::shared_ptr<const Prop> prop;
    glm::mat4 model{1};

    [[nodiscard]] OrientedBox box() const { return {prop->extent(), model}; }
};

using Stage = std::vector<StageObject>;

}  // namespace rastrum::kit
