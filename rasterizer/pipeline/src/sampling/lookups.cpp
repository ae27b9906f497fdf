#include "rastrum/detail/lookup.hpp"

#include "core/access.hpp"
#include "core/feedback.hpp"
#include "sampling/anisotropy.hpp"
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

/// Whether the level of detail comes from gradients, given or taken; only fragments can take them.
template <Computed T> RASTRUM_INLINE bool has_gradients(const LookupForm<T>& form) {
    const ShadingContext* const context = ShadingContext::current;
    return form.kind == Level::gradients || (form.kind != Level::exact && context != nullptr &&
                                             context->stage == ShaderStage::fragment);
}

/// `measure()` gives the level of detail from the gradients.
template <Computed T, class Measure>
RASTRUM_INLINE T detail_for(const SamplerState& state, const LookupForm<T>& form,
                            const Measure& measure) {
    const T level = form.level != nullptr ? *form.level : T(0);
    if (!has_gradients(form) || !depends_on_level_of_detail(state)) return logged_level(level);
    return logged_level(measure() + level);
}

template <Computed T>
RASTRUM_INLINE LevelChoice<T> choose_2d_levels(const TextureStorage& texture,
                                               const SamplerState& state, const vec2<T>& uv,
                                               const LookupForm<T>& form) {
    const auto in_texels = [&](int axis, int size) RASTRUM_INLINE_LAMBDA {
        if (form.kind != Level::gradients) return coarse_differences(uv[axis] * to_float(size));
        return Differences<T>{form.along_x[axis] * to_float(size),
                              form.along_y[axis] * to_float(size)};
    };
    const T detail = detail_for(state, form, [&]() RASTRUM_INLINE_LAMBDA {
        const Differences<T> u = in_texels(0, texture.width);
        return level_of_detail(u, in_texels(1, texture.height));
    });
    return choose_levels(state, detail, texture.level_count);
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
                                                                const vec2<T>& uv,
                                                                const LookupForm<T>& form) {
    const vec2<T> st = wrap_coordinates(state, uv);
    const LevelChoice<T> choice = choose_2d_levels(texture, state, uv, form);
    return Reader::color(filter_2d(reader, texture, state, choice, st));
}

