#pragma once

#include <tuple>

#include "rastrum/detail/members.hpp"

// The names of a struct's members. A structured binding gives their addresses, and a compiler
// spells out an address that is a template's argument. A binding that does not fit is a hard error,
// so the first half of this file makes sure that it will.
namespace rastrum::detail {

inline constexpr std::size_t too_many_members = 24;

/// `fits` if the first `Count` members can each be given `{}`, and `goes_on` if a further one takes
/// a `Next`. Unlike a value, a pair of braces takes a whole C array.
template <std::size_t Count> struct Binding;

/// Converts only to what no binding can take: an anonymous union, or a base class.
template <class Struct> struct Unbindable {
    template <class Member>
    requires(std::is_union_v<Member> ||
             (std::is_base_of_v<Member, Struct> && !std::is_same_v<Member, Struct>))
    operator Member() const;
};

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wmissing-braces"
#pragma GCC diagnostic ignored "-Wconversion"

// clang-format off
#define RASTRUM_1 {}
#define RASTRUM_2 {}, {}
#define RASTRUM_4 RASTRUM_2, RASTRUM_2
#define RASTRUM_8 RASTRUM_4, RASTRUM_4
#define RASTRUM_16 RASTRUM_8, RASTRUM_8
#define RASTRUM_ALL(...) __VA_ARGS__
#define RASTRUM_BINDING(count, braces, ...)                                                   \
    template <> struct Binding<count> {                                                       \
        template <class S> static constexpr bool fits = requires { S{RASTRUM_ALL braces}; };  \
        template <class S, class Next>                                                        \
        static constexpr bool goes_on = requires { S{RASTRUM_ALL braces, Next{}}; };          \
        static constexpr auto pass(const auto& object, const auto& use) {                     \
            const auto& [__VA_ARGS__] = object;                                               \
            return use(__VA_ARGS__);                                                          \
        }                                                                                     \
    };
RASTRUM_BINDING(1, (RASTRUM_1), a)
RASTRUM_BINDING(2, (RASTRUM_2), a, b)
RASTRUM_BINDING(3, (RASTRUM_2, RASTRUM_1), a, b, c)
RASTRUM_BINDING(4, (RASTRUM_4), a, b, c, d)
RASTRUM_BINDING(5, (RASTRUM_4, RASTRUM_1), a, b, c, d, e)
RASTRUM_BINDING(6, (RASTRUM_4, RASTRUM_2), a, b, c, d, e, f)
RASTRUM_BINDING(7, (RASTRUM_4, RASTRUM_2, RASTRUM_1), a, b, c, d, e, f, g)
RASTRUM_BINDING(8, (RASTRUM_8), a, b, c, d, e, f, g, h)
RASTRUM_BINDING(9, (RASTRUM_8, RASTRUM_1), a, b, c, d, e, f, g, h, i)
RASTRUM_BINDING(10, (RASTRUM_8, RASTRUM_2), a, b, c, d, e, f, g, h, i, j)
RASTRUM_BINDING(11, (RASTRUM_8, RASTRUM_2, RASTRUM_1), a, b, c, d, e, f, g, h, i, j, k)
RASTRUM_BINDING(12, (RASTRUM_8, RASTRUM_4), a, b, c, d, e, f, g, h, i, j, k, l)
RASTRUM_BINDING(13, (RASTRUM_8, RASTRUM_4, RASTRUM_1), a, b, c, d, e, f, g, h, i, j, k, l, m)
RASTRUM_BINDING(14, (RASTRUM_8, RASTRUM_4, RASTRUM_2), a, b, c, d, e, f, g, h, i, j, k, l, m, n)
RASTRUM_BINDING(15, (RASTRUM_8, RASTRUM_4, RASTRUM_2, RASTRUM_1),
                a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
RASTRUM_BINDING(16, (RASTRUM_16), a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
RASTRUM_BINDING(17, (RASTRUM_16, RASTRUM_1), a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q)
RASTRUM_BINDING(18, (RASTRUM_16, RASTRUM_2), a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r)
RASTRUM_BINDING(19, (RASTRUM_16, RASTRUM_2, RASTRUM_1),
                a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s)
RASTRUM_BINDING(20, (RASTRUM_16, RASTRUM_4),
                a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t)
RASTRUM_BINDING(21, (RASTRUM_16, RASTRUM_4, RASTRUM_1),
                a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u)
RASTRUM_BINDING(22, (RASTRUM_16, RASTRUM_4, RASTRUM_2),
                a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v)
RASTRUM_BINDING(23, (RASTRUM_16, RASTRUM_4, RASTRUM_2, RASTRUM_1),
                a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w)
RASTRUM_BINDING(24, (RASTRUM_16, RASTRUM_8),
                a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x)
#undef RASTRUM_BINDING
#undef RASTRUM_ALL
#undef RASTRUM_16
#undef RASTRUM_8
#undef RASTRUM_4
#undef RASTRUM_2
#undef RASTRUM_1
// clang-format on

#pragma GCC diagnostic pop

template <class Struct, std::size_t Count> constexpr std::size_t count_bindings() {
    if constexpr (Count == too_many_members || !Binding<Count>::template fits<Struct> ||
                  Binding<Count>::template goes_on<Struct, Unbindable<Struct>>) {
        return 0;
    } else if constexpr (Binding<Count + 1>::template fits<Struct> ||
                         Binding<Count>::template goes_on<Struct, AnyMember>) {
        return count_bindings<Struct, Count + 1>();
    } else {
        return Count;
    }
}

/// How many members a structured binding takes; 0 where one cannot be made.
template <class Struct> constexpr std::size_t binding_count() {
    if constexpr (std::is_class_v<Struct> && std::is_aggregate_v<Struct> &&
                  !std::is_empty_v<Struct> && !requires { std::tuple_size<Struct>::value; }) {
        if constexpr (!initializable<Struct, Unbindable<Struct>>(std::make_index_sequence<1>{})) {
            return count_bindings<Struct, 1>();
        }
    }
    return 0;
}

/// An object with an address that a template can take, and that is never constructed.
template <class Struct> union Specimen {
    constexpr Specimen() : none() {}
    constexpr ~Specimen() {}
    char none;
    Struct object;
};
template <class Struct> inline const Specimen<Struct> specimen{};

template <class Member> struct Address { const Member* pointer; };

template <std::size_t Index> struct AddressOf {
    constexpr auto operator()(const auto&... members) const {
        const auto& member = std::get<Index>(std::tie(members...));
        return Address<std::remove_cvref_t<decltype(member)>>{__builtin_addressof(member)};
    }
};

template <class Type> constexpr const char* spelling() { return __PRETTY_FUNCTION__; }
template <auto Member> constexpr const char* spelling() { return __PRETTY_FUNCTION__; }

/// Text whose last identifier is the member's name; null for one without an address of its own.
template <class Struct, std::size_t Count, std::size_t Index>
constexpr const char* member_spelling() {
    using Members = Binding<Count>;
    if constexpr (requires {
                      spelling<Members::pass(specimen<Struct>.object, AddressOf<Index>{})>();
                  }) {
        return spelling<Members::pass(specimen<Struct>.object, AddressOf<Index>{})>();
    } else {
        return nullptr;
    }
}

}  // namespace rastrum::detail
