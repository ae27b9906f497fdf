#pragma once

#include "rastrum/detail/masks.hpp"
#include "sampling/filters.hpp"

// Cube maps: from a direction to a face and a place on it, and filtering across the seams.
namespace rastrum::detail {

/// The face that a direction points at, in the order of CubeFace. Ties go to z, then y.
template <Computed T> Int<T> face_toward(const vec3<T>& direction) {
    const vec3<T> size = glsl::abs(direction);
    const auto on_axis = [&](int axis) {
        return choose(direction[axis] < 0.f, Int<T>(2 * axis + 1), Int<T>(2 * axis));
    };
    return choose(size.z >= size.x && size.z >= size.y, on_axis(2),
                  choose(size.y >= size.x, on_axis(1), on_axis(0)));
}

/// A vector in a face's own axes: along s, along t, and outward.
template <Computed T> vec3<T> to_face_axes(const Int<T>& face, const vec3<T>& v) {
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

template <Computed T> struct FacePoint {
    Int<T> face;
    vec2<T> st;  ///< in [0, 1]
};

template <Computed T> FacePoint<T> project_to_cube(const vec3<T>& direction) {
    const Int<T> face = face_toward(direction);
    const vec3<T> local = to_face_axes<T>(face, direction);
    return {face, glsl::clamp(vec2<T>(local) * (0.5f / local.z) + 0.5f, 0, 1)};
}

/// How many texels a change of direction moves. Neighboring fragments may be on other faces, so the
/// projection onto this fragment's face is differentiated, rather than their coordinates
/// subtracted.
template <Computed T>
vec2<T> change_on_face(const vec3<T>& direction, const vec3<T>& change, int size) {
    const Int<T> face = face_toward(direction);
    const vec3<T> local = to_face_axes<T>(face, direction);
    const vec3<T> step = to_face_axes<T>(face, change);
    return (vec2<T>(step) - vec2<T>(local) * (step.z / local.z)) *
           (0.5f * to_float(size) / local.z);
}

/// Without seams, a face is a 2D texture.
template <Computed T> MipLevel<T> face_of(const MipLevel<T>& level, const Int<T>& face) {
    return {level.width, level.height, level.offset + face * level.width * level.height};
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
Int<T> cube_texel(const MipLevel<T>& level, const Int<T>& face, const Int<T>& x, const Int<T>& y) {
    const Int<T>& size = level.width;
    const Int<T> on_face = level.offset + (face * size + y) * size + x;
    const Bool<T> off = x < 0 || x >= size || y < 0 || y >= size;
    if (!anywhere(off)) return on_face;
    const vec3<T> center{to_float(x + x + 1 - size), to_float(y + y + 1 - size), to_float(size)};
    return choose(off, nearest_on_cube(level, project_to_cube(from_face_axes<T>(face, center))),
                  on_face);
}

template <Computed T>
vec4<T> filter_cube_level(const FloatReader<T>& reader, const MipLevel<T>& level,
                          const FacePoint<T>& point, const Bool<T>& linear) {
    if (!anywhere(linear)) return reader.load(nearest_on_cube(level, point));

    const TexelPair<T> xs = texels_around(point.st.s, level.width);
    const TexelPair<T> ys = texels_around(point.st.t, level.width);
    const auto texel = [&](const Int<T>& x, const Int<T>& y) {
        return reader.load(cube_texel(level, point.face, x, y));
    };
    // Only three texels meet at a corner of the cube; their mean stands in for the fourth.
    const auto texel_or_mean = [&](const Int<T>& x, const Int<T>& y) {
        const Int<T> near_x = clamped(x, 0, level.width - 1);
        const Int<T> near_y = clamped(y, 0, level.width - 1);
        const Bool<T> missing = x != near_x && y != near_y;
        if (!anywhere(missing)) return texel(x, y);
        const vec4<T> mean = (texel(near_x, near_y) + texel(x, near_y) + texel(near_x, y)) / 3.f;
        return glsl::select(missing, mean, texel(x, y));
    };
    const vec4<T> mixed = bilinear<FloatReader<T>>(
        {texel_or_mean(xs.first, ys.first), texel_or_mean(xs.second, ys.first),
         texel_or_mean(xs.first, ys.second), texel_or_mean(xs.second, ys.second)},
        xs.weight, ys.weight);
    if (!anywhere(!linear)) return mixed;
    return glsl::select(linear, mixed, reader.load(nearest_on_cube(level, point)));
}

}  // namespace rastrum::detail