/// An offset counts in the texels of each level, so each level has coordinates of its own.
template <TexelReader Reader, Computed T>
__attribute__((noinline)) vec4<T> sample_with_offset(const Reader& reader,
                                                     const TextureStorage& texture,
                                                     const SamplerState& state, const vec2<T>& uv,
                                                     const LookupForm<T>& form) {
    const LevelChoice<T> choice = choose_2d_levels(texture, state, uv, form);
    return Reader::color(filter_levels<Reader>(texture, choice, [&](const MipLevel<T>& level) {
        const vec2<T> size{to_float(level.width), to_float(level.height)};
        const vec2<T> st = wrap_coordinates(state, uv + vec2<T>(glm::vec2(form.offset)) / size);
        return filter_level(reader, state, level, st, choice.linear);
    }));
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE vec4<T> sample_2d(const Reader& reader, const TextureStorage& texture,
                                 const SamplerState& state, const vec2<T>& uv,
                                 const LookupForm<T>& form) {
    if (form.offset != glm::ivec2(0)) return sample_with_offset(reader, texture, state, uv, form);
    if (std::same_as<Reader, FloatReader<T>> || depends_on_level_of_detail(state)) {
        return sample_levels(reader, texture, state, uv, form);
    }
    return sample_base_level(reader, texture, state, uv);
}

/// Readers give depth as red.
template <Computed T>
RASTRUM_INLINE vec4<T> with_depth_spread(const SamplerState& state, const vec4<T>& color) {
    return state.webgl1 ? vec4<T>{color.r, color.r, color.r, color.a} : color;
}

/// To the right and up. A shadow lookup's third coordinate is its reference, which stays.
template <class AnySampler, glm::length_t N, Computed T>
std::array<PixelStep<N, T>, 2> pixel_steps(const TextureStorage& texture, const glm::vec<N, T>& at,
                                           const LookupForm<T>& form) {
    constexpr bool is_cube = std::same_as<AnySampler, SamplerCube>;
    std::array<PixelStep<N, T>, 2> steps{};
    for (int axis = 0; axis < (is_cube ? 3 : 2); ++axis) {
        const Differences<T> change = form.kind == Level::gradients
                                          ? Differences<T>{form.along_x[axis], form.along_y[axis]}
                                          : fine_differences(at[axis]);
        steps[0].coordinates[axis] = change.along_x;
        steps[1].coordinates[axis] = change.along_y;
    }
    for (PixelStep<N, T>& step : steps) {
        if constexpr (is_cube) {
            step.texels = change_on_face(at, step.coordinates, texture.width);
        } else {
            step.texels =
                vec2<T>(step.coordinates) * vec2<T>(glm::vec2(texture.width, texture.height));
        }
    }
    return steps;
}

template <Computed T>
RASTRUM_INLINE bool takes_several_samples(const Sampler& sampler, const LookupForm<T>& form) {
    return is_anisotropic(sampler.state()) && has_gradients(form) && sampler;
}

/// Each sample is a lookup of its own, with its level given.
template <class AnySampler, glm::length_t N, Computed T>
__attribute__((noinline)) auto look_up_several(const AnySampler& sampler, const glm::vec<N, T>& at,
                                               const LookupForm<T>& form) {
    const auto [right, up] = pixel_steps<AnySampler>(*Access::storage(sampler), at, form);
    const auto look_up_one = [&](const glm::vec<N, T>& place, const T& measured) {
        const T level = form.level != nullptr ? measured + *form.level : measured;
        return look_up<T>(sampler, place,
                          {.kind = Level::exact, .level = &level, .offset = form.offset});
    };
    return filter_footprint(at, right, up, sampler.state().max_anisotropy, look_up_one);
}

template <Computed T>
RASTRUM_INLINE vec4<T> look_up_2d(const Sampler2D& sampler, const vec2<T>& uv,
                                  const LookupForm<T>& form) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return {0.f, 0.f, 0.f, 1.f};
    const SamplerState& state = sampler.state();
    if (texture->info.encoding == Encoding::unorm8) {
        return sample_2d(ByteReader<T>{texture->plane(0)}, *texture, state, uv, form);
    }
    if (texture->info.is_depth()) {
        return with_depth_spread(state,
                                 sample_2d(DepthReader<T>{texture}, *texture, state, uv, form));
    }
    return sample_2d(FloatReader<T>{texture}, *texture, state, uv, form);
}

template <Computed T>
RASTRUM_INLINE T look_up_shadow(const Sampler2DShadow& sampler, const vec3<T>& uv_reference,
                                const LookupForm<T>& form) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return 0.f;
    const bool fixed_point = texture->info.encoding != Encoding::depth32f;
    const T reference = fixed_point ? clamped(uv_reference.z, 0.f, 1.f) : uv_reference.z;
    return sample_2d(DepthReader<T>{texture, sampler.compare(), &reference}, *texture,
                     sampler.state(), vec2<T>(uv_reference), form)
        .r;
}

template <Computed T>
RASTRUM_INLINE vec4<T> look_up_cube(const SamplerCube& sampler, const vec3<T>& direction,
                                    const LookupForm<T>& form) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return {0.f, 0.f, 0.f, 1.f};

    const SamplerState& state = sampler.state();
    const T detail = detail_for(state, form, [&] {
        const auto [right, up] = pixel_steps<SamplerCube>(*texture, direction, form);
        return level_of_detail<T>({right.texels.s, up.texels.s}, {right.texels.t, up.texels.t});
    });
    const LevelChoice<T> choice = choose_levels(state, detail, texture->level_count);
    const FacePoint<T> point = project_to_cube(direction);
    const FloatReader<T> reader{texture};
    const vec4<T> color =
        filter_levels<FloatReader<T>>(*texture, choice, [&](const MipLevel<T>& mip) {
            if (!state.webgl1) return filter_cube_level(reader, mip, point, choice.linear);
            return filter_level(reader, state, face_of(mip, point.face), point.st, choice.linear);
        });
    return texture->info.is_depth() ? with_depth_spread(state, color) : color;
}

