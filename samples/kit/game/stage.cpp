#include "kit/game/stage.hpp"

namespace rastrum::kit {

Prop::Prop(const Device& device, std::string name, std::vector<Part> parts)
    : name_(std::move(name)), parts_(std::move(parts)) {
    for (Part& part : parts_) {
        part.buffers = upload(device, part.mesh);
        for (const auto& vertex : part.mesh.vertices) extent_.include(vertex.position);
    }
}

}  // namespace rastrum::kit
