#pragma once

#include <memory>
#include <optional>
#include <rastrum/debug/draws.hpp>
#include <vector>

#include "core/renderer.hpp"
#include "draws/names.hpp"
#include "reference/pipeline.hpp"
#include "sampling/lookup_log.hpp"

namespace rastrum::debug {

namespace reference = detail::reference;

class Tally;

using SampleMask = std::bitset<detail::max_samples>;

/// The samples of a pixel, in window coordinates, that lie inside a piece's outline.
[[nodiscard]] SampleMask coverage_at(const detail::Draw& draw, const reference::Piece& piece,
                                     glm::ivec2 at);

/// A fragment that has been through the pipeline.
struct Visit {
    const reference::Primitive& primitive;
    const reference::Piece& piece;
    const reference::Fragment& fragment;
    Fate fate;
    int sample;  ///< the first of those that got furthest
};

enum class Scope { nothing, picture, all };

/// The clears and draws to watch. The others go to the device's own back end.
struct Selection {
    std::optional<int> pass{};
    std::optional<int> draw{};
    Scope scope = Scope::all;           ///< if no pass or draw is chosen
    std::optional<glm::ivec2> pixel{};  ///< which the picture must have, with Scope::picture
};

/// Numbers the passes and draws of a drawing, and runs the selected ones on the reference back end,
/// counting as it goes. Each debugging call derives from it to see what else it needs.
class Watcher : protected reference::Runner, private detail::Interceptor {
public:
    Watcher(const Framebuffer& frame, const Selection& selection);
    Watcher(const Watcher&) = delete;
    Watcher& operator=(const Watcher&) = delete;
    ~Watcher() override = default;

    /// A selected pass or draw that does not come is an Error.
    void watch(const Drawing& drawing);

    [[nodiscard]] const std::vector<DrawReport>& reports() const { return reports_; }

protected:
    /// Around each selected step, with the target's memory up to date. A draw has no `clear`.
    virtual void before_step(const Clear* /*clear*/) {}
    virtual void after_clear(const Clear& /*clear*/) {}
    virtual void before_draw(DrawState& /*state*/) {}
    virtual void after_draw() {}

    /// Within a draw: before any of a primitive's fragments, and around each that covers a sample.
    virtual void on_primitive(const reference::Job& /*job*/,
                              const reference::Primitive& /*primitive*/) {}
    virtual void before_fragment(glm::ivec2 /*at*/) {}
    virtual void after_fragment(const Visit& /*visit*/) {}

    /// The work itself.
    virtual reference::Primitive run_primitive(const reference::Job& job);
    virtual reference::Fates run_fragment(const reference::Job& job, const reference::Piece& piece,
                                          reference::Fragment& fragment);

    /// Whether `on_shaded` may run this fragment's GLSL under a StepObserver. That is other code,
    /// so the neighbors that its derivatives compare have to run it too.
    [[nodiscard]] virtual bool observes_lines(glm::ivec2 /*at*/) const { return false; }
    /// After the run of a shader that counts, while it can be run again to the same effect.
    virtual void on_shaded(const detail::Shader& /*shader*/,
                           const detail::ShaderNumbers& /*inputs*/,
                           detail::ShaderNumbers& /*outputs*/) {}

    /// The frame's own framebuffer. For an OpenTask it is null until the drawing ends, and
    /// Scope::picture selects each that may turn out to be it.
    [[nodiscard]] const std::shared_ptr<detail::RenderTarget>& picture() const { return picture_; }
    [[nodiscard]] bool watches_picture_only() const {
        return selection_.scope == Scope::picture && !selection_.pass && !selection_.draw;
    }

    /// These are of the step that is running.
    [[nodiscard]] const std::shared_ptr<detail::RenderTarget>& target() const { return target_; }
    [[nodiscard]] const detail::Draw& running() const { return *running_; }
    [[nodiscard]] int pass_index() const { return passes_ - 1; }
    [[nodiscard]] int draw_index() const { return draws_ - 1; }
    [[nodiscard]] int instance() const { return instance_; }
    [[nodiscard]] std::size_t primitive_index() const { return primitive_index_; }
    [[nodiscard]] const DrawNames& names();
    /// gl_VertexID at each corner.
    [[nodiscard]] std::array<std::uint32_t, 3> vertex_ids() const;
    /// Those of the shader that ran last.
    [[nodiscard]] const std::vector<detail::Lookup>& lookups() const { return log_.entries; }

private:
    void clear(const std::shared_ptr<detail::RenderTarget>& target, const Clear& clear) final;
    void draw(const detail::Draw& draw) final;
    reference::Primitive process_primitive(const reference::Job& job, int instance,
                                           std::size_t index) final;
    reference::Fates process_fragment(const reference::Job& job,
                                      const reference::Primitive& primitive,
                                      const reference::Piece& piece,
                                      reference::Fragment& fragment) final;

    void run_shader(const detail::Shader& shader, const detail::ShaderNumbers& inputs,
                    detail::ShaderNumbers& outputs) final;

    /// Whether the step is selected.
    bool begin_step(const std::shared_ptr<detail::RenderTarget>& target, const Clear* clear);
    [[nodiscard]] bool may_be_picture(const std::shared_ptr<detail::RenderTarget>& target) const;
    void check_picture() const;
    void check_selection() const;

    std::shared_ptr<detail::Renderer> renderer_;
    const std::shared_ptr<detail::RenderTarget>& picture_;
    Selection selection_;

    std::shared_ptr<detail::RenderTarget> target_;
    const detail::Draw* running_ = nullptr;
    std::optional<DrawNames> names_;
    Tally* tally_ = nullptr;
    int instance_ = 0;
    std::size_t primitive_index_ = 0;
    detail::LookupLog log_;
    int passes_ = 0;
    int draws_ = 0;
    std::vector<DrawReport> reports_;
};

/// Throws "there is no draw 7; the frame has 3, numbered from 0" unless `index` is below `count`.
void check_exists(std::string_view noun, std::int64_t index, std::int64_t count,
                  std::string_view owner);

}  // namespace rastrum::debug
