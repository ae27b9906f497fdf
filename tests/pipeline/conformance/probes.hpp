#pragma once

#include <rastrum/rastrum.hpp>

// Shaders that do as little as possible, so that a picture shows what the pipeline did.
namespace rastrum::conformance {

using namespace rastrum::glsl;

template <class T> struct Corner {
    vec4<T> position;
    vec4<T> value;
};

template <class T> struct Carried {
    vec4<T> smooth;
    Flat<vec4<T>> flat;
};

struct Pass {
    float point_size = 1;

    template <class T> VertexOut<Carried<T>> operator()(const Corner<T>& in) const {
        return {in.position, {in.value, {in.value}}, point_size};
    }
};

enum class Shown { smooth, flat, facing, frag_coord, point_coord, derivatives };

struct Show {
    Shown shown = Shown::smooth;

    template <class T> vec4<T> operator()(const Carried<T>& in, const Fragment<T>& at) const {
        switch (shown) {
            case Shown::flat: return in.flat.value;
            case Shown::facing: return {1, select(at.front_facing, 1.f, 0.f), 0, 1};
            case Shown::frag_coord: return at.coord;
            case Shown::point_coord: return {at.point_coord, in.smooth.z, 1};
            case Shown::derivatives:
                return {dFdx(in.smooth.x), dFdy(in.smooth.y), fwidth(in.smooth.z), 1};
            default: return in.smooth;
        }
    }
};

}  // namespace rastrum::conformance