template <Computed T>
vec4<T> texel_at(const Sampler2D& sampler, const Int<T>& x, const Int<T>& y, const Int<T>& level) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return {0.f, 0.f, 0.f, 1.f};
    const int last_level = uses_mipmaps(sampler.state().min) ? texture->level_count - 1 : 0;
    const Int<T> known_level = clamped(level, 0, last_level);
    const MipLevel<T> mip = mip_level<T>(*texture, known_level);
    const Int<T> column = clamped(x, 0, mip.width - 1);
    const Int<T> row = clamped(y, 0, mip.height - 1);
    return glsl::select(known_level == level && column == x && row == y,
                        FloatReader<T>{texture}.load(mip.offset + row * mip.width + column), 0.f);
}

}  // namespace

template <glsl::Number T>
RASTRUM_FLATTEN vec4<T> look_up(const Sampler2D& sampler, const vec2<T>& uv,
                                const LookupForm<T>& form) {
    if (takes_several_samples(sampler, form)) return look_up_several(sampler, uv, form);
    return logged(sampler, uv, form,
                  [&]() RASTRUM_INLINE_LAMBDA { return look_up_2d(sampler, uv, form); });
}

template <glsl::Number T>
T look_up(const Sampler2DShadow& sampler, const vec3<T>& uv_reference, const LookupForm<T>& form) {
    if (takes_several_samples(sampler, form)) return look_up_several(sampler, uv_reference, form);
    return logged(sampler, uv_reference, form,
                  [&] { return look_up_shadow(sampler, uv_reference, form); });
}

template <glsl::Number T>
vec4<T> look_up(const SamplerCube& sampler, const vec3<T>& direction, const LookupForm<T>& form) {
    if (takes_several_samples(sampler, form)) return look_up_several(sampler, direction, form);
    return logged(sampler, direction, form, [&] { return look_up_cube(sampler, direction, form); });
}

template <glsl::Number T>
vec4<T> fetch_texel(const Sampler2D& sampler, const glsl::ivec2<T>& texel,
                    const glsl::Int<T>& level) {
    const vec4<T> color = texel_at<T>(sampler, texel.x.word, texel.y.word, level.word);
    log_fetch(sampler, vec2<T>(texel), T(level), color);
    return color;
}

glm::ivec2 base_size(const Sampler& sampler) {
    const TextureStorage* const texture = Access::storage(sampler).get();
    if (!is_complete(texture, sampler.state())) return {1, 1};
    return {texture->width, texture->height};
}

glm::ivec2 checked_offset(const glm::ivec2& offset) {
    constexpr int limit = limits::texel_offset;
    if (std::min(offset.x, offset.y) >= -limit && std::max(offset.x, offset.y) < limit)
        return offset;
    throw ShaderMisuse("a lookup's offset is " + std::to_string(offset.x) + "," +
                       std::to_string(offset.y) + "; each must be " + std::to_string(-limit) +
                       " to " + std::to_string(limit - 1));
}

template vec4<float> look_up(const Sampler2D&, const vec2<float>&, const LookupForm<float>&);
template float look_up(const Sampler2DShadow&, const vec3<float>&, const LookupForm<float>&);
template vec4<float> look_up(const SamplerCube&, const vec3<float>&, const LookupForm<float>&);
template vec4<float> fetch_texel(const Sampler2D&, const glsl::ivec2<float>&,
                                 const glsl::Int<float>&);
template vec4<Lanes> look_up(const Sampler2D&, const vec2<Lanes>&, const LookupForm<Lanes>&);
template Lanes look_up(const Sampler2DShadow&, const vec3<Lanes>&, const LookupForm<Lanes>&);
template vec4<Lanes> look_up(const SamplerCube&, const vec3<Lanes>&, const LookupForm<Lanes>&);
template vec4<Lanes> fetch_texel(const Sampler2D&, const glsl::ivec2<Lanes>&,
                                 const glsl::Int<Lanes>&);

}  // namespace rastrum::detail
