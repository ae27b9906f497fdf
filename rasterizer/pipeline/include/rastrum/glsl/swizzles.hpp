#pragma once

#include <string_view>

#include "rastrum/glsl/operators.hpp"

namespace rastrum::detail {

/// The letters of a swizzle, as a template argument.
template <std::size_t Length> struct Letters {
    static constexpr int count = Length - 1;
    int indices[Length]{};  ///< -1 for a letter that is not of the first one's set

    consteval Letters(const char (&text)[Length]) {
        std::string_view set = "xyzw";
        for (const std::string_view other : {"rgba", "stpq"}) {
            if (other.find(text[0]) != other.npos) set = other;
        }
        for (int i = 0; i < count; ++i) indices[i] = static_cast<int>(set.find(text[i]));
    }

    [[nodiscard]] constexpr bool fit(int size) const {
        return count >= 1 && count <= 4 &&
               std::all_of(indices, indices + count, [&](int i) { return i >= 0 && i < size; });
    }
    [[nodiscard]] constexpr bool are_distinct() const {
        return std::all_of(indices, indices + count,
                           [&](int i) { return std::count(indices, indices + count, i) == 1; });
    }
};

template <Letters Which, glm::length_t N, class E>
RASTRUM_INLINE auto picked(const glm::vec<N, E>& source) {
    static_assert(Which.fit(N),
                  "A swizzle is one to four letters of xyzw, of rgba or of stpq, and names only "
                  "components that the vector has.");
    return generate<ValueOf<Which.count, E>>(
        [&](auto index) { return component<Which.indices[decltype(index)::value]>(source); });
}

/// `target += swizzle` and its kind, for which glm would take the swizzle for a scalar.
template <class Target, class Swizzle> struct AssignedTo {
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is an operator
#define RASTRUM_ASSIGNMENT(op)                                                        \
    friend RASTRUM_INLINE Target& operator op(Target& target, const Swizzle& value) { \
        return target op promote<ElementOf<Swizzle>>(value);                          \
    }
    // NOLINTEND(bugprone-macro-parentheses)
    RASTRUM_ASSIGNMENT(+=)
    RASTRUM_ASSIGNMENT(-=)
    RASTRUM_ASSIGNMENT(*=)
    RASTRUM_ASSIGNMENT(/=)
    RASTRUM_ASSIGNMENT(%=)
    RASTRUM_ASSIGNMENT(&=)
    RASTRUM_ASSIGNMENT(|=)
    RASTRUM_ASSIGNMENT(^=)
    RASTRUM_ASSIGNMENT(<<=)
    RASTRUM_ASSIGNMENT(>>=)
#undef RASTRUM_ASSIGNMENT
};
template <class Copy, class Swizzle>
struct AssignedToAny : AssignedTo<WithNumber<Copy, float>, Swizzle>,
                       AssignedTo<WithNumber<Copy, glsl::Lanes>, Swizzle>,
                       AssignedTo<WithNumber<Copy, glsl::Symbol>, Swizzle> {};

/// A copy of some of a variable's components. Assigning to it where it stands changes the variable;
/// once it has a name of its own, it is only a vector.
template <Letters Which, glm::length_t N, class E>
class Swizzled : public glm::vec<Which.count, E>,
                 AssignedToAny<glm::vec<Which.count, E>, Swizzled<Which, N, E>> {
    using Copy = glm::vec<Which.count, E>;

public:
    RASTRUM_INLINE explicit Swizzled(glm::vec<N, E>& source)
        : Copy(picked<Which>(source)), source_(&source) {}
    Swizzled(const Swizzled&) = default;

    // NOLINTBEGIN(bugprone-unhandled-self-assignment): the pointer is not assigned
    RASTRUM_INLINE void operator=(const Swizzled& value) && { write(value); }
    RASTRUM_INLINE void operator=(const Swizzled& value) & { Copy::operator=(Copy(value)); }
    // NOLINTEND(bugprone-unhandled-self-assignment)
    RASTRUM_INLINE void operator=(const Copy& value) && { write(value); }
    RASTRUM_INLINE void operator=(const Copy& value) & { Copy::operator=(value); }

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is an operator
#define RASTRUM_ASSIGNMENT(op)                                                \
    template <class X> RASTRUM_INLINE void operator op##=(const X& other)&& { \
        *this op## = other;                                                   \
        write(*this);                                                         \
    }                                                                         \
    template <class X> RASTRUM_INLINE void operator op##=(const X& other)& {  \
        using glsl::operator*=;                                               \
        static_cast<Copy&>(*this) op## = promote<ElementOf<X>>(other);        \
    }
    // NOLINTEND(bugprone-macro-parentheses)
    RASTRUM_ASSIGNMENT(+)
    RASTRUM_ASSIGNMENT(-)
    RASTRUM_ASSIGNMENT(*)
    RASTRUM_ASSIGNMENT(/)
    RASTRUM_ASSIGNMENT(%)
    RASTRUM_ASSIGNMENT(&)
    RASTRUM_ASSIGNMENT(|)
    RASTRUM_ASSIGNMENT(^)
    RASTRUM_ASSIGNMENT(<<)
    RASTRUM_ASSIGNMENT(>>)
#undef RASTRUM_ASSIGNMENT
    void operator++() && { std::move(*this) += 1; }
    void operator--() && { std::move(*this) -= 1; }

private:
    RASTRUM_INLINE void write(const Copy& value) const {
        static_assert(Which.are_distinct(),
                      "A swizzle that is assigned to may name each component only once.");
        [&]<int... I>(std::integer_sequence<int, I...>) {
            ((component<Which.indices[I]>(*source_) = component<I>(value)), ...);
        }
        (std::make_integer_sequence<int, Which.count>{});
    }

    glm::vec<N, E>* source_;
};

template <Letters Which, glm::length_t N, class E>
struct Shape<Swizzled<Which, N, E>> : Shape<glm::vec<Which.count, E>> {};

}  // namespace rastrum::detail

namespace rastrum::glsl {

/// `swizzle<"xz">(p)` is GLSL's `p.xz`. Of a variable, it can be assigned to.
template <detail::Letters Which, glm::length_t N, detail::Basic E>
RASTRUM_INLINE detail::ReadOnly<detail::ValueOf<Which.count, E>> swizzle(
    const glm::vec<N, E>& source) {
    return detail::picked<Which>(source);
}
template <detail::Letters Which, glm::length_t N, detail::Basic E>
RASTRUM_INLINE decltype(auto) swizzle(glm::vec<N, E>& source) {
    if constexpr (Which.count == 1 && Which.fit(N)) {
        return detail::component<Which.indices[0]>(source);
    } else {
        return detail::Swizzled<Which, N, E>(source);
    }
}

}  // namespace rastrum::glsl
