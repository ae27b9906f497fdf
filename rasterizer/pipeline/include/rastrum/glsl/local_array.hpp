#pragma once

#include <bit>
#include <cstddef>

#include "rastrum/detail/masks.hpp"
#include "rastrum/glsl/common.hpp"

namespace rastrum::glsl {

/// An array of shader values, or of structs of them, that each vertex or fragment may index in its
/// own way: `array[i]` reads, and `array.set(i, value)` writes. An index is clamped to the array.
template <class Element, std::size_t Count> struct LocalArray {
    static_assert(Count > 0, "A LocalArray needs at least one element.");

    Element elements[Count]{};

    [[nodiscard]] static constexpr std::size_t size() { return Count; }

    template <std::integral Index> [[nodiscard]] Element& operator[](Index index) {
        return elements[index < 1 ? 0 : std::min<std::size_t>(index, Count - 1)];
    }
    template <std::integral Index> [[nodiscard]] const Element& operator[](Index index) const {
        return elements[index < 1 ? 0 : std::min<std::size_t>(index, Count - 1)];
    }

    template <Number T, class Scalar>
    [[nodiscard]] detail::ReadOnly<typename detail::Chosen<Element, T>::Type> operator[](
        const BasicInt<T, Scalar>& index) const {
        using Result = typename detail::Chosen<Element, T>::Type;
        Result element(elements[0]);
        for_each_index(index, [&](int at, const Bool<T>& here) {
            detail::assign_where(here, element, Result(elements[at]));
        });
        return element;
    }

    template <Number T, class Scalar>
    void set(const BasicInt<T, Scalar>& index, const Element& value) {
        for_each_index(index, [&](int at, const Bool<T>& here) {
            detail::assign_where(here, elements[at], value);
        });
    }

private:
    /// Calls `visit(at, index == at)` for each value that the index may have.
    template <Number T, class Scalar, class Visit>
    static void for_each_index(const BasicInt<T, Scalar>& index, const Visit& visit) {
        const BasicInt<T, Scalar> inside = clamp(index, 0, static_cast<int>(Count - 1));
        if constexpr (std::same_as<T, float>) {
            visit(inside.word, true);
        } else if constexpr (std::same_as<T, Lanes>) {
            const detail::LaneArray<std::int32_t> indices = detail::to_array(inside.word);
            for (unsigned left = detail::all_lanes; left != 0;) {
                const int at = indices[std::countr_zero(left)];
                visit(at, inside == at);
                left &= ~detail::mask_bits(inside == at);
            }
        } else {
            for (int at = 0; at < static_cast<int>(Count); ++at) visit(at, inside == at);
        }
    }
};

}  // namespace rastrum::glsl
