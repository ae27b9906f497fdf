#include <memory>
#include <memory_resource>
#include <string>
#include <vector>

#include "core/renderer.hpp"
#include "rastrum/error.hpp"
#include "sampling/mipmaps.hpp"
#include "tiled/scheduler.hpp"

// The tiled back end records clears and draws, and runs them when a result is needed.
namespace rastrum::detail::tiled {
namespace {

/// More than these are flushed, so that recording takes a bounded amount of memory.
constexpr std::size_t most_pending_draws = 4096;
constexpr std::size_t most_pending_clears = 64;
constexpr std::size_t shader_memory_size = std::size_t{4} << 20;

/// Holds the copies of deferred shaders until the flush.
class ShaderMemory final : public std::pmr::memory_resource {
public:
    [[nodiscard]] bool full() const { return used_ >= shader_memory_size; }
    void release() {
        blocks_.release();
        used_ = 0;
    }

private:
    void* do_allocate(std::size_t bytes, std::size_t alignment) override {
        used_ += bytes + alignment;
        return blocks_.allocate(bytes, alignment);
    }
    void do_deallocate(void* /*memory*/, std::size_t /*bytes*/,
                       std::size_t /*alignment*/) override {}
    [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
        return this == &other;
    }

    std::unique_ptr<std::byte[]> first_block_ =
        std::make_unique_for_overwrite<std::byte[]>(shader_memory_size);
    std::pmr::monotonic_buffer_resource blocks_{first_block_.get(), shader_memory_size};
    std::size_t used_ = 0;
};

class TiledRenderer final : public Renderer {
public:
    explicit TiledRenderer(int threads) : scheduler_(threads) {}

    [[nodiscard]] Backend backend() const override { return Backend::tiled; }
    [[nodiscard]] std::string description() const override {
        const int threads = scheduler_.threads();
        return std::string(glsl::register_lanes == 16 ? "AVX-512" : hwy::TargetName(HWY_TARGET)) +
               ", " + std::to_string(threads) + (threads == 1 ? " thread" : " threads");
    }

    void clear(const std::shared_ptr<RenderTarget>& target, const Clear& clear) override {
        check_not_flushing();
        // Clears are done as each tile is opened, which is before all of the flush's draws.
        if (!draws_.empty() || clears_.size() == most_pending_clears) finish();
        switch_to(target);
        clears_.push_back(clear);
    }

    void draw(const Draw& draw) override {
        check_not_flushing();
        const bool deferred =
            draw.program.vertex->info().deferrable && draw.program.fragment->info().deferrable;
        // A draw that runs at once runs alone, so that an exception from it loses no other's work.
        if (!deferred || draws_.size() == most_pending_draws || shader_memory_.full()) finish();
        switch_to(draw.target);

        const PendingDraw& pending = draws_.emplace_back(draw, shader_memory_);
        if (pending.primitives == 0 || pending.state.instances == 0 || pending.bounds.empty()) {
            draws_.pop_back();
        }
        if (!deferred) finish();
    }

    void finish() override {
        check_not_flushing();
        flushing_ = true;
        try {
            if (!clears_.empty() || !draws_.empty()) scheduler_.run(*target_, clears_, draws_);
        } catch (...) {
            forget_pending();
            throw;
        }
        forget_pending();
    }

    void generate_mipmaps(const std::shared_ptr<TextureStorage>& texture) override {
        download(*texture);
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
    }

    void forget_pending() {
        flushing_ = false;
        clears_.clear();
        draws_.clear();
        shader_memory_.release();
        target_.reset();
    }

    Scheduler scheduler_;
    ShaderMemory shader_memory_;
    std::shared_ptr<RenderTarget> target_;
    std::vector<Clear> clears_;
    std::vector<PendingDraw> draws_;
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
