#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "tiled/pending_draw.hpp"

namespace rastrum::detail::tiled {

/// Lets a buffer or a texture change while draws that read it still wait, by leaving them a copy.
/// Recording a draw costs nothing here: who reads what is looked up only when something changes.
class Snapshots {
public:
    explicit Snapshots(std::vector<PendingDraw>& draws) : draws_(draws) {}

    /// Draws that read any of those bytes get a copy of the bytes that they read.
    void keep(const BufferStorage& buffer, ByteRange changed);

    /// Whether a draw would see a change to the texture.
    [[nodiscard]] bool is_read(const TextureStorage& texture);
    /// Nobody knows which texels a draw will look up, so the draws get them all.
    void keep(const std::shared_ptr<TextureStorage>& texture, bool is_replaced);

    [[nodiscard]] std::size_t bytes() const { return bytes_; }
    /// Once the draws have run.
    void clear();

private:
    struct Reader {
        std::size_t place;
        ByteRange bytes;
    };
    struct Readers {
        std::vector<Reader> all;
        std::size_t measured = 0;  ///< so many have their `bytes`, and count toward the next two
        ByteRange together{SIZE_MAX, 0};
        std::size_t total_bytes = 0;
    };

    void note_new_draws();
    void measure(const BufferStorage& buffer, Readers& readers) const;
    std::shared_ptr<BufferStorage> copy_of(const BufferStorage& buffer, ByteRange bytes);

    std::vector<PendingDraw>& draws_;
    std::size_t noted_draws_ = 0;
    std::unordered_map<const BufferStorage*, Readers> buffers_;
    std::unordered_map<const TextureStorage*, bool> is_read_;
    std::vector<std::shared_ptr<TextureStorage>> with_snapshots_;
    std::size_t bytes_ = 0;
};

}  // namespace rastrum::detail::tiled
