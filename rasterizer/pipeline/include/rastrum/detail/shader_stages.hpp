#pragma once

#include <new>

#include "rastrum/detail/erased_shader.hpp"
#include "rastrum/detail/shader_stops.hpp"
#include "rastrum/glsl/relational.hpp"

// Calling a user's functor on arrays of numbers: unpack the input array, call, pack the result.
namespace rastrum::detail {

template <class Struct, class T> struct Rebound {};
template <template <class> class Struct, class T> struct Rebound<Struct<float>, T> {
    using Type = Struct<T>;
};
template <class Struct> struct Unchanged { using Type = Struct; };
/// `Struct<T>` for `Struct<float>`.
template <class Struct, class T>
using Rebind = typename std::conditional_t<std::same_as<T, float>, Unchanged<Struct>,
                                           Rebound<Struct, T>>::Type;

template <class Struct>
inline constexpr int component_count = std::is_empty_v<Struct> ? 0 : sizeof(Struct) / sizeof(float);

template <class Functor, class Input, class Builtins>
concept Callable = std::invocable<const Functor&, const Input&> ||
    std::invocable<const Functor&, const Input&, const Builtins&>;

template <class Functor, class Input, class Builtins>
using ResultOf = typename std::conditional_t<
    std::invocable<const Functor&, const Input&>, std::invoke_result<const Functor&, const Input&>,
    std::invoke_result<const Functor&, const Input&, const Builtins&>>::type;

/// A function, or a functor whose call operator is not a template.
template <class Functor>
concept PlainShader = !std::is_class_v<Functor> || requires {
    &Functor::operator();
};

/// A template call operator, on an input that is a template too.
template <class Functor, class Input, class Builtins>
concept Generic = !PlainShader<Functor> &&
                  Callable<Functor, typename Rebound<Input, glsl::Lanes>::Type, Builtins>;

/// The struct that a run of numbers is the members of.
template <class Struct, class T> RASTRUM_INLINE const Struct& members_at(const T* numbers) {
    return *std::launder(reinterpret_cast<const Struct*>(numbers));
}

/// g++ takes a struct that is copied whole through the stack, so Lanes go one by one where
/// registers may be loaded from memory of any type.
template <class Value, class T> RASTRUM_INLINE void place(const Value& value, T* numbers) {
    if constexpr (std::is_empty_v<Value>) {
        return;
    } else if constexpr (std::same_as<T, glsl::Lanes> && HWY_ARCH_X86 && RASTRUM_HAS_SIMD) {
        const auto* const floats = reinterpret_cast<const float*>(&value);
#pragma GCC unroll 32
        for (std::size_t i = 0; i < sizeof(Value) / sizeof(T); ++i) {
            numbers[i] = T::load(floats + i * glsl::lane_count);
        }
    } else {
        ::new (static_cast<void*>(numbers)) Value(value);
    }
}

/// The struct for `T`, which has to be made of it as much as the one for float is of floats.
template <class Struct, class T> RASTRUM_INLINE const auto& members_for(const T* numbers) {
    static_assert(std::same_as<T, float> || std::is_empty_v<Struct> || MadeOf<Rebind<Struct, T>, T>,
                  "The vertex and the varyings of a generic shader may hold only values of its T. "
                  "Write T for float, Int<T> for int and vec3<T> for glm::vec3.");
    return members_at<Rebind<Struct, T>>(numbers);
}

/// A true-or-false input. The recorder supplies a condition where the others have 0 or 1.
template <glsl::Number T> RASTRUM_INLINE glsl::Bool<T> input_truth(const T& number) {
    if constexpr (std::same_as<T, glsl::Symbol>) {
        return std::bit_cast<glsl::SymbolCondition>(number);
    } else {
        return number > 0.f;
    }
}

// `run` and `call` are not inlined by force: g++ flattens nothing beneath a function that is, and
// the adapter's loop is to take in the shader's own helpers. Nor does it keep a const struct in
// registers.
template <class Functor, class Input> struct VertexStage {
    using OwnInput = Input;
    static constexpr int first_own_input = vertex_in::attributes;
    static constexpr bool generic = Generic<Functor, Input, VertexIds<glsl::Lanes>>;
    static constexpr bool takes_builtins = !std::invocable<const Functor&, const Input&>;
    using Varyings = decltype(ResultOf<Functor, Input, VertexIds<float>>::varyings);

    static constexpr ShaderInfo info{.inputs = vertex_in::attributes + component_count<Input>,
                                     .outputs = vertex_out::varyings + component_count<Varyings>};

    template <class T> static auto call(const auto& shader, const T* in) {
        const auto& attributes = members_for<Input>(in + vertex_in::attributes);
        if constexpr (takes_builtins) {
            const auto& vertex = members_at<glsl::Int<T>>(in + vertex_in::vertex_id);
            const auto& instance = members_at<glsl::Int<T>>(in + vertex_in::instance_id);
            return shader(attributes, VertexIds<T>{T(vertex), T(instance), vertex, instance});
        } else {
            return shader(attributes);
        }
    }

    static void run_from_stop(const Functor& shader, const float* in, float* out,
                              const char* where) {
        run(from_vertex_stop(shader, where), in, out);
    }

    template <class T> static void run(const auto& shader, const T* in, T* out) {
        auto result = call(shader, in);
        place(result.position, out + vertex_out::position);
        out[vertex_out::point_size] = result.point_size;
        place(result.varyings, out + vertex_out::varyings);
    }
};

template <class Result> inline constexpr int color_count = -1;
template <> inline constexpr int color_count<void> = 0;
template <> inline constexpr int color_count<glm::vec4> = 1;
template <std::size_t N> inline constexpr int color_count<std::array<glm::vec4, N>> = N;
template <std::size_t N> inline constexpr int color_count<FragmentOut<float, N>> = N;
template <std::size_t N> inline constexpr int color_count<FragmentDepthOut<float, N>> = N;

template <class Result>
concept Discarding = requires {
    &Result::discard;
};
template <class Result>
concept DepthWriting = requires {
    &Result::depth;
};

template <class Functor, class Input> struct FragmentStage {
    using OwnInput = Input;
    static constexpr int first_own_input = fragment_in::varyings;
    static constexpr bool generic = Generic<Functor, Input, Fragment<glsl::Lanes>>;
    static constexpr bool takes_builtins = !std::invocable<const Functor&, const Input&>;
    using Result = ResultOf<Functor, Input, Fragment<float>>;
    static_assert(color_count<Result> >= 0 && color_count<Result> <= limits::color_attachments,
                  "A fragment shader returns vec4<T>, FragmentOut<T>, FragmentDepthOut<T>, a "
                  "std::array of at most four vec4<T>, or void.");

    static constexpr ShaderInfo info{.inputs = fragment_in::varyings + component_count<Input>,
                                     .outputs = fragment_out::colors + 4 * color_count<Result>,
                                     .colors = color_count<Result>,
                                     .may_discard = Discarding<Result>,
                                     .writes_depth = DepthWriting<Result>};

    template <class T> static auto call(const auto& shader, const T* in) {
        const auto& varyings = members_for<Input>(in + fragment_in::varyings);
        if constexpr (takes_builtins) {
            return shader(varyings,
                          Fragment<T>{members_at<glsl::vec4<T>>(in + fragment_in::coord),
                                      input_truth(in[fragment_in::front_facing]),
                                      members_at<glsl::vec2<T>>(in + fragment_in::point_coord)});
        } else {
            return shader(varyings);
        }
    }

    static void run_from_stop(const Functor& shader, const float* in, float* out,
                              const char* where) {
        run(from_fragment_stop(shader, where), in, out);
    }

    template <class T> static void run(const auto& shader, const T* in, T* out) {
        if constexpr (std::is_void_v<Result>) {
            call(shader, in);
        } else if constexpr (info.may_discard) {
            auto result = call(shader, in);
            place(result.color, out + fragment_out::colors);
            out[fragment_out::discard] = T(result.discard);
            if constexpr (info.writes_depth) out[fragment_out::depth] = result.depth;
        } else {
            place(call(shader, in), out + fragment_out::colors);
        }
    }
};

}  // namespace rastrum::detail
