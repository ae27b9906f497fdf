#pragma once

#include <concepts>
#include <vector>

#include "core/access.hpp"
#include "rastrum/detail/lookup.hpp"
#include "rastrum/detail/shading_context.hpp"
#include "sampling/completeness.hpp"

// The texture lookups of one run of a shader, for pixel histories.
namespace rastrum::detail {

struct Lookup {
    std::shared_ptr<const TextureStorage> texture;  ///< null if the sampler has none
    bool complete = false;
    int dimensions = 0;
    glm::vec3 coordinates{};
    float level = 0;  ///< stays 0 if both filters are the same, for then no level is measured
    glm::vec4 result{};
    const Sampler* sampler = nullptr;  ///< only to tell which it was; it may be gone
    bool in_texels = false;            ///< as for texelFetch
};

struct LookupLog {
    std::vector<Lookup> entries;
};

inline LookupLog* current_log() {
    return ShadingContext::current == nullptr ? nullptr : ShadingContext::current->log;
}

template <glm::length_t N>
Lookup& add_entry(LookupLog& log, const Sampler& sampler, const glm::vec<N, float>& coordinates) {
    const auto& texture = Access::storage(sampler);
    Lookup& entry =
        log.entries.emplace_back(Lookup{texture, is_complete(texture.get(), sampler.state()), N});
    for (glm::length_t i = 0; i < N; ++i) entry.coordinates[i] = coordinates[i];
    entry.sampler = &sampler;
    return entry;
}

/// The lookup of a shader whose context `is_one_lane` is that of a float.
template <AnySampler S, glm::length_t N>
__attribute__((noinline, cold)) auto look_up_first_lane(const S& sampler,
                                                        const glm::vec<N, Lanes>& at,
                                                        const LookupForm<Lanes>& form) {
    glm::vec<N, float> coordinates;
    glm::vec3 along_x{};
    glm::vec3 along_y{};
    for (int i = 0; i < N; ++i) coordinates[i] = first_lane(at[i]);
    for (int i = 0; form.kind == Level::gradients && i < Gradient<S, float>::length(); ++i) {
        along_x[i] = first_lane(form.along_x[i]);
        along_y[i] = first_lane(form.along_y[i]);
    }
    const float level = form.level != nullptr ? first_lane(*form.level) : 0;
    return look_up<float>(sampler, coordinates,
                          {form.kind, &level, &along_x.x, &along_y.x, form.offset});
}

/// Gives `sample()`.
template <AnySampler S, glm::length_t N, Computed T, std::invocable Sample>
RASTRUM_INLINE std::invoke_result_t<Sample> logged(const S& sampler,
                                                   const glm::vec<N, T>& coordinates,
                                                   const LookupForm<T>& form,
                                                   const Sample& sample) {
    if constexpr (std::same_as<T, Lanes>) {
        if (ShadingContext::current != nullptr && ShadingContext::current->is_one_lane)
            [[unlikely]] {
            return look_up_first_lane(sampler, coordinates, form);
        }
    } else if (LookupLog* const log = current_log()) {
        Lookup& entry = add_entry(*log, sampler, coordinates);
        const auto result = sample();
        entry.result = glm::vec4(result);
        return result;
    }
    return sample();
}

template <Computed T>
void log_fetch(const Sampler& sampler, const vec2<T>& texel, const T& level, const vec4<T>& color) {
    if (current_log() == nullptr) return;
    Lookup& entry =
        add_entry(*current_log(), sampler, glm::vec2{first_lane(texel.x), first_lane(texel.y)});
    entry.in_texels = true;
    entry.level = first_lane(level);
    for (int i = 0; i < 4; ++i) entry.result[i] = first_lane(color[i]);
}

template <Computed T> RASTRUM_INLINE T logged_level(const T& level) {
    if constexpr (std::same_as<T, float>) {
        if (LookupLog* const log = current_log()) log->entries.back().level = level;
    }
    return level;
}

}  // namespace rastrum::detail
