#pragma once

#include <algorithm>
#include <rastrum/models/model.hpp>

namespace rastrum::models {

/// The stock shaders take two sets of texture coordinates: the first two that a material uses.
struct UvSlots {
    std::array<int, 2> sets{no_index, no_index};

    explicit UvSlots(const ModelSurface& surface) {
        for (const ModelTexture& map :
             {surface.base_color_map, surface.emissive_map, surface.normal_map,
              surface.metallic_roughness_map, surface.occlusion_map}) {
            if (!map || slot_of(map) != no_index || sets[1] != no_index) continue;
            sets[sets[0] == no_index ? 0 : 1] = map.uv_set;
        }
        sets[0] = std::max(sets[0], 0);
    }

    /// `no_index` for a map that cannot be drawn.
    [[nodiscard]] int slot_of(const ModelTexture& map) const {
        return map.uv_set == sets[0] ? 0 : map.uv_set == sets[1] ? 1 : no_index;
    }
};

}  // namespace rastrum::models
