#pragma once

#include <rastrum/debug/values.hpp>

#include "core/draw.hpp"
#include "sampling/lookup_log.hpp"

// A draw's inputs under the names that its author gave them.
namespace rastrum::debug {

using Inputs = std::vector<detail::ShaderDescription::Input>;

/// Valid while the draw runs.
struct DrawNames {
    explicit DrawNames(const detail::Draw& draw);

    /// The `inputs` of these are whole: what has no name has a number.
    detail::ShaderDescription vertex;
    detail::ShaderDescription fragment;

    /// Null if the shader keeps that sampler where it cannot be found.
    [[nodiscard]] const detail::ShaderDescription::NamedSampler* sampler_of(
        const detail::Lookup& lookup) const;
};

/// An integer among the varyings is held as its bits.
[[nodiscard]] float as_float(float held, const detail::Field& field);
/// `numbers` are the attributes or the varyings, as a shader takes them.
[[nodiscard]] std::vector<NamedValue> values_of(const Inputs& inputs, const float* numbers);
[[nodiscard]] ShaderInputs inputs_of(const detail::ShaderDescription& shader);

}  // namespace rastrum::debug
