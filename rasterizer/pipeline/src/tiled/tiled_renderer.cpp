#include <algorithm>
#include <memory>
#include <memory_resource>
#include <string>
#include <vector>

#include "core/renderer.hpp"
#include "rastrum/error.hpp"
#include "sampling/mipmaps.hpp"
#include "tiled/scheduler.hpp"
#include "tiled/snapshots.hpp"

// The tiled back end records clears and draws, and runs them when a result is needed.
namespace rastrum::detail::tiled {
namespace {

/// In bytes: what waiting draws may hold in copies of shaders, in snapshots, and in buffers and
/// textures that were made while they waited.
constexpr std::size_t pending_budget = std::size_t{32} << 20;
/// A shader that is larger takes longer to copy than a flush does.
constexpr std::size_t largest_deferred_shader = std::size_t{256} << 10;
constexpr std::size_t most_pending_clears = 256;

bool can_wait(const Shader& shader, const ShaderUse& use) {
    return shader.info().deferrable && use.knows_samplers &&
           use.copy_bytes <= largest_deferred_shader;
}

bool draws_into(const RenderTarget& target, const TextureStorage& texture) {
    const auto is_of_texture = [&](const SurfaceView& view) {
        return view.storage.get() == &texture;
    };
    return is_of_texture(target.depth) || std::ranges::any_of(target.pictures(), is_of_texture);
}

/// Whether nothing of the texture is left after that change.
bool replaces_all(const SurfaceView& surface, const Rect& changed) {
    const TextureStorage& texture = *surface.storage;
    return texture.faces == 1 && texture.defined_levels[0] == 1 && !texture.info.is_depth() &&
           changed == Rect{0, 0, texture.width, texture.height};
}

class TiledRenderer final : public Renderer {
public:
    explicit TiledRenderer(int threads) : scheduler_(threads) {}

    [[nodiscard]] Backend backend() const override { return Backend::tiled; }
    [[nodiscard]] std::string description() const override {
        const int threads = scheduler_.threads();
        const char* const name = RASTRUM_HAS_SIMD ? hwy::TargetName(HWY_TARGET) : "baseline";
        return std::string(glsl::register_lanes == 16 ? "AVX-512" : name) + ", " +
               std::to_string(threads) + (threads == 1 ? " thread" : " threads");
    }

    void clear(const std::shared_ptr<RenderTarget>& target, const Clear& clear) override {
        check_not_flushing();
        if (clears_.size() == most_pending_clears) finish();
        switch_to(target);
        clears_.emplace_back(*target, clear, draws_.size());
    }

    void draw(Draw draw) override {
        check_not_flushing();
        if (draws_.size() == most_pending_draws || held_bytes() > pending_budget) finish();
        switch_to(draw.target);

        const bool waits = can_wait(*draw.program.vertex, draw.vertex_use) &&
                           can_wait(*draw.program.fragment, draw.fragment_use);
        shader_bytes_ += draw.vertex_use.copy_bytes + draw.fragment_use.copy_bytes;
        const PendingDraw& pending =
            draws_.emplace_back(std::move(draw), draws_.size(), waits ? &shader_memory_ : nullptr);
        if (pending.primitives == 0 || pending.state.instances == 0 || pending.bounds.empty()) {
            draws_.pop_back();
        }
        if (!waits) finish();
    }

    void finish() override {
        check_not_flushing();
        if (!target_) return;
        flushing_ = true;
        try {
            scheduler_.run(*target_, clears_, draws_);
        } catch (...) {
            forget_pending();
            throw;
        }
        forget_pending();
    }

    void prepare_update(const BufferStorage& buffer, ByteRange changed) override {
        check_not_flushing();
        snapshots_.keep(buffer, changed);
    }

    void prepare_upload(const SurfaceView& surface, const Rect& changed) override {
        prepare_change(surface.storage, surface.is_defined(), replaces_all(surface, changed));
    }

    /// Which levels there are may be part of a shader's survey, so a snapshot will not do.
    void prepare_new_levels(const TextureStorage& texture) override {
        check_not_flushing();
        if (snapshots_.is_read(texture) || !texture.snapshots.empty()) finish();
    }

    void generate_mipmaps(const std::shared_ptr<TextureStorage>& texture) override {
        prepare_change(texture, true, false);
        build_mipmaps(texture);
    }

    void start_profile() override {
        finish();
        scheduler_.start_profile();
    }
    Profile stop_profile() override {
        finish();
        return scheduler_.stop_profile();
    }

private:
    void check_not_flushing() const {
        if (!flushing_) return;
        throw Error(
            "a shader calls the device that runs it; on the tiled back end it may only look up "
            "textures");
    }

    /// Only one target has pending work, so whatever a draw looks up is finished.
    void switch_to(const std::shared_ptr<RenderTarget>& target) {
        if (target == target_) return;
        finish();
        target->allocate();
        target_ = target;
        allocated_before_ = allocated_bytes;
    }

    void prepare_change(const std::shared_ptr<TextureStorage>& texture, bool has_level,
                        bool is_replaced) {
        check_not_flushing();
        texture->allocate();
        if (!has_level) prepare_new_levels(*texture);
        if (target_ && draws_into(*target_, *texture)) finish();
        if (!snapshots_.is_read(*texture)) return;
        if (!is_replaced && snapshots_.bytes() + texture->byte_size() > cost_of_flush()) {
            return finish();
        }
        snapshots_.keep(texture, is_replaced);
    }

    /// Roughly, in bytes copied: the tiles that would go to memory now, and come back later.
    [[nodiscard]] std::size_t cost_of_flush() const {
        constexpr std::size_t for_a_tile = std::size_t{2} * sizeof(Rgba8) * tile_size * tile_size;
        const std::size_t tiles = TileGrid{target_->width, target_->height}.count();
        return for_a_tile * (clears_.empty() ? std::min(draws_.size(), tiles) : tiles);
    }

    [[nodiscard]] std::size_t held_bytes() const {
        return shader_bytes_ + snapshots_.bytes() + (allocated_bytes - allocated_before_);
    }

    void forget_pending() {
        flushing_ = false;
        snapshots_.clear();
        clears_.clear();
        draws_.clear();
        shader_memory_.release();
        shader_bytes_ = 0;
        target_.reset();
    }

    Scheduler scheduler_;
    static constexpr std::size_t first_block_size = std::size_t{4} << 20;
    std::unique_ptr<std::byte[]> first_block_ =
        std::make_unique_for_overwrite<std::byte[]>(first_block_size);
    std::pmr::monotonic_buffer_resource shader_memory_{first_block_.get(), first_block_size};

    std::shared_ptr<RenderTarget> target_;  ///< null unless something is pending
    std::vector<PendingClear> clears_;
    std::vector<PendingDraw> draws_;
    Snapshots snapshots_{draws_};
    std::size_t shader_bytes_ = 0;
    std::uint64_t allocated_before_ = 0;
    bool flushing_ = false;
};

}  // namespace
}  // namespace rastrum::detail::tiled

namespace rastrum::detail {

std::shared_ptr<Renderer> make_tiled_renderer(int threads) {
    return std::make_shared<tiled::TiledRenderer>(threads == 0 ? tiled::available_cores()
                                                               : threads);
}

}  // namespace rastrum::detail
