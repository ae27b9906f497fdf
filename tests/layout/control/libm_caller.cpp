// What scenes must not do, so that the search for it is seen to work.

#include <cmath>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/mat4x4.hpp>

double power_by_libm(double base, double exponent) { return std::pow(base, exponent); }

glm::mat4 lens_by_libm(float angle) { return glm::perspective(angle, 1.f, 1.f, 100.f); }
