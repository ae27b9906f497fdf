#include "kit/network/wire.hpp"

#include <bit>
#include <cmath>
#include <glm/geometric.hpp>

#include "kit/shooter/weapons.hpp"

namespace rastrum::kit {
namespace {

constexpr char camera_kind = 'C';
constexpr char bullet_kind = 'B';
constexpr char grenade_kind = 'G';

constexpr std::array camera_vectors = {&Camera::position, &Camera::direction, &Camera::up,
                                       &Camera::left};
constexpr std::size_t camera_bytes = camera_vectors.size() * 3 * sizeof(float);

/// Each comparison is false for a NaN.
bool is_plausible(const Camera& camera) {
    constexpr float farthest = 1e6;
    const auto is_about = [](float value, float wanted) { return std::abs(value - wanted) < 0.1f; };
    const std::array axes = {camera.direction, camera.up, camera.left};
    for (int i = 0; i < 3; ++i) {
        const bool fits = std::abs(camera.position[i]) <= farthest &&
                          is_about(glm::dot(axes[i], axes[i]), 1) &&
                          is_about(glm::dot(axes[i], axes[(i + 1) % 3]), 0);
        if (!fits) return false;
    }
    return true;
}

std::optional<GameMessage> decode_camera(std::string_view bytes) {
    Camera camera;
    for (const auto vector : camera_vectors) {
        for (int axis = 0; axis < 3; ++axis, bytes.remove_prefix(4)) {
            std::uint32_t bits = 0;
            for (int i = 3; i >= 0; --i) bits = bits << 8 | static_cast<std::uint8_t>(bytes[i]);
            (camera.*vector)[axis] = std::bit_cast<float>(bits);
        }
    }
    if (!is_plausible(camera)) return std::nullopt;
    return CameraMoved{camera};
}

}  // namespace

std::string encode_message(const GameMessage& message) {
    if (const auto* fired = std::get_if<BulletFired>(&message)) {
        return {bullet_kind, static_cast<char>(fired->index)};
    }
    const auto* moved = std::get_if<CameraMoved>(&message);
    if (moved == nullptr) return {grenade_kind};

    std::string bytes{camera_kind};
    for (const auto vector : camera_vectors) {
        for (int axis = 0; axis < 3; ++axis) {
            const auto bits = std::bit_cast<std::uint32_t>((moved->camera.*vector)[axis]);
            for (int i = 0; i < 4; ++i) bytes += static_cast<char>(bits >> 8 * i);
        }
    }
    return bytes;
}

std::optional<GameMessage> decode_message(std::string_view bytes) {
    const auto is = [&](char kind, std::size_t size) {
        return bytes.size() == 1 + size && bytes[0] == kind;
    };
    if (is(camera_kind, camera_bytes)) return decode_camera(bytes.substr(1));
    if (is(grenade_kind, 0)) return GrenadeThrown{};
    if (is(bullet_kind, 1)) {
        const int index = static_cast<std::uint8_t>(bytes[1]);
        if (index < shooter::Weapons::bullet_count) return BulletFired{index};
    }
    return std::nullopt;
}

}  // namespace rastrum::kit
