#pragma once

#include <array>
#include <bitset>
#include <span>

#include "rastrum/detail/erased_shader.hpp"
#include "rastrum/limits.hpp"

namespace rastrum::detail {

/// Room for the inputs or the outputs of either shader, for one vertex or fragment.
using ShaderNumbers = std::array<float, max_shader_numbers>;

/// The varyings as a row of floats.
struct VaryingLayout {
    int count = 0;
    std::bitset<limits::varying_components> flat;

    explicit VaryingLayout(std::span<const Field> fields) {
        for (const Field& field : fields) {
            for (int component = 0; component < field.components; ++component) {
                flat[count++] = field.flat;
            }
        }
    }
};

}  // namespace rastrum::detail
