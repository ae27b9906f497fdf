#pragma once

#include <array>
#include <concepts>
#include <cstddef>

#include "rastrum/glsl/integers.hpp"

namespace rastrum::detail {

/// Copies element `index` of `count`, each of `size` floats.
template <glsl::Computed T>
void load_element(const float* elements, int count, int size, const T& index, T* result);

}  // namespace rastrum::detail

namespace rastrum::glsl {

/// An array of floats, vectors or matrices that a per-vertex or per-fragment value may index, as
/// skinning does with bones. Where the index is a C++ integer, std::array serves too.
template <detail::OfFloats Element, std::size_t Count> struct UniformArray {
    static_assert(Count > 0, "A UniformArray needs at least one element.");

    std::array<Element, Count> elements{};

    [[nodiscard]] static constexpr std::size_t size() { return Count; }

    template <std::integral Index> [[nodiscard]] Element& operator[](Index index) {
        return elements.at(static_cast<std::size_t>(index));
    }
    template <std::integral Index> [[nodiscard]] const Element& operator[](Index index) const {
        return elements.at(static_cast<std::size_t>(index));
    }

    /// The index is clamped to the array and rounded down.
    template <Number T>
    [[nodiscard]] detail::WithElement<Element, T> operator[](const T& index) const {
        detail::WithElement<Element, T> element;
        T* const components = reinterpret_cast<T*>(&element);
        if constexpr (Computed<T>) {
            detail::load_element(reinterpret_cast<const float*>(elements.data()), Count,
                                 detail::Shape<Element>::rows * detail::Shape<Element>::columns,
                                 index, components);
        } else {
            detail::record_element(detail::operand(elements[0]), Count, detail::operand(index),
                                   components);
        }
        return element;
    }
    template <Number T, class Scalar>
    [[nodiscard]] detail::WithElement<Element, T> operator[](
        const BasicInt<T, Scalar>& index) const {
        return (*this)[T(index)];
    }
};

}  // namespace rastrum::glsl
