// A program that compiles, unless one of the mistakes is defined.

#include <rastrum/rastrum.hpp>

using namespace rastrum;
using namespace rastrum::glsl;

template <class T> struct Vertex {
    vec4<T> position;
#ifdef MISTAKE_integer_attribute
    int material;
#endif
#ifdef MISTAKE_large_vertex
    std::array<T, limits::attribute_components - 3> more;
#endif
};
template <class T> struct Tint {
    vec3<T> color;
#ifdef MISTAKE_many_varyings
    std::array<T, limits::varying_components - 2> more{};
#endif
};
template <class T> struct Other { vec3<T> color; };

struct Place {
#ifdef MISTAKE_other_vertex
    template <class T> VertexOut<Tint<T>> operator()(const Other<T>& in) const {
        return {{in.color, 1.f}, {in.color}};
    }
#else
    template <class T> VertexOut<Tint<T>> operator()(const Vertex<T>& in) const {
        return {in.position, {vec3<T>(in.position)}};
    }
#endif
};

struct Paint {
    bool dim = false;

#if defined(MISTAKE_other_varyings)
    template <class T> vec4<T> operator()(const Other<T>& in) const { return {in.color, 1.f}; }
#elif defined(MISTAKE_three_channels)
    template <class T> vec3<T> operator()(const Tint<T>& in) const { return in.color; }
#else
    template <class T> vec4<T> operator()(const Tint<T>& in) const {
        if (dim) return {in.color * 0.5f, 1.f};
#if defined(MISTAKE_if)
        if (in.color.r > 0.5f) return vec4<T>(1.f);
#elif defined(MISTAKE_conditional)
        return {in.color, in.color.r > 0.5f ? 1.f : 0.f};
#elif defined(MISTAKE_while)
        for (T t = 0.f; t < in.color.r; t += 0.1f) continue;
#elif defined(MISTAKE_side_assigns)
        T x = 0.f;
        branch(
            in.color.r > 0.5f, [&] { x = 1.f; }, [&] { x = 2.f; });
#elif defined(MISTAKE_sides_differ)
        branch(in.color.r > 0.5f, in.color, vec2<T>(in.color));
#elif defined(MISTAKE_body_assigns)
        T x = 0.f;
        for_loop(0, 4, x, [&](Int<T>, T) { x += 1.f; });
#elif defined(MISTAKE_plain_start)
        for_loop(0, 4, 0.f, [&](Int<T>, T sum) { return sum + in.color.r; });
#elif defined(MISTAKE_plain_counter)
        for_loop(0, 4, T(0), [&](int, T sum) { return sum; });
#elif defined(MISTAKE_plain_member)
        struct State {
            T t;
            int steps;
        };
        for_loop(0, 4, State{0.f, 0}, [](Int<T>, State state) { return state; });
#elif defined(MISTAKE_float_variable)
        [[maybe_unused]] const float light = length(in.color);
#elif defined(MISTAKE_int_cast)
        [[maybe_unused]] const auto cell = int(in.color.r);
#elif defined(MISTAKE_int_times_float)
        [[maybe_unused]] const auto x = Int<T>(in.color.r) * 0.5f;
#elif defined(MISTAKE_swizzle_letters)
        swizzle<"xw">(in.color);
#elif defined(MISTAKE_swizzle_twice)
        vec3<T> color = in.color;
        swizzle<"xx">(color) = vec2<T>(0);
#endif
        return {in.color, select(in.color.r > 0.5f, 1.f, 0.f)};
    }
#endif
};

void draw(const Framebuffer& frame, const Buffer<Vertex<float>>& vertices) {
    frame.draw(Place{}, Paint{}, vertices);
}
