#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>

#include "rastrum/detail/highway.hpp"
#include "rastrum/limits.hpp"

// Finds the members of a user's struct by initializing it from objects that convert to anything,
// so that vertices, varyings, shaders and the states of loops need no description.
namespace rastrum::detail {

struct AnyMember {
    template <class Member> operator Member() const;
};

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wmissing-braces"
#pragma GCC diagnostic ignored "-Wconversion"

template <class T, std::size_t> using Repeat = T;

template <class Struct, class Probe, std::size_t... I>
constexpr bool initializable(std::index_sequence<I...> /*members*/) {
    return requires { Struct{Repeat<Probe, I>{}...}; };
}
template <class Struct, std::size_t... I>
constexpr bool has_further_member(std::index_sequence<I...> /*members*/) {
    return requires { Struct{Repeat<AnyMember, I>{}..., {}}; };
}

template <class Struct, class Probe, std::size_t... I>
RASTRUM_INLINE void initialize_from(const Probe& probe, std::index_sequence<I...> /*members*/) {
    [[maybe_unused]] const Struct each{Repeat<Probe, I>(probe)...};
}

#pragma GCC diagnostic pop

/// Each element of a C array counts as a member. Stops short at a reference, or past the limit.
template <class Struct, std::size_t Known = 0> constexpr std::size_t member_count() {
    if constexpr (Known <= limits::varying_components &&
                  initializable<Struct, AnyMember>(std::make_index_sequence<Known + 1>{})) {
        return member_count<Struct, Known + 1>();
    } else {
        return Known;
    }
}
template <class Struct> using MemberIndices = std::make_index_sequence<member_count<Struct>()>;

/// Converts only to the types that pass `Test`.
template <template <class> class Test> struct OnlyIf {
    template <class Member>
    requires Test<Member>::value operator Member() const;
    template <class Member>
    requires(!Test<Member>::value) operator Member() const = delete;
};

/// Whether it is an aggregate whose members can all be found, and all pass `Test`.
template <class Struct, template <class> class Test> constexpr bool all_members() {
    if constexpr (std::is_aggregate_v<Struct> && std::is_copy_assignable_v<Struct> &&
                  std::is_default_constructible_v<Struct>) {
        return initializable<Struct, OnlyIf<Test>>(MemberIndices<Struct>{}) &&
               !has_further_member<Struct>(MemberIndices<Struct>{});
    } else {
        return false;
    }
}

template <class Visit> struct MemberVisitor {
    const Visit& visit;
    std::size_t& end;  ///< of the member before

    template <class Member> RASTRUM_INLINE operator Member() const {
        const std::size_t offset = (end + alignof(Member) - 1) / alignof(Member) * alignof(Member);
        end = offset + sizeof(Member);
        visit(std::type_identity<Member>{}, offset);
        return Member{};
    }
};

/// Calls `visit(std::type_identity<Member>, offset in bytes)` for each member in order.
template <class Struct, class Visit> RASTRUM_INLINE void for_each_member(const Visit& visit) {
    std::size_t end = 0;
    initialize_from<Struct>(MemberVisitor<Visit>{visit, end}, MemberIndices<Struct>{});
}

}  // namespace rastrum::detail
