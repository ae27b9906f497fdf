#include "rastrum/glsl/derivatives.hpp"

#include "glsl/quad.hpp"

namespace rastrum::detail::rules {
namespace {

template <Computed T> Differences<T> derivatives(const T& value) {
    const ShadingContext* const context = ShadingContext::current;
    if (context != nullptr) check_may_take_derivatives(context->stage);
    if constexpr (std::same_as<T, Lanes>) {
        if (context != nullptr && context->is_one_lane) {
            const auto [along_x, along_y] = fine_differences(first_lane(value));
            return {along_x, along_y};
        }
    }
    return fine_differences(value);
}

}  // namespace

template <Computed T> T DFdx::apply(const T& value) { return derivatives(value).along_x; }
template <Computed T> T DFdy::apply(const T& value) { return derivatives(value).along_y; }
template <Computed T> T Fwidth::apply(const T& value) { return derivatives(value).width(); }

template float DFdx::apply(const float&);
template Lanes DFdx::apply(const Lanes&);
template float DFdy::apply(const float&);
template Lanes DFdy::apply(const Lanes&);
template float Fwidth::apply(const float&);
template Lanes Fwidth::apply(const Lanes&);

}  // namespace rastrum::detail::rules
