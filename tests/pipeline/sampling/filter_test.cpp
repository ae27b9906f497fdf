#include "pipeline/sampling/textures.hpp"

namespace rastrum::test {
namespace {

/// The indices read by nearest lookups at the centers of texels -4 to 6 of a row of three.
std::vector<int> wrapped_indices(const Device& device, Wrap wrap, bool along_t) {
    const Texture texture =
        texture_of(device, along_t ? 1 : 3, along_t ? 3 : 1, Format::r8, Bytes{0, 1, 2});
    SamplerState state = SamplerState::nearest;
    (along_t ? state.wrap_t : state.wrap_s) = wrap;
    const Target target{device, 11, 1};
    const glm::vec4 one_texel = (along_t ? glm::vec4{0, 1, 0, 0} : glm::vec4{1, 0, 0, 0}) / 3.f;
    target.draw(target.ramp(-4.f * one_texel, one_texel), {}, Lookup{{texture, state}});
    return reds_of(target.frame.color_texture());
}

TEST_ON_EVERY_BACKEND("each axis wraps by its own mode, at any size") {
    for (const bool along_t : {false, true}) {
        CHECK(wrapped_indices(device, Wrap::repeat, along_t) ==
              std::vector{2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0});
        CHECK(wrapped_indices(device, Wrap::clamp_to_edge, along_t) ==
              std::vector{0, 0, 0, 0, 0, 1, 2, 2, 2, 2, 2});
        CHECK(wrapped_indices(device, Wrap::mirrored_repeat, along_t) ==
              std::vector{2, 2, 1, 0, 0, 1, 2, 2, 1, 0, 0});
    }
}

TEST_ON_EVERY_BACKEND("a nearest lookup reads the texel that the coordinate is in") {
    const Sampler2D three{
        texture_of(device, 3, 1, Format::rgb8, Bytes{255, 0, 0, 0, 255, 0, 0, 0, 255}),
        SamplerState::nearest};
    CHECK(texel_at(device, three, -1 / 6.f) == blue);
    CHECK(texel_at(device, three, 7 / 6.f) == red);
    const Sampler2D two{texture_of(device, 2, 1, Format::r8, Bytes{0, 255}), SamplerState::nearest};
    CHECK(texel_at(device, two, 0.499f) == black);
    CHECK(texel_at(device, two, 0.5f) == red);
}

TEST_ON_EVERY_BACKEND("a linear lookup weights the four texel centers around it") {
    // A quarter of the way from the left to the right center, and half way up.
    constexpr float expected = 0.5f * (0.25f * 0.4f) + 0.5f * (0.75f * 0.8f + 0.25f * 0.2f);
    const Texture bytes = texture_of(device, 2, 2, Format::r8, Bytes{0, 102, 204, 51});
    const Texture floats = texture_of(device, 2, 2, Format::r32f, Floats{0, 0.4f, 0.8f, 0.2f});
    CHECK(texel_at(device, {bytes, SamplerState::linear}, 0.375f).r == about(expected, one_step));
    CHECK(texel_at(device, {floats, SamplerState::linear}, 0.375f).r == about(expected));
    CHECK(texel_at(device, {bytes, SamplerState::linear}, 0.25f, 0.75f).r == about(0.8f));
}

TEST_ON_EVERY_BACKEND("a linear lookup wraps each of its texels separately") {
    const Texture texture = texture_of(device, 4, 1, Format::r32f, Floats{10, 20, 30, 50});
    const auto at = [&](Wrap wrap, float s) {
        return texel_at(device, {texture, {Filter::linear, Filter::linear, wrap}}, s).r;
    };
    CHECK(at(Wrap::repeat, 0) == about(30));
    CHECK(at(Wrap::repeat, 1 + 1 / 16.f) == about(20));
    CHECK(at(Wrap::clamp_to_edge, 0) == about(10));
    CHECK(at(Wrap::clamp_to_edge, 9) == about(50));
    CHECK(at(Wrap::mirrored_repeat, 1) == about(50));
    CHECK(at(Wrap::mirrored_repeat, -0.25f) == about(15));
}

TEST_ON_CPU_BACKENDS("any coordinate at all reads texels of the texture") {
    constexpr float infinity = std::numeric_limits<float>::infinity();
    const Texture texture = texture_of(device, 3, 5, Format::r8, Bytes(15, 255));
    texture.generate_mipmaps();
    for (const float s : {std::nanf(""), infinity, -infinity, 3e38f, -3e9f, 1e7f, -1e-30f}) {
        for (const Wrap wrap : {Wrap::repeat, Wrap::clamp_to_edge, Wrap::mirrored_repeat}) {
            for (const Filter filter : {Filter::nearest, Filter::linear}) {
                INFO(s, ", wrap ", wrap, ", filter ", filter);
                const SamplerState state{Filter::linear_mipmap_linear, filter, wrap, wrap};
                CHECK(texel_at(device, {texture, state}, s, s) == red);
            }
        }
    }
}

TEST_ON_EVERY_BACKEND("a projective lookup divides by the last component") {
    const Sampler2D row{texture_of(device, 4, 1, Format::r32f, Floats{10, 20, 30, 40}),
                        SamplerState::nearest};
    CHECK(shaded(device, Lookup{row, Lookup::projected3}, {3, 1, 8, 5}).r == 20);
    CHECK(shaded(device, Lookup{row, Lookup::projected4}, {3, 1, 8, 5}).r == 30);
}

TEST_ON_EVERY_BACKEND("a lookup may depend on another") {
    const Sampler2D chain{texture_of(device, 2, 1, Format::r32f, Floats{0.75f, 0.25f}),
                          SamplerState::nearest};
    CHECK(shaded(device, Lookup{chain, Lookup::dependent}, {0.25f, 0, 0, 0}).r == 0.25f);
}

}  // namespace
}  // namespace rastrum::test
