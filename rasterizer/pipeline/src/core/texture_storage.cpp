#include "core/texture_storage.hpp"

#include <bit>
#include <cstring>
#include <internal/system.hpp>
#include <string>

#include "core/packing.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail {
namespace {

constexpr std::size_t cache_line = 64;

}  // namespace

TextureStorage::TextureStorage(std::uint64_t device, Format format, int width, int height,
                               int faces, int samples)
    : device(device),
      format(format),
      info(info_of(format)),
      width(width),
      height(height),
      faces(faces),
      samples(samples),
      level_count(samples > 1 ? 1
                              : static_cast<int>(std::bit_width(
                                    static_cast<unsigned>(std::max(width, height))))) {
    for (int level = 0; level < level_count; ++level) {
        level_offsets[level] = static_cast<std::int32_t>(plane_words);
        plane_words += static_cast<std::size_t>(width_at(level)) * height_at(level) * faces;
    }
    // Each plane starts on a cache line.
    constexpr std::size_t line_words = cache_line / sizeof(std::int32_t);
    plane_words = (plane_words / line_words + 1) * line_words;
}

/// Depth starts at 1, and so does the alpha of a format that has none.
TexelWords<std::int32_t> TextureStorage::initial_texel() const {
    const bool has_alpha = info_of(info.channels).source[3] != constant_one;
    return encode(info.encoding, glm::vec4{info.is_depth() ? 1 : 0, 0, 0, has_alpha ? 0 : 1});
}

void TextureStorage::allocate() {
    if (words_ != nullptr) return;
    const int planes = samples * info.words();
    const std::size_t bytes = byte_size();
    std::size_t room = bytes + cache_line;
    // Large blocks from calloc cost nothing until they are written, and most mip levels never are.
    memory_.reset(std::calloc(room, 1));
    void* start = memory_.get();
    if (start == nullptr) {
        throw Error("there is not enough memory for " + std::to_string(width) + "x" +
                    std::to_string(height) + " pixels of " + std::string(info.name) + " (" +
                    std::to_string(bytes >> 20) + " MB)");
    }
    words_ = static_cast<std::int32_t*>(std::align(cache_line, bytes, start, room));

    // Every row of a tile lies on another 4 KB page, more than the processor keeps addresses for.
    system::prefer_huge_pages(words_, bytes);

    const TexelWords<std::int32_t> initial = initial_texel();
    for (int index = 0; index < planes; ++index) {
        const std::int32_t word = initial[index % info.words()];
        if (word != 0) std::fill_n(plane(index), plane_words, word);
    }
}

void TextureStorage::take_snapshot(std::size_t before, bool gives_texels) {
    auto copy = std::make_unique<TextureStorage>(device, format, width, height, faces, samples);
    copy->defined_levels = defined_levels;
    copy->allocate();
    if (!gives_texels) std::memcpy(copy->words_, words_, byte_size());
    TextureStorage& kept = *snapshots.emplace_back(Snapshot{before, std::move(copy)}).texture;
    if (!gives_texels) return;
    std::swap(kept.memory_, memory_);
    std::swap(kept.words_, words_);
}

const TextureStorage& TextureStorage::as_seen_from(std::size_t place) const {
    const auto found =
        std::partition_point(snapshots.begin(), snapshots.end(),
                             [&](const Snapshot& one) { return one.before <= place; });
    return found == snapshots.end() ? *this : *found->texture;
}

TexelWords<std::int32_t> SurfaceView::load(int x, int y, int sample) const {
    TexelWords<std::int32_t> texel{};
    for (int word = 0; word < info().words(); ++word) {
        texel[word] = plane(sample * info().words() + word)[y * width() + x];
    }
    return texel;
}

void SurfaceView::store(int x, int y, int sample, const TexelWords<std::int32_t>& texel) const {
    for (int word = 0; word < info().words(); ++word) {
        plane(sample * info().words() + word)[y * width() + x] = texel[word];
    }
}

}  // namespace rastrum::detail
