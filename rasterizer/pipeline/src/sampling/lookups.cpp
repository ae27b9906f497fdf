#include "rastrum/glsl/lookups.hpp"

#include "core/access.hpp"
#include "core/feedback.hpp"
#include "sampling/completeness.hpp"
#include "sampling/cube_faces.hpp"
#include "sampling/filters.hpp"
#include "sampling/lookup_log.hpp"
#include "sampling/texel_window.hpp"

// A texture lookup from start to end: check the texture, find the level of detail, choose the
// levels, wrap, filter.
namespace rastrum::detail {
namespace {

/// Null if the lookup gives (0, 0, 0, 1).
RASTRUM_INLINE const TextureStorage* usable_texture(const Sampler& sampler) {
    const TextureStorage* const texture = Access::storage(sampler).get();
    const ShadingContext* const context = ShadingContext::current;
    if (texture != nullptr && context != nullptr && context->target != nullptr) {
        check_use(*texture, sampler.state(), *context->target);
    }
    return is_complete(texture, sampler.state()) ? texture : nullptr;
}

/// `measure()` gives the level of detail from derivatives, which only fragments have.
template <Computed T, class Measure>
RASTRUM_INLINE T detail_for(const SamplerState& state, Level kind, const T& level,
                            const Measure& measure) {
    const ShadingContext* const context = ShadingContext::current;
    const bool has_derivatives = context != nullptr && context->stage == ShaderStage::fragment;
    if (kind == Level::exact || !has_derivatives || !depends_on_level_of_detail(state)) {
        return logged_level(level);
    }
    return logged_level(measure() + level);
}

/// For a sampler with one filter and no mipmaps, which needs no level of detail.
template <TexelReader Reader, Computed T>
RASTRUM_INLINE vec4<T> sample_base_level(const Reader& reader, const TextureStorage& texture,
                                         const SamplerState& state, const vec2<T>& uv) {
#if RASTRUM_HAS_GATHERS
    if constexpr (std::same_as<Reader, ByteReader<Lanes>>) {
        const TexelWindow window(texture, uv);
        if (state.mag == Filter::linear && window.holds_all()) {
            return Reader::color(window.filter());
        }
    }
#endif
    const MipLevel<T> level = base_level<T>(texture);
    const vec2<T> st = wrap_coordinates(state, uv);
    return Reader::color(state.mag == Filter::linear ? linear_in_level(reader, state, level, st)
                                                     : nearest_in_level(reader, state, level, st));
}

template <TexelReader Reader, Computed T>
__attribute__((noinline)) RASTRUM_FLATTEN vec4<T> sample_levels(const Reader& reader,
                                                                const TextureStorage& texture,
                                                                const SamplerState& state,
                                                                const vec2<T>& uv, Level kind,
                                                                const T& level) {
    const vec2<T> st = wrap_coordinates(state, uv);
    const T detail = detail_for(state, kind, level, [&] {
        return level_of_detail(coarse_differences(uv.s * to_float(texture.width)),
                               coarse_differences(uv.t * to_float(texture.height)));
    });
    const LevelChoice<T> choice = choose_levels(state, detail, texture.level_count);
    return Reader::color(filter_2d(reader, texture, state, choice, st));
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE vec4<T> sample_2d(const Reader& reader, const TextureStorage& texture,
                                 const SamplerState& state, const vec2<T>& uv, Level kind,
                                 const T& level) {
    if (depends_on_level_of_detail(state)) {
        return sample_levels(reader, texture, state, uv, kind, level);
    }
    return sample_base_level(reader, texture, state, uv);
}

template <Computed T>
RASTRUM_INLINE vec4<T> look_up_2d(const Sampler2D& sampler, const vec2<T>& uv, Level kind,
                                  const T& level) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return {0.f, 0.f, 0.f, 1.f};
    const SamplerState& state = sampler.state();
    if (texture->info.encoding == Encoding::unorm8) {
        return sample_2d(ByteReader<T>{texture->plane(0)}, *texture, state, uv, kind, level);
    }
    if (texture->info.is_depth()) {
        return sample_2d(DepthReader<T>{texture}, *texture, state, uv, kind, level);
    }
    return sample_levels(FloatReader<T>{texture}, *texture, state, uv, kind, level);
}

template <Computed T>
RASTRUM_INLINE T look_up_shadow(const Sampler2DShadow& sampler, const vec3<T>& uv_reference) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return 0.f;
    const bool fixed_point = texture->info.encoding != Encoding::depth32f;
    const T reference = fixed_point ? clamped(uv_reference.z, 0.f, 1.f) : uv_reference.z;
    return sample_2d(DepthReader<T>{texture, sampler.compare(), &reference}, *texture,
                     sampler.state(), vec2<T>(uv_reference), Level::automatic, T(0))
        .r;
}

template <Computed T>
RASTRUM_INLINE vec4<T> look_up_cube(const SamplerCube& sampler, const vec3<T>& direction,
                                    Level kind, const T& level) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return {0.f, 0.f, 0.f, 1.f};

    const T detail = detail_for(sampler.state(), kind, level,
                                [&] { return cube_level_of_detail(direction, texture->width); });
    const LevelChoice<T> choice = choose_levels(sampler.state(), detail, texture->level_count);
    const FacePoint<T> point = project_to_cube(direction);
    return filter_levels<FloatReader<T>>(*texture, choice, [&](const MipLevel<T>& mip) {
        return filter_cube_level(FloatReader<T>{texture}, mip, point, choice.linear);
    });
}

}  // namespace

template <glsl::Number T>
RASTRUM_FLATTEN vec4<T> look_up(const Sampler2D& sampler, const vec2<T>& uv, Level kind,
                                const T& level) {
    return logged(sampler, uv,
                  [&]() RASTRUM_INLINE_LAMBDA { return look_up_2d(sampler, uv, kind, level); });
}

template <glsl::Number T> T look_up(const Sampler2DShadow& sampler, const vec3<T>& uv_reference) {
    return logged(sampler, uv_reference, [&] { return look_up_shadow(sampler, uv_reference); });
}

template <glsl::Number T>
vec4<T> look_up(const SamplerCube& sampler, const vec3<T>& direction, Level kind, const T& level) {
    return logged(sampler, direction,
                  [&] { return look_up_cube(sampler, direction, kind, level); });
}

template vec4<float> look_up(const Sampler2D&, const vec2<float>&, Level, const float&);
template vec4<Lanes> look_up(const Sampler2D&, const vec2<Lanes>&, Level, const Lanes&);
template float look_up(const Sampler2DShadow&, const vec3<float>&);
template Lanes look_up(const Sampler2DShadow&, const vec3<Lanes>&);
template vec4<float> look_up(const SamplerCube&, const vec3<float>&, Level, const float&);
template vec4<Lanes> look_up(const SamplerCube&, const vec3<Lanes>&, Level, const Lanes&);

}  // namespace rastrum::detail
