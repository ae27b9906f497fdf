#pragma once

#include <cstddef>
#include <rastrum/error.hpp>
#include <rastrum/limits.hpp>
#include <string>

namespace rastrum::models {

/// Unlike some other faults of a model's parts, this one never becomes a warning.
class PastLimit : public Error {
public:
    using Error::Error;
};

/// The most of something that a model may have.
struct ModelLimit {
    std::size_t most;
    const char* things;

    void check(std::size_t count) const {
        if (count <= most) return;
        throw PastLimit("it has more than the limit of " + std::to_string(most) + ' ' + things);
    }
};

namespace model_limits {
inline constexpr ModelLimit file_bytes{limits::file_size, "bytes in one file"};
/// Every instance counted.
inline constexpr ModelLimit primitives{50'000'000, "triangles, lines and points"};
inline constexpr ModelLimit vertices{3 * primitives.most, "vertices"};
inline constexpr ModelLimit nodes{1'000'000, "nodes"};
inline constexpr ModelLimit node_depth{1000, "levels of nodes"};
inline constexpr ModelLimit texels{std::size_t{1} << 30, "texels in its textures"};
}  // namespace model_limits

}  // namespace rastrum::models
