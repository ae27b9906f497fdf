#include "glsl/exponential.hpp"
#include "glsl/hyperbolic.hpp"
#include "glsl/trigonometry.hpp"

// The polynomials are in headers for the sake of the GLSL compiler, which writes them out as code.
namespace rastrum::detail::rules {

template float Exp2::apply(const float&);
template Lanes Exp2::apply(const Lanes&);
template float Log2::apply(const float&);
template Lanes Log2::apply(const Lanes&);
template float Exp::apply(const float&);
template Lanes Exp::apply(const Lanes&);
template float Log::apply(const float&);
template Lanes Log::apply(const Lanes&);
template float Pow::apply(const float&, const float&);
template Lanes Pow::apply(const Lanes&, const Lanes&);

template float Sin::apply(const float&);
template Lanes Sin::apply(const Lanes&);
template float Cos::apply(const float&);
template Lanes Cos::apply(const Lanes&);
template float Tan::apply(const float&);
template Lanes Tan::apply(const Lanes&);
template float Asin::apply(const float&);
template Lanes Asin::apply(const Lanes&);
template float Acos::apply(const float&);
template Lanes Acos::apply(const Lanes&);
template float Atan::apply(const float&);
template Lanes Atan::apply(const Lanes&);
template float Atan::apply(const float&, const float&);
template Lanes Atan::apply(const Lanes&, const Lanes&);

template float Sinh::apply(const float&);
template Lanes Sinh::apply(const Lanes&);
template float Cosh::apply(const float&);
template Lanes Cosh::apply(const Lanes&);
template float Tanh::apply(const float&);
template Lanes Tanh::apply(const Lanes&);
template float Asinh::apply(const float&);
template Lanes Asinh::apply(const Lanes&);
template float Acosh::apply(const float&);
template Lanes Acosh::apply(const Lanes&);
template float Atanh::apply(const float&);
template Lanes Atanh::apply(const Lanes&);

}  // namespace rastrum::detail::rules
