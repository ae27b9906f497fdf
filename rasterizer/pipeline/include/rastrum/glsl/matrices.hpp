#pragma once

#include "rastrum/glsl/geometric.hpp"

// GLSL's matrix functions.
namespace rastrum::detail::rules {

struct MatrixCompMult {
    static constexpr const char* name = "matrixCompMult";
    template <Matrix M> static M apply(const M& a, const M& b) {
        M product = a;
        for (int column = 0; column < Shape<M>::columns; ++column) product[column] *= b[column];
        return product;
    }
};
struct Transpose {
    static constexpr const char* name = "transpose";
    template <glm::length_t C, glm::length_t R, Computed T>
    static glm::mat<R, C, T> apply(const glm::mat<C, R, T>& matrix) {
        return generate_columns<glm::mat<R, C, T>>([&](auto row) {
            return generate<glm::vec<C, T>>([&](auto column) { return matrix[column()][row()]; });
        });
    }
};
struct OuterProduct {
    static constexpr const char* name = "outerProduct";
    template <glm::length_t R, glm::length_t C, Computed T>
    static glm::mat<C, R, T> apply(const glm::vec<R, T>& column, const glm::vec<C, T>& row) {
        return generate_columns<glm::mat<C, R, T>>(
            [&](auto index) { return column * row[index()]; });
    }
};

/// The cofactors of a column are perpendicular to all the other columns.
template <Computed T> glsl::vec2<T> cofactors(const glsl::mat2<T>& m, int column) {
    return column == 0 ? glsl::vec2<T>{m[1].y, -m[1].x} : glsl::vec2<T>{-m[0].y, m[0].x};
}
template <Computed T> glsl::vec3<T> cofactors(const glsl::mat3<T>& m, int column) {
    return Cross::apply(m[(column + 1) % 3], m[(column + 2) % 3]);
}
template <Computed T> glsl::vec4<T> cofactors(const glsl::mat4<T>& m, int column) {
    // The other three, in an order that gives the right sign.
    const glsl::vec4<T>& a = m[column ^ 1];
    const glsl::vec4<T>& b = m[column ^ 2];
    const glsl::vec4<T>& c = m[column ^ 3];
    using Part = glsl::vec3<T>;
    const Part normal = Cross::apply(Part(b), Part(c));
    return {normal * a.w + Cross::apply(Part(a), Part(b) * c.w - Part(c) * b.w),
            -Dot::apply(Part(a), normal)};
}

struct Determinant {
    static constexpr const char* name = "determinant";
    template <glm::length_t N, Computed T> static T apply(const glm::mat<N, N, T>& matrix) {
        return Dot::apply(matrix[0], cofactors(matrix, 0));
    }
};
struct Inverse {
    static constexpr const char* name = "inverse";
    /// A singular matrix gives infinities and NaNs.
    template <glm::length_t N, Computed T>
    static glm::mat<N, N, T> apply(const glm::mat<N, N, T>& matrix) {
        const T scale = 1.f / Determinant::apply(matrix);
        return Transpose::apply(generate_columns<glm::mat<N, N, T>>(
            [&](auto column) { return cofactors(matrix, column()) * scale; }));
    }
};

}  // namespace rastrum::detail::rules

namespace rastrum::glsl {

inline constexpr detail::Whole<detail::rules::MatrixCompMult> matrixCompMult;
inline constexpr detail::Whole<detail::rules::Transpose> transpose;
inline constexpr detail::Whole<detail::rules::OuterProduct> outerProduct;

// Functions, so that a program may have its own of these names.
template <glm::length_t N, Number T> T determinant(const glm::mat<N, N, T>& matrix) {
    return detail::Whole<detail::rules::Determinant>{}(matrix);
}
template <glm::length_t N, Number T> glm::mat<N, N, T> inverse(const glm::mat<N, N, T>& matrix) {
    return detail::Whole<detail::rules::Inverse>{}(matrix);
}

}  // namespace rastrum::glsl
