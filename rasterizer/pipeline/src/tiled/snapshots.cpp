#include "tiled/snapshots.hpp"

#include <algorithm>

#include "core/access.hpp"
#include "stages/vertex_fetch.hpp"

namespace rastrum::detail::tiled {
namespace {

ByteRange hull(ByteRange a, ByteRange b) {
    return {std::min(a.begin, b.begin), std::max(a.end, b.end)};
}

IndexRange vertices_read(const Draw& draw) {
    const std::size_t first = draw.state.first;
    if (draw.indices) return draw.indices->index_range(first, *draw.state.count);
    return {vertex_at(draw, 0), vertex_at(draw, *draw.state.count - 1)};
}

ByteRange bytes_read(const Draw& draw, const BufferStorage& buffer) {
    ByteRange bytes{SIZE_MAX, 0};
    if (draw.indices.get() == &buffer) {
        bytes = {draw.state.first * buffer.element_size,
                 (draw.state.first + *draw.state.count) * buffer.element_size};
    }
    std::optional<IndexRange> vertices;
    for (const Attribute& attribute : draw.vertices->attributes) {
        if (attribute.buffer.get() != &buffer) continue;
        if (!vertices) vertices = vertices_read(draw);
        const std::size_t last =
            attribute_offset(attribute, vertices->highest, draw.state.instances - 1);
        bytes = hull(bytes, {attribute_offset(attribute, vertices->lowest, 0),
                             last + attribute.stored_components * size_of(attribute.type)});
    }
    return bytes;
}

/// `copy` has the buffer's bytes from `start` on.
void redirect(Draw& draw, const BufferStorage& buffer, const std::shared_ptr<BufferStorage>& copy,
              std::size_t start) {
    if (draw.indices.get() == &buffer) {
        draw.indices = copy;
        draw.state.first -= start / buffer.element_size;
    }
    const auto reads = [&](const Attribute& each) { return each.buffer.get() == &buffer; };
    if (std::ranges::none_of(draw.vertices->attributes, reads)) return;
    auto array = std::make_shared<VertexArray>(*draw.vertices);
    for (Attribute& attribute : array->attributes) {
        if (!reads(attribute)) continue;
        attribute.buffer = copy;
        attribute.offset -= start;  // this may wrap around, and does again when a vertex is added
    }
    draw.vertices = std::move(array);
}

}  // namespace

void Snapshots::note_new_draws() {
    for (; noted_draws_ < draws_.size(); ++noted_draws_) {
        const PendingDraw& draw = draws_[noted_draws_];
        const auto note = [&](const std::shared_ptr<BufferStorage>& buffer) {
            if (!buffer) return;
            std::vector<Reader>& readers = buffers_[buffer.get()].all;
            if (readers.empty() || readers.back().place != draw.place) {
                readers.push_back({draw.place, {}});
            }
        };
        note(draw.indices);
        for (const Attribute& attribute : draw.vertices->attributes) note(attribute.buffer);
        for (const ShaderUse* use : {&draw.vertex_use, &draw.fragment_use}) {
            for (const Sampler& each : use->samplers) is_read_[Access::storage(each).get()] = true;
        }
    }
}

void Snapshots::measure(const BufferStorage& buffer, Readers& readers) const {
    for (; readers.measured < readers.all.size(); ++readers.measured) {
        Reader& reader = readers.all[readers.measured];
        reader.bytes = bytes_read(draws_[reader.place], buffer);
        readers.together = hull(readers.together, reader.bytes);
        readers.total_bytes += reader.bytes.end - reader.bytes.begin;
    }
}

std::shared_ptr<BufferStorage> Snapshots::copy_of(const BufferStorage& buffer, ByteRange bytes) {
    auto copy = std::make_shared<BufferStorage>();
    copy->element_size = buffer.element_size;
    copy->bytes.assign(buffer.bytes.data() + bytes.begin,
                       buffer.bytes.data() + bytes.end + BufferStorage::padding);
    bytes_ += copy->bytes.size();
    return copy;
}

void Snapshots::keep(const BufferStorage& buffer, ByteRange changed) {
    note_new_draws();
    const auto found = buffers_.find(&buffer);
    if (found == buffers_.end()) return;
    Readers& readers = found->second;
    measure(buffer, readers);
    const ByteRange together = readers.together;
    if (changed.end <= together.begin || changed.begin >= together.end) return;

    // One copy for all or one for each, whichever is less.
    const bool shares = together.end - together.begin <= readers.total_bytes;
    const std::shared_ptr<BufferStorage> shared = shares ? copy_of(buffer, together) : nullptr;
    for (const auto& [place, bytes] : readers.all) {
        redirect(draws_[place], buffer, shares ? shared : copy_of(buffer, bytes),
                 shares ? together.begin : bytes.begin);
    }
    readers.all.clear();
    readers = {std::move(readers.all)};
}

bool Snapshots::is_read(const TextureStorage& texture) {
    note_new_draws();
    const auto found = is_read_.find(&texture);
    return found != is_read_.end() && found->second;
}

void Snapshots::keep(const std::shared_ptr<TextureStorage>& texture, bool is_replaced) {
    if (texture->snapshots.empty()) with_snapshots_.push_back(texture);
    texture->take_snapshot(draws_.size(), is_replaced);
    is_read_[texture.get()] = false;
    bytes_ += texture->byte_size();
}

void Snapshots::clear() {
    if (noted_draws_ == 0) return;
    for (const std::shared_ptr<TextureStorage>& texture : with_snapshots_) {
        texture->snapshots.clear();
    }
    with_snapshots_.clear();
    buffers_.clear();
    is_read_.clear();
    noted_draws_ = 0;
    bytes_ = 0;
}

}  // namespace rastrum::detail::tiled
