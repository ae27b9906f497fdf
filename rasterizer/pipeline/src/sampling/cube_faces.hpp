#pragma once

#include "rastrum/detail/masks.hpp"
#include "sampling/filters.hpp"

// Cube maps: from a direction to a face and a place on it, and filtering across the seams.
namespace rastrum::detail {

/// The face that a direction points at, in the order of CubeFace. Ties go to z, then y.
template <Computed T> Int<T> face_toward(const vec3<T>& direction) {
    vec3<T> size = glsl::abs(direction);
    const auto on_axis = [&](int axis) {
        return choose(direction[axis] < 0.f, Int<T>(2 * axis + 1), Int<T>(2 * axis));
    };
    return choose(size.z >= size.x && size.z >= size.y, on_axis(2),
                  choose(size.y >= size.x, on_axis(1), on_axis(0)));
}

/// A vector in a face's own axes: along s, along t, and outward.
template <Computed T, Integer Face> vec3<T> to_face_axes(const Face& face, const vec3<T>& v) {
    const T sign = choose((face & 1) == 0, T(1), T(-1));
    return glsl::select(face < 2, vec3<T>{-sign * v.z, -v.y, sign * v.x},
                        glsl::select(face < 4, vec3<T>{v.x, sign * v.z, sign * v.y},
                                     vec3<T>{sign * v.x, -v.y, sign * v.z}));
}

template <Computed T> vec3<T> from_face_axes(const Int<T>& face, const vec3<T>& v) {
    const T sign = choose((face & 1) == 0, T(1), T(-1));
    return glsl::select(face < 2, vec3<T>{sign * v.z, -v.y, -sign * v.x},
                        glsl::select(face < 4, vec3<T>{v.x, sign * v.z, sign * v.y},
                                     vec3<T>{sign * v.x, -v.y, sign * v.z}));
}

/// Whether the direction is clearly toward that face, which is cheaper to find than its face.
template <Computed T> Bool<T> is_toward(std::int32_t face, const vec3<T>& direction) {
    vec3<T> local = to_face_axes(face, direction);
    return local.z > magnitude(local.x) && local.z > magnitude(local.y);
}

/// In [0, 1].
template <Computed T, Integer Face>
vec2<T> place_on_face(const Face& face, const vec3<T>& direction) {
    vec3<T> local = to_face_axes(face, direction);
    return glsl::clamp(vec2<T>(local) * (0.5f / local.z) + 0.5f, 0, 1);
}

template <Computed T> struct FacePoint {
    Int<T> face;
    vec2<T> st;
};

template <Computed T> FacePoint<T> project_to_cube(const vec3<T>& direction) {
    const Int<T> face = face_toward(direction);
    return {face, place_on_face(face, direction)};
}

/// How many texels a change of direction moves. Neighboring fragments may be on other faces, so the
/// projection onto this fragment's face is differentiated, rather than their coordinates
/// subtracted.
template <Computed T, Integer Face>
vec2<T> change_on_face(const Face& face, const vec3<T>& direction, const vec3<T>& change,
                       int size) {
    vec3<T> local = to_face_axes(face, direction);
    vec3<T> step = to_face_axes(face, change);
    return (vec2<T>(step) - vec2<T>(local) * (step.z / local.z)) *
           (0.5f * to_float(size) / local.z);
}

/// Without seams, a face is a 2D texture.
template <Computed L, Integer Face> auto face_of(const MipLevel<L>& level, const Face& face) {
    using Either = std::conditional_t<std::same_as<Face, IntLanes>, Lanes, L>;
    return MipLevel<Either>{level.width, level.height,
                            level.offset + face * (level.width * level.height)};
}

template <Computed T> Int<T> nearest_on_cube(const MipLevel<T>& level, const FacePoint<T>& point) {
    const Int<T>& size = level.width;
    return level.offset +
           (point.face * size + nearest_texel(Wrap::clamp_to_edge, point.st.t, size)) * size +
           nearest_texel(Wrap::clamp_to_edge, point.st.s, size);
}

/// The index of a texel that may be one step off its face: then it is the one on the next face
/// that lies in the direction of its center.
template <Computed T>
RASTRUM_APART Int<T> cube_texel(const MipLevel<T>& level, const Int<T>& face, const Int<T>& x,
                                const Int<T>& y) {
    const Int<T>& size = level.width;
    const Int<T> on_face = level.offset + (face * size + y) * size + x;
    const Bool<T> off = x < 0 || x >= size || y < 0 || y >= size;
    if (!anywhere(off)) return on_face;
    vec3<T> center{to_float(x + x + 1 - size), to_float(y + y + 1 - size), to_float(size)};
    return choose(off, nearest_on_cube(level, project_to_cube(from_face_axes<T>(face, center))),
                  on_face);
}

template <Computed T>
RASTRUM_APART vec4<T> filter_across_seams(const TextureStorage& texture, const MipLevel<T>& level,
                                          const FacePoint<T>& point, const Bool<T>& linear) {
    if (!anywhere(linear)) return color_at<T>(texture, nearest_on_cube(level, point));

    TexelPair<T> xs = texels_around(point.st.s, level.width);
    TexelPair<T> ys = texels_around(point.st.t, level.width);
    FourTexels<vec4<T>> texels;
    FourTexels<Bool<T>> is_missing;
    for (int corner = 0; corner < 4; ++corner) {
        const Int<T>& x = corner % 2 == 0 ? xs.first : xs.second;
        const Int<T>& y = corner / 2 == 0 ? ys.first : ys.second;
        texels[corner] = color_at<T>(texture, cube_texel(level, point.face, x, y));
        is_missing[corner] = (x < 0 || x >= level.width) && (y < 0 || y >= level.width);
    }
    // Only three texels meet at a corner of the cube; their mean stands in for the fourth.
    for (int corner = 0; corner < 4; ++corner) {
        if (!anywhere(is_missing[corner])) continue;
        const vec4<T> mean = (texels[corner ^ 3] + texels[corner ^ 2] + texels[corner ^ 1]) / 3.f;
        texels[corner] = glsl::select(is_missing[corner], mean, texels[corner]);
    }
    vec4<T> mixed = bilinear<FloatReader<T>>(texels, xs.weight, ys.weight);
    if (!anywhere(!linear)) return mixed;
    return glsl::select(linear, mixed, color_at<T>(texture, nearest_on_cube(level, point)));
}

template <Computed L, Integer Face, Computed T>
RASTRUM_INLINE vec4<T> filter_cube_level(const TextureStorage& texture, const SamplerState& state,
                                         const MipLevel<L>& level, const Face& face,
                                         const vec2<T>& st, const Bool<T>& linear) {
    // A filter reaches half a texel; the rest allows for rounding.
    const T from_seam = lesser(lesser(st.s, st.t), 1.f - greater(st.s, st.t));
    if (!state.webgl1 && anywhere(from_seam * to_float(level.width) < 0.51f)) {
        return filter_across_seams<T>(texture, {level.width, level.height, level.offset},
                                      {face, st}, linear);
    }
    return filter_level(FloatReader<T>{&texture}, state, face_of(level, face), st, linear);
}

}  // namespace rastrum::detail
