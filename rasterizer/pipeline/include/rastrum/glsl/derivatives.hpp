#pragma once

#include "rastrum/glsl/common.hpp"

// Differences between the fragments of a 2x2 quad, for fragment shaders only.
namespace rastrum::detail::rules {

struct DFdx {
    static constexpr const char* name = "dFdx";
    template <Computed T> static T apply(const T& value);
};
struct DFdy {
    static constexpr const char* name = "dFdy";
    template <Computed T> static T apply(const T& value);
};
struct Fwidth {
    static constexpr const char* name = "fwidth";
    template <Computed T> static T apply(const T& value);
};

}  // namespace rastrum::detail::rules

namespace rastrum::detail {

template <> inline constexpr Operation operation_of<rules::DFdx> = Operation::derivative;
template <> inline constexpr Operation operation_of<rules::DFdy> = Operation::derivative;
template <> inline constexpr Operation operation_of<rules::Fwidth> = Operation::derivative;

}  // namespace rastrum::detail

namespace rastrum::glsl {

inline constexpr detail::PerComponent<detail::rules::DFdx> dFdx;      ///< right minus left
inline constexpr detail::PerComponent<detail::rules::DFdy> dFdy;      ///< upper minus lower
inline constexpr detail::PerComponent<detail::rules::Fwidth> fwidth;  ///< |dFdx| + |dFdy|

}  // namespace rastrum::glsl
