#pragma once

#include <cstdint>
#include <memory>

#include "rastrum/state.hpp"
#include "rastrum/texture.hpp"

namespace rastrum::glsl::by_argument {
/// The built-in `texture` is found through its sampler, which leaves that name free for variables.
struct Samplers {};
}  // namespace rastrum::glsl::by_argument

namespace rastrum {

/// The first word applies within a level, the last between levels.
enum class Filter {
    nearest,
    linear,
    nearest_mipmap_nearest,
    linear_mipmap_nearest,
    nearest_mipmap_linear,
    linear_mipmap_linear
};

enum class Wrap { repeat, clamp_to_edge, mirrored_repeat };

/// As in WebGL, the default min filter needs mipmaps: without them the texture is incomplete.
struct SamplerState {
    Filter min = Filter::nearest_mipmap_linear;
    Filter mag = Filter::linear;  ///< nearest or linear
    Wrap wrap_s = Wrap::repeat;
    Wrap wrap_t = Wrap::repeat;
    /// Where a pixel's footprint is long and thin, a mipmapping min filter takes up to this many
    /// samples along it, from a finer level. From 1 to limits::anisotropy.
    std::uint8_t max_anisotropy = 1;
    /// Look up as WebGL 1 does, where WebGL 2 differs: each face of a cube wraps by itself, depth
    /// goes to red, green and blue, and with a nearest_mipmap_* min filter a linear mag filter is
    /// used up to level 0.5.
    bool webgl1 = false;

    static const SamplerState trilinear;        ///< and repeating
    static const SamplerState linear;           ///< and repeating
    static const SamplerState nearest;          ///< and repeating
    static const SamplerState linear_clamped;   ///< for rendered pictures
    static const SamplerState nearest_clamped;  ///< for data
    friend bool operator==(const SamplerState&, const SamplerState&) = default;
};
inline constexpr SamplerState SamplerState::trilinear{Filter::linear_mipmap_linear};
inline constexpr SamplerState SamplerState::linear{Filter::linear};
inline constexpr SamplerState SamplerState::nearest{Filter::nearest, Filter::nearest};
inline constexpr SamplerState SamplerState::linear_clamped{
    Filter::linear, Filter::linear, Wrap::clamp_to_edge, Wrap::clamp_to_edge};
inline constexpr SamplerState SamplerState::nearest_clamped{
    Filter::nearest, Filter::nearest, Wrap::clamp_to_edge, Wrap::clamp_to_edge};

/// A texture and how to read it, for a shader to hold as a uniform. One without a texture, or with
/// an incomplete one, gives (0, 0, 0, 1).
class Sampler : public glsl::by_argument::Samplers {
public:
    [[nodiscard]] const SamplerState& state() const { return state_; }
    [[nodiscard]] explicit operator bool() const { return storage_ != nullptr; }

protected:
    Sampler() = default;
    Sampler(const Surface& base, const SamplerState& state);

private:
    friend struct detail::Access;
    std::shared_ptr<detail::TextureStorage> storage_;
    SamplerState state_;
};

class Sampler2D : public Sampler {
public:
    Sampler2D() = default;
    Sampler2D(const Texture& texture, const SamplerState& state = {}) : Sampler(texture, state) {}
};

/// Ignores the wrap modes and filters across the seams between faces, except as in `webgl1`.
class SamplerCube : public Sampler {
public:
    SamplerCube() = default;
    SamplerCube(const CubeTexture& texture, const SamplerState& state = {});
};

/// Reads a depth texture as `reference compare texel`, and filters the answers.
class Sampler2DShadow : public Sampler {
public:
    Sampler2DShadow() = default;
    Sampler2DShadow(const Texture& depth, const SamplerState& state = SamplerState::linear_clamped,
                    Compare compare = Compare::less_equal);

    [[nodiscard]] Compare compare() const { return compare_; }

private:
    Compare compare_ = Compare::less_equal;
};

}  // namespace rastrum
