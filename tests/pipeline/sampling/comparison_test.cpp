#include "pipeline/sampling/textures.hpp"
#include "rig/comparisons.hpp"

namespace rastrum::test {
namespace {

float lit_share(const Device& device, const Sampler2DShadow& sampler, float s, float reference) {
    return shaded(device, ShadowLookup{sampler}, glm::vec4{s, 0.5f, reference, 1} * 2.f).r;
}

TEST_ON_EVERY_BACKEND("a comparison sampler gives `reference compare texel`") {
    const Texture depth = texture_of(device, 1, 1, Format::depth32f, Floats{0.5f});
    for (const ComparisonCase& each : comparison_cases) {
        for (int side = 0; side < 3; ++side) {
            INFO("function ", each.compare, ", side ", side);
            CHECK(lit_share(device, {depth, SamplerState::nearest, each.compare}, 0.5f,
                            0.25f * static_cast<float>(side + 1)) == (each.passes[side] ? 1 : 0));
        }
    }
    CHECK(Sampler2DShadow{depth}.compare() == Compare::less_equal);
}

TEST_ON_EVERY_BACKEND("the reference is clamped to [0, 1] for fixed-point depth") {
    CHECK(lit_share(device, {device.texture(1, 1, Format::depth16)}, 0.5f, 1.5f) == 1);
    CHECK(lit_share(device, {device.texture(1, 1, Format::depth24)}, 0.5f, 1.5f) == 1);
}

TEST_ON_EVERY_BACKEND("a linear comparison weights the answers, not the depths") {
    const Texture depth = texture_of(device, 2, 1, Format::depth24, Floats{0.2f, 0.8f});
    CHECK(lit_share(device, {depth}, 0.375f, 0.7f) == about(0.25f));
    CHECK(texel_at(device, {depth, SamplerState::linear}, 0.375f).r == about(0.35f));
}

}  // namespace
}  // namespace rastrum::test
