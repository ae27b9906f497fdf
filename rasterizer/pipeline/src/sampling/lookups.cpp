#include "rastrum/detail/lookup.hpp"

#include "core/access.hpp"
#include "core/feedback.hpp"
#include "sampling/anisotropy.hpp"
#include "sampling/completeness.hpp"
#include "sampling/cube_faces.hpp"
#include "sampling/filters.hpp"
#include "sampling/lookup_log.hpp"

// A texture lookup from start to end: check the texture, find the level of detail, choose the
// levels, wrap, filter.
namespace rastrum::detail {
namespace {

/// Null if the lookup gives (0, 0, 0, 1).
RASTRUM_INLINE const TextureStorage* usable_texture(const Sampler& sampler) {
    const TextureStorage* texture = Access::storage(sampler).get();
    const ShadingContext* const context = ShadingContext::current;
    if (texture != nullptr && context != nullptr) [[likely]] {
        if (context->target != nullptr) [[unlikely]] {
            check_use(*texture, sampler.state(), *context->target);
        }
        if (!texture->snapshots.empty()) [[unlikely]] {
            texture = &texture->as_seen_from(context->place);
        }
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
template <Computed T, std::invocable Measure>
RASTRUM_INLINE T detail_for(const SamplerState& state, const LookupForm<T>& form,
                            const Measure& measure) {
    const T level = form.level != nullptr ? *form.level : T(0);
    if (!has_gradients(form) || !depends_on_level_of_detail(state)) return logged_level(level);
    return logged_level(measure() + level);
}

template <Computed T>
RASTRUM_INLINE T detail_2d(const TextureStorage& texture, const SamplerState& state,
                           const vec2<T>& uv, const LookupForm<T>& form) {
    const auto in_texels = [&](int axis, int size) RASTRUM_INLINE_LAMBDA {
        if (form.kind != Level::gradients) return coarse_differences(uv[axis] * to_float(size));
        return Differences<T>{form.along_x[axis] * to_float(size),
                              form.along_y[axis] * to_float(size)};
    };
    return detail_for(state, form, [&]() RASTRUM_INLINE_LAMBDA {
        Differences<T> u = in_texels(0, texture.width);
        return level_of_detail(u, in_texels(1, texture.height));
    });
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE vec4<T> filter_base_level(const Reader& reader, const TextureStorage& texture,
                                         const SamplerState& state, const vec2<T>& uv) {
    MipLevel<float> level = base_level(texture);
    vec2<T> st = wrap_coordinates(state, uv);
    const bool linear = state.mag == Filter::linear;
    if constexpr (std::same_as<Reader, FloatReader<T>>) {
        return filter_level(reader, state, level, st, Bool<T>(linear));
    } else {
        return reader.color(linear ? linear_in_level(reader, state, level, st)
                                   : nearest_in_level(reader, state, level, st));
    }
}

/// Level 0 with the mag filter, which is all there is to a sampler with one filter.
template <TexelReader Reader, Computed T>
RASTRUM_APART vec4<T> sample_base_level(const Reader& reader, const TextureStorage& texture,
                                        const SamplerState& state, const vec2<T>& uv) {
    return filter_base_level(reader, texture, state, uv);
}

template <TexelReader Reader, Computed T>
RASTRUM_APART vec4<T> sample_levels(const Reader& reader, const TextureStorage& texture,
                                    const SamplerState& state, const vec2<T>& uv,
                                    const LookupForm<T>& form) {
    const T detail = detail_2d(texture, state, uv, form);
    if constexpr (std::same_as<T, Lanes>) {
        if (!anywhere(detail > 0.f)) return sample_base_level(reader, texture, state, uv);
    }
    LevelChoice<T> choice = choose_levels(state, detail, texture.level_count);
    return reader.color(filter_2d(reader, texture, state, choice, wrap_coordinates(state, uv)));
}

/// An offset counts in the texels of each level, so each level has coordinates of its own.
template <TexelReader Reader, Computed T>
RASTRUM_APART vec4<T> sample_with_offset(const Reader& reader, const TextureStorage& texture,
                                         const SamplerState& state, const vec2<T>& uv,
                                         const LookupForm<T>& form) {
    LevelChoice<T> choice =
        choose_levels(state, detail_2d(texture, state, uv, form), texture.level_count);
    return reader.color(filter_levels<Reader>(texture, choice, [&](const auto& level) {
        vec2<T> size{to_float(level.width), to_float(level.height)};
        vec2<T> st = wrap_coordinates(state, uv + vec2<T>(glm::vec2(form.offset)) / size);
        return filter_level(reader, state, level, st, choice.linear);
    }));
}

template <TexelReader Reader, Computed T>
RASTRUM_INLINE vec4<T> sample_2d(const Reader& reader, const TextureStorage& texture,
                                 const SamplerState& state, const vec2<T>& uv,
                                 const LookupForm<T>& form) {
    if ((form.offset.x | form.offset.y) != 0) [[unlikely]] {
        return sample_with_offset(reader, texture, state, uv, form);
    }
    if (depends_on_level_of_detail(state)) {
        return sample_levels(reader, texture, state, uv, form);
    }
    // These are so short that a call would show.
    if constexpr (std::same_as<T, Lanes> && !std::same_as<Reader, FloatReader<T>>) {
        return filter_base_level(reader, texture, state, uv);
    }
    return sample_base_level(reader, texture, state, uv);
}

/// The change of the first `Axes` coordinates to the right and up. A shadow lookup's third is its
/// reference, which stays.
template <int Axes, glm::length_t N, Computed T>
RASTRUM_INLINE std::array<glm::vec<N, T>, 2> gradients(const glm::vec<N, T>& at,
                                                       const LookupForm<T>& form) {
    const auto change = [&](int axis) RASTRUM_INLINE_LAMBDA -> Differences<T> {
        if (axis >= Axes) return {0.f, 0.f};
        if (form.kind == Level::gradients) return {form.along_x[axis], form.along_y[axis]};
        return fine_differences(at[axis]);
    };
    Differences<T> x = change(0);
    Differences<T> y = change(1);
    Differences<T> z = change(2);
    return {glm::vec<N, T>(vec3<T>(x.along_x, y.along_x, z.along_x)),
            glm::vec<N, T>(vec3<T>(x.along_y, y.along_y, z.along_y))};
}

template <Computed T>
RASTRUM_INLINE bool takes_several_samples(const Sampler& sampler, const LookupForm<T>& form) {
    return is_anisotropic(sampler.state()) && has_gradients(form) && sampler;
}

/// Each sample is a lookup of its own, with its level given.
template <AnySampler S, glm::length_t N, Computed T>
RASTRUM_APART auto look_up_several(const S& sampler, const glm::vec<N, T>& at,
                                   const LookupForm<T>& form) {
    constexpr bool is_cube = std::same_as<S, SamplerCube>;
    const TextureStorage& texture = *Access::storage(sampler);
    const auto step = [&](const glm::vec<N, T>& change) -> PixelStep<N, T> {
        if constexpr (is_cube) {
            return {change, change_on_face(face_toward(at), at, change, texture.width)};
        } else {
            return {change, vec2<T>(change) * vec2<T>(glm::vec2(texture.width, texture.height))};
        }
    };
    auto [right, up] = gradients<(is_cube ? 3 : 2)>(at, form);
    const auto look_up_one = [&](const glm::vec<N, T>& place, const T& measured) {
        const T level = form.level != nullptr ? measured + *form.level : measured;
        return look_up<T>(sampler, place,
                          {.kind = Level::exact, .level = &level, .offset = form.offset});
    };
    return filter_footprint(at, step(right), step(up), sampler.state().max_anisotropy, look_up_one);
}

template <Computed T>
RASTRUM_INLINE vec4<T> look_up_2d(const Sampler2D& sampler, const vec2<T>& uv,
                                  const LookupForm<T>& form) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return {0.f, 0.f, 0.f, 1.f};
    const SamplerState& state = sampler.state();
    if (texture->info.encoding == Encoding::unorm8) [[likely]] {
        return sample_2d(ByteReader<T>{texture->plane(0)}, *texture, state, uv, form);
    }
    if (texture->info.is_depth()) {
        return sample_2d(DepthReader<T>{texture, state.webgl1}, *texture, state, uv, form);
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
    return sample_2d(DepthReader<T>{texture, false, sampler.compare(), &reference}, *texture,
                     sampler.state(), vec2<T>(uv_reference), form)
        .r;
}

template <Integer Face, Computed T>
RASTRUM_INLINE vec4<T> sample_face(const TextureStorage& texture, const SamplerState& state,
                                   const Face& face, const vec3<T>& direction,
                                   const LookupForm<T>& form) {
    const T detail = detail_for(state, form, [&]() RASTRUM_INLINE_LAMBDA {
        auto [right, up] = gradients<3>(direction, form);
        vec2<T> x = change_on_face(face, direction, right, texture.width);
        vec2<T> y = change_on_face(face, direction, up, texture.width);
        return level_of_detail<T>({x.s, y.s}, {x.t, y.t});
    });
    vec2<T> st = place_on_face(face, direction);
    const auto filter = [&](const auto& level, const Bool<T>& linear) RASTRUM_INLINE_LAMBDA {
        return filter_cube_level(texture, state, level, face, st, linear);
    };
    if (!anywhere(detail > 0.f)) {
        return filter(base_level(texture), Bool<T>(state.mag == Filter::linear));
    }
    LevelChoice<T> choice = choose_levels(state, detail, texture.level_count);
    return filter_levels<FloatReader<T>>(
        texture, choice,
        [&](const auto& level) RASTRUM_INLINE_LAMBDA { return filter(level, choice.linear); });
}

template <Computed T>
RASTRUM_APART vec4<T> sample_cube(const TextureStorage& texture, const SamplerState& state,
                                  const vec3<T>& direction, const LookupForm<T>& form) {
    if constexpr (std::same_as<T, Lanes>) {
        const std::int32_t face = face_toward(
            glm::vec3{first_lane(direction.x), first_lane(direction.y), first_lane(direction.z)});
        if (!anywhere(!is_toward(face, direction))) {
            return sample_face(texture, state, face, direction, form);
        }
    }
    return sample_face(texture, state, face_toward(direction), direction, form);
}

template <Computed T>
RASTRUM_INLINE vec4<T> look_up_cube(const SamplerCube& sampler, const vec3<T>& direction,
                                    const LookupForm<T>& form) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return {0.f, 0.f, 0.f, 1.f};
    const SamplerState& state = sampler.state();
    if (!texture->info.is_depth()) return sample_cube(*texture, state, direction, form);
    return DepthReader<T>{texture, state.webgl1}.color(
        sample_cube(*texture, state, direction, form).r);
}

template <Computed T>
RASTRUM_APART vec4<T> texel_at(const Sampler2D& sampler, const Int<T>& x, const Int<T>& y,
                               const Int<T>& level) {
    const TextureStorage* const texture = usable_texture(sampler);
    if (texture == nullptr) return {0.f, 0.f, 0.f, 1.f};
    const int last_level = uses_mipmaps(sampler.state().min) ? texture->level_count - 1 : 0;
    const Int<T> known_level = clamped(level, 0, last_level);
    MipLevel<T> mip = mip_level<T>(*texture, known_level);
    const Int<T> column = clamped(x, 0, mip.width - 1);
    const Int<T> row = clamped(y, 0, mip.height - 1);
    return glsl::select(known_level == level && column == x && row == y,
                        color_at<T>(*texture, mip.offset + row * mip.width + column), 0.f);
}

}  // namespace

template <glsl::Number T>
RASTRUM_APART vec4<T> look_up(const Sampler2D& sampler, const vec2<T>& uv,
                              const LookupForm<T>& form) {
    if (takes_several_samples(sampler, form)) [[unlikely]] {
        return look_up_several(sampler, uv, form);
    }
    return logged(sampler, uv, form,
                  [&]() RASTRUM_INLINE_LAMBDA { return look_up_2d(sampler, uv, form); });
}

template <glsl::Number T>
__attribute__((noinline)) T look_up(const Sampler2DShadow& sampler, const vec3<T>& uv_reference,
                                    const LookupForm<T>& form) {
    if (takes_several_samples(sampler, form)) return look_up_several(sampler, uv_reference, form);
    return logged(sampler, uv_reference, form, [&]() RASTRUM_INLINE_LAMBDA {
        return look_up_shadow(sampler, uv_reference, form);
    });
}

template <glsl::Number T>
__attribute__((noinline)) vec4<T> look_up(const SamplerCube& sampler, const vec3<T>& direction,
                                          const LookupForm<T>& form) {
    if (takes_several_samples(sampler, form)) return look_up_several(sampler, direction, form);
    return logged(sampler, direction, form,
                  [&]() RASTRUM_INLINE_LAMBDA { return look_up_cube(sampler, direction, form); });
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
    if (std::min(offset.x, offset.y) >= -limit && std::max(offset.x, offset.y) < limit) {
        return offset;
    }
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
