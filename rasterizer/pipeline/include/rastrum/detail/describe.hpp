#pragma once

#include <iterator>
#include <optional>

#include "rastrum/detail/description.hpp"
#include "rastrum/detail/member_names.hpp"
#include "rastrum/detail/reflection.hpp"
#include "rastrum/glsl/uniform_array.hpp"

// A functor's description, from the names of its members and of its input's.
namespace rastrum::detail {

/// Follows a walk through a struct, and notes what it is shown under the path that led there.
class Describer {
public:
    using Reader = double (*)(const void* numbers, std::size_t index);
    static constexpr std::size_t most_structs = 64;  ///< of one array

    /// With `inputs`, which is then the struct's address, values are inputs and not uniforms.
    Describer(ShaderDescription& description, const void* inputs)
        : description_(description), inputs_(inputs) {}

    /// `spelling` is empty for an element of an array, and null for a member without a known name.
    void enter(const char* spelling, std::size_t index);
    void leave();
    /// `count` is 0 unless it is an array.
    void value(GlslType type, const void* first, std::size_t count, Reader read);
    void sampler(GlslType::Kind kind, const Sampler& sampler);

private:
    ShaderDescription& description_;
    const void* inputs_;
    std::vector<std::string> paths_{""};
};

/// "PassColor", from `spelling<shaders::PassColor>()`.
std::string type_name_in(std::string_view spelling);

/// What C++ holds a component in.
template <class Element> struct Held { using Type = Element; };
template <class S> struct Held<glsl::BasicInt<float, S>> { using Type = S; };
template <class E>
requires std::is_enum_v<E>
struct Held<E> {
    using Type = std::underlying_type_t<E>;
};

template <class X>
concept MadeOfNumbers = std::is_arithmetic_v<typename Held<ElementOf<X>>::Type>;

template <class S> double read_number(const void* numbers, std::size_t index) {
    S number;
    __builtin_memcpy(&number, static_cast<const char*>(numbers) + index * sizeof(S), sizeof(S));
    return static_cast<double>(number);
}

template <class X> void describe_numbers(Describer& out, const X* first, std::size_t count) {
    using S = typename Held<ElementOf<X>>::Type;
    using enum GlslType::Kind;
    constexpr GlslType::Kind kind = std::is_floating_point_v<S> ? floating
                                    : std::same_as<S, bool>     ? boolean
                                    : std::is_signed_v<S>       ? integer
                                                                : unsigned_integer;
    out.value({kind, Shape<X>::rows, Shape<X>::columns}, first, count, read_number<S>);
}

template <class X> inline constexpr bool is_uniform_array = false;
template <class X, std::size_t N>
inline constexpr bool is_uniform_array<glsl::UniformArray<X, N>> = true;
template <class X> inline constexpr bool is_optional = false;
template <class X> inline constexpr bool is_optional<std::optional<X>> = true;

/// A C array, a std::array or a std::vector; not a view, whose elements may be gone.
template <class X>
concept OwnsElements = (std::is_bounded_array_v<X> || requires { typename Contents<X>::Type; }) &&
                       requires(const X& x) {
    std::data(x);
};

/// What it cannot look into, such as a pointer or a lambda, is left out.
template <class X> __attribute__((cold, noinline)) void describe_value(Describer& out, const X& x) {
    using enum GlslType::Kind;
    if constexpr (MadeOfNumbers<X>) {
        describe_numbers(out, &x, 0);
    } else if constexpr (std::is_base_of_v<Sampler, X>) {
        out.sampler(std::is_base_of_v<SamplerCube, X>       ? sampler_cube
                    : std::is_base_of_v<Sampler2DShadow, X> ? sampler_2d_shadow
                                                            : sampler_2d,
                    x);
    } else if constexpr (is_flat<X>) {
        describe_value(out, x.value);
    } else if constexpr (is_uniform_array<X>) {
        describe_value(out, x.elements);
    } else if constexpr (is_optional<X>) {
        if (x) describe_value(out, *x);
    } else if constexpr (OwnsElements<X>) {
        if constexpr (MadeOfNumbers<std::remove_cvref_t<decltype(*std::data(x))>>) {
            if (std::size(x) > 0) describe_numbers(out, std::data(x), std::size(x));
        } else {
            for (std::size_t i = 0; i < std::size(x) && i < Describer::most_structs; ++i) {
                out.enter("", i);
                describe_value(out, std::data(x)[i]);
                out.leave();
            }
        }
    } else if constexpr (constexpr std::size_t count = binding_count<X>(); count > 0) {
        [&]<std::size_t... I>(std::index_sequence<I...>) {
            Binding<count>::pass(x, [&](const auto&... members) {
                ((out.enter(member_spelling<X, count, I>(), I), describe_value(out, members),
                  out.leave()),
                 ...);
            });
        }
        (std::make_index_sequence<count>{});
    }
}

template <class Input, class Functor> ShaderDescription describe_functor(const Functor& functor) {
    ShaderDescription description{type_name_in(spelling<Functor>())};
    const Input input{};
    Describer inputs{description, &input};
    describe_value(inputs, input);
    if constexpr (std::is_class_v<Functor>) {
        Describer uniforms{description, nullptr};
        describe_value(uniforms, functor);
    }
    return description;
}

}  // namespace rastrum::detail
