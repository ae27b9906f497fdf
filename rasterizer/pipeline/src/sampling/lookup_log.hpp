#pragma once

#include <concepts>
#include <vector>

#include "core/access.hpp"
#include "glsl/shading_context.hpp"
#include "sampling/completeness.hpp"

// The texture lookups of one run of a shader, for pixel histories. On Lanes this is no code at all.
namespace rastrum::detail {

struct Lookup {
    std::shared_ptr<const TextureStorage> texture;  ///< null if the sampler has none
    bool complete = false;
    int dimensions = 0;
    glm::vec3 coordinates{};
    float level = 0;  ///< stays 0 if both filters are the same, for then no level is measured
    glm::vec4 result{};
};

struct LookupLog {
    std::vector<Lookup> entries;
};

inline LookupLog* current_log() {
    return ShadingContext::current == nullptr ? nullptr : ShadingContext::current->log;
}

/// Gives `look_up()`.
template <glm::length_t N, Computed T>
RASTRUM_INLINE auto logged(const Sampler& sampler, const glm::vec<N, T>& coordinates,
                           const std::invocable auto& look_up) {
    if constexpr (std::same_as<T, float>) {
        if (LookupLog* const log = current_log()) {
            const auto& texture = Access::storage(sampler);
            Lookup& entry = log->entries.emplace_back(
                Lookup{texture, is_complete(texture.get(), sampler.state()), N});
            for (glm::length_t i = 0; i < N; ++i) entry.coordinates[i] = coordinates[i];
            const auto result = look_up();
            entry.result = glm::vec4(result);
            return result;
        }
    }
    return look_up();
}

template <Computed T> RASTRUM_INLINE T logged_level(const T& level) {
    if constexpr (std::same_as<T, float>) {
        if (LookupLog* const log = current_log()) log->entries.back().level = level;
    }
    return level;
}

}  // namespace rastrum::detail
