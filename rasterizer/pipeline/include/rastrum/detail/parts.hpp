#pragma once

#include <array>

#include "rastrum/detail/members.hpp"
#include "rastrum/detail/primitives.hpp"
#include "rastrum/detail/record.hpp"

// Any struct or array of shader values, taken apart into its scalars, vectors and matrices.
namespace rastrum::glsl {
template <class Element, std::size_t Count> struct LocalArray;
}

namespace rastrum::detail {

template <class X> struct ArrayOf {};
template <class X, std::size_t N> struct ArrayOf<std::array<X, N>> { using Element = X; };
template <class X, std::size_t N> struct ArrayOf<glsl::LocalArray<X, N>> { using Element = X; };
template <class X>
concept IsArray = requires {
    typename ArrayOf<X>::Element;
};

template <class T> struct MadeOfNumber {
    template <class X> struct Test {
        static constexpr bool value = [] {
            if constexpr (Basic<X>) {
                return std::same_as<NumberOfBasic<X>, T>;
            } else if constexpr (IsArray<X>) {
                return MadeOfNumber::Test<typename ArrayOf<X>::Element>::value;
            } else {
                return all_members<X, MadeOfNumber::template Test>();
            }
        }();
    };
};

/// A value, or a struct or array of values, of a shader whose number type is `T`.
template <class X, class T>
concept MadeOf = MadeOfNumber<T>::template Test<X>::value;

/// That `T`, or void if there is none.
template <class X>
using NumberIn = std::conditional_t<
    MadeOf<X, float>, float,
    std::conditional_t<MadeOf<X, glsl::Lanes>, glsl::Lanes,
                       std::conditional_t<MadeOf<X, glsl::Symbol>, glsl::Symbol, void>>>;

/// What a choice that each vertex or fragment makes for itself has to give for an `X`.
template <class X, class T> struct Chosen {
    static_assert(std::same_as<T, float> || MadeOf<X, T>,
                  "A struct that a branch, loop or select carries may hold only what can differ "
                  "from fragment to fragment. Write T for float, Int<T> for int, Bool<T> for bool "
                  "and vec3<T> for glm::vec3.");
    using Type = X;
};
template <Basic X, class T> struct Chosen<X, T> {
    using Type = WithNumber<X, typename Widest<T, NumberOfBasic<X>>::Type>;
};

template <class Member, class Struct>
RASTRUM_INLINE auto& member_at(Struct& whole, std::size_t offset) {
    constexpr bool is_const = std::is_const_v<Struct>;
    auto* const bytes = reinterpret_cast<std::conditional_t<is_const, const char, char>*>(&whole);
    return *reinterpret_cast<std::conditional_t<is_const, const Member, Member>*>(bytes + offset);
}

/// Calls `visit(part of a, the same part of b)` for each part in order.
template <class X, class Visit>
RASTRUM_INLINE void for_each_part(X& a, const std::type_identity_t<X>& b, const Visit& visit) {
    if constexpr (Basic<X>) visit(a, b);
    if constexpr (IsArray<X>) {
        for (std::size_t i = 0; i < a.size(); ++i) for_each_part(a[i], b[i], visit);
    }
    if constexpr (!Basic<X> && !IsArray<X>) {
        for_each_member<X>([&]<class Member>(std::type_identity<Member>, std::size_t offset) {
            for_each_part(member_at<Member>(a, offset), member_at<Member>(b, offset), visit);
        });
    }
}

RASTRUM_INLINE LaneMask choose(const LaneMask& condition, const LaneMask& yes, const LaneMask& no) {
    return (condition && yes) || (!condition && no);
}
template <class Scalar>
RASTRUM_INLINE glsl::BasicInt<Lanes, Scalar> choose(const LaneMask& condition,
                                                    const glsl::BasicInt<Lanes, Scalar>& yes,
                                                    const glsl::BasicInt<Lanes, Scalar>& no) {
    return yes.from_word(choose(condition, yes.word, no.word));
}

/// `choose` for a scalar, a vector or a matrix.
template <glsl::Condition C, Basic X>
RASTRUM_INLINE X choose_components(const C& condition, const X& yes, const X& no) {
    if constexpr (has_columns<X>) {
        return generate_columns<X>(
            [&](auto index) { return choose_components(condition, yes[index()], no[index()]); });
    } else {
        return generate<X>([&](auto index) {
            constexpr int i = decltype(index)::value;
            return choose(condition, component<i>(yes), component<i>(no));
        });
    }
}

/// `if (condition) target = value`, for each vertex or fragment on its own.
template <glsl::Condition C, class X>
RASTRUM_INLINE void assign_where(const C& condition, X& target, const X& value) {
    if constexpr (std::same_as<C, bool>) {
        if (condition) target = value;
    } else {
        for_each_part(target, value, [&](auto& old, const auto& fresh) {
            old = choose_components(condition, fresh, old);
        });
    }
}

}  // namespace rastrum::detail
