#pragma once

#include <bit>
#include <internal/glsl_executable.hpp>
#include <rastrum/device.hpp>

// For comparing the ways in which one program can run.
namespace rastrum::test {

/// While there is one, the reference back end runs code that no pass has touched.
class IdleObserver final : public detail::StepObserver {
public:
    IdleObserver() { current = this; }
    ~IdleObserver() { current = nullptr; }
    void begin(const detail::DebugNames&, std::span<std::uint32_t>) override {}
    void reach(int /*file*/, int /*line*/) override {}
    void write(std::uint32_t /*slot*/) override {}
    void enter(int /*call*/) override {}
    void leave() override {}
    void end() override {}
};

/// Processors differ in which NaN they give.
inline std::uint32_t bits_of(float number) {
    return number != number ? 1 : std::bit_cast<std::uint32_t>(number);
}

/// 8×8, with mipmaps.
inline Texture speckled_texture(const Device& device) {
    Image picture(8, 8);
    for (int k = 0; k < 64; ++k) {
        const auto byte = [&](int factor) { return static_cast<std::uint8_t>(k * k * factor); };
        picture.at(k % 8, k / 8) = {byte(3), byte(7), byte(11), byte(29)};
    }
    Texture image = device.texture(picture);
    image.generate_mipmaps();
    return image;
}

}  // namespace rastrum::test
