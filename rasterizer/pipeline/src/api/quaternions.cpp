#include "rastrum/quaternions.hpp"

#include "rastrum/glsl.hpp"

namespace rastrum {

glm::quat axis_angle(const glm::vec3& axis, float angle) {
    const float half = glm::radians(angle) / 2;
    return {glsl::cos(half), axis * glsl::sin(half)};
}

glm::quat spherical_mix(const glm::quat& from, glm::quat to, float fraction) {
    // q and -q are the same rotation.
    if (glm::dot(from, to) < 0) to = -to;
    const float cosine = glm::dot(from, to);

    // Between close rotations the sines vanish, and the chord is as good as the arc.
    constexpr float nearly_parallel = 0.9995f;
    if (cosine > nearly_parallel) return glm::normalize(from * (1 - fraction) + to * fraction);

    const float arc = glsl::acos(cosine);
    return (from * glsl::sin((1 - fraction) * arc) + to * glsl::sin(fraction * arc)) /
           glsl::sin(arc);
}

}  // namespace rastrum
