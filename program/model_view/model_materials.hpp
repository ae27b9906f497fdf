#pragma once

#include <rastrum/device.hpp>
#include <rastrum/shaders/metallic_roughness.hpp>
#include <vector>

#include "kit/model/model.hpp"

namespace rastrum::kit {

/// The model's materials as the shader takes them, each image uploaded once.
[[nodiscard]] std::vector<shaders::MetallicRoughnessMaterial> upload_materials(const Device& device,
                                                                               const Model& model);

}  // namespace rastrum::kit
