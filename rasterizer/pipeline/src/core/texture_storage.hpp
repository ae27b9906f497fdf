#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <vector>

#include "core/format.hpp"
#include "core/texel.hpp"
#include "rastrum/sampler.hpp"

namespace rastrum::detail {

inline constexpr int cube_faces = 6;
inline constexpr int max_levels = 16;

constexpr bool uses_mipmaps(Filter filter) { return filter > Filter::linear; }
constexpr bool depends_on_level_of_detail(const SamplerState& state) {
    return state.min != state.mag;
}

/// The texels of a texture or of a framebuffer's attachment, as planes of 32-bit words: one plane
/// for each word of a texel, times each sample. A plane holds every level, a level every face, and
/// a face its rows from the bottom up.
struct TextureStorage {
    TextureStorage(std::uint64_t device, Format format, int width, int height, int faces = 1,
                   int samples = 1);

    std::uint64_t device;  ///< Renderer::id
    Format format;
    FormatInfo info;
    int width;
    int height;
    int faces;
    int samples;
    int level_count;                                       ///< of a full chain
    std::array<std::int32_t, max_levels> level_offsets{};  ///< in words, within a plane
    std::size_t plane_words = 0;
    std::array<std::uint32_t, cube_faces> defined_levels{1, 1, 1, 1, 1, 1};  ///< one bit a level
    bool is_resolve_target = false;  ///< holds the average of a framebuffer's samples
    bool uses_stencil = false;       ///< until it does, its stencil is 0 throughout

    /// The texture as it was for the waiting draws before a place, because it has changed since.
    struct Snapshot {
        std::size_t before;
        std::unique_ptr<TextureStorage> texture;
    };
    std::vector<Snapshot> snapshots;  ///< oldest first

    std::uint64_t version = 0;           ///< counts uploads; 0 while it has its first contents
    std::shared_ptr<void> backend_data;  ///< for a back end that keeps its own copy

    [[nodiscard]] int width_at(int level) const { return std::max(1, width >> level); }
    [[nodiscard]] int height_at(int level) const { return std::max(1, height >> level); }
    [[nodiscard]] bool has_all_levels() const {
        std::uint32_t common = defined_levels[0];
        for (int face = 1; face < faces; ++face) common &= defined_levels[face];
        return common == (1U << level_count) - 1;
    }
    [[nodiscard]] std::size_t byte_size() const {
        return samples * info.words() * plane_words * sizeof(std::int32_t);
    }
    /// What every texel is at first. Channels that the format lacks stay so.
    [[nodiscard]] TexelWords<std::int32_t> initial_texel() const;

    /// Adds a snapshot. With `gives_texels`, it takes the texels instead of copying them.
    void take_snapshot(std::size_t before, bool gives_texels);
    [[nodiscard]] const TextureStorage& as_seen_from(std::size_t place) const;

    /// Memory is taken on first use, since OpenGL may never need it. Not for worker threads.
    void allocate();
    /// Plane `sample * info.words() + word`.
    [[nodiscard]] std::int32_t* plane(int index) const { return words_ + index * plane_words; }

private:
    struct Free {
        void operator()(void* memory) const { std::free(memory); }
    };
    std::unique_ptr<void, Free> memory_;
    std::int32_t* words_ = nullptr;  ///< within memory_, aligned
};

/// One level of one face.
struct SurfaceView {
    std::shared_ptr<TextureStorage> storage;
    int level = 0;
    int face = 0;

    [[nodiscard]] explicit operator bool() const { return storage != nullptr; }
    [[nodiscard]] int width() const { return storage->width_at(level); }
    [[nodiscard]] int height() const { return storage->height_at(level); }
    [[nodiscard]] const FormatInfo& info() const { return storage->info; }

    /// The surface's first word in one plane.
    [[nodiscard]] std::int32_t* plane(int index) const {
        return storage->plane(index) + storage->level_offsets[level] + face * width() * height();
    }

    [[nodiscard]] TexelWords<std::int32_t> load(int x, int y, int sample = 0) const;
    void store(int x, int y, int sample, const TexelWords<std::int32_t>& texel) const;
    [[nodiscard]] bool is_defined() const {
        return (storage->defined_levels[face] >> level & 1U) != 0;
    }
    /// From now on the level counts toward a complete mip chain.
    void define() const { storage->defined_levels[face] |= 1U << level; }

    friend bool operator==(const SurfaceView&, const SurfaceView&) = default;
};

}  // namespace rastrum::detail
