#pragma once

#include "rastrum/glsl/common.hpp"

// GLSL's geometric functions. None normalizes its inputs.
namespace rastrum::detail::rules {

struct Dot {
    static constexpr const char* name = "dot";
    template <Value V> static ElementOf<V> apply(const V& a, const V& b) {
        return [&]<int... I>(std::integer_sequence<int, I...>) {
            return (... + (component<I>(a) * component<I>(b)));
        }
        (std::make_integer_sequence<int, Shape<V>::rows>{});
    }
};
struct Length {
    static constexpr const char* name = "length";
    template <Value V> static ElementOf<V> apply(const V& v) {
        return square_root(Dot::apply(v, v));
    }
};
struct Distance {
    static constexpr const char* name = "distance";
    template <Value V> static ElementOf<V> apply(const V& a, const V& b) {
        return Length::apply(a - b);
    }
};
struct Normalize {
    static constexpr const char* name = "normalize";
    template <Value V> static V apply(const V& v) {
        return v * InverseSqrt::apply(Dot::apply(v, v));
    }
};
struct Cross {
    static constexpr const char* name = "cross";
    template <Computed T>
    static glsl::vec3<T> apply(const glsl::vec3<T>& a, const glsl::vec3<T>& b) {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }
};
struct Faceforward {
    static constexpr const char* name = "faceforward";
    template <Value V> static V apply(const V& normal, const V& incident, const V& reference) {
        using T = ElementOf<V>;
        return normal * choose(Dot::apply(reference, incident) < 0.f, T(1), T(-1));
    }
};
struct Reflect {
    static constexpr const char* name = "reflect";
    template <Value V> static V apply(const V& incident, const V& normal) {
        return incident - normal * (2.f * Dot::apply(normal, incident));
    }
};
struct Refract {
    static constexpr const char* name = "refract";
    /// Zero on total internal reflection.
    template <Value V> static V apply(const V& incident, const V& normal, const ElementOf<V>& eta) {
        using T = ElementOf<V>;
        const T cosine = Dot::apply(normal, incident);
        const T k = 1.f - eta * eta * (1.f - cosine * cosine);
        const V bent = incident * eta - normal * (eta * cosine + square_root(greater(k, T(0))));
        return generate<V>([&](auto index) {
            return choose(k < 0.f, T(0), component<decltype(index)::value>(bent));
        });
    }
};

}  // namespace rastrum::detail::rules

namespace rastrum::glsl {

inline constexpr detail::Whole<detail::rules::Dot> dot;
inline constexpr detail::Whole<detail::rules::Length> length;
inline constexpr detail::Whole<detail::rules::Distance> distance;
inline constexpr detail::Whole<detail::rules::Normalize> normalize;
inline constexpr detail::Whole<detail::rules::Cross> cross;
inline constexpr detail::Whole<detail::rules::Faceforward> faceforward;
inline constexpr detail::Whole<detail::rules::Reflect> reflect;
inline constexpr detail::Whole<detail::rules::Refract> refract;

}  // namespace rastrum::glsl
