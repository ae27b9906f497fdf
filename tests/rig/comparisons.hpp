#pragma once

#include <array>
#include <rastrum/state.hpp>

namespace rastrum::test {

/// Whether a function passes an incoming value that is below, at and above the stored one.
struct ComparisonCase {
    Compare compare;
    std::array<bool, 3> passes;
};
inline constexpr std::array<ComparisonCase, 8> comparison_cases{{
    {Compare::never, {false, false, false}},
    {Compare::less, {true, false, false}},
    {Compare::equal, {false, true, false}},
    {Compare::less_equal, {true, true, false}},
    {Compare::greater, {false, false, true}},
    {Compare::not_equal, {true, false, true}},
    {Compare::greater_equal, {false, true, true}},
    {Compare::always, {true, true, true}},
}};

}  // namespace rastrum::test
