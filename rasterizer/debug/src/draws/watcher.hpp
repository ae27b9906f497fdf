#pragma once

#include <memory>
#include <optional>
#include <rastrum/debug/draws.hpp>
#include <vector>

#include "core/renderer.hpp"
#include "reference/pipeline.hpp"

namespace rastrum::debug {

namespace reference = detail::reference;

enum class Scope { nothing, picture, all };

/// The clears and draws to watch. The others go to the device's own back end.
struct Selection {
    std::optional<int> pass{};
    std::optional<int> draw{};
    Scope scope = Scope::all;  ///< if no pass or draw is chosen
};

/// Numbers the passes and draws of a drawing, and runs the selected ones on the reference back end,
/// counting as it goes. Each debugging call derives from it to see what else it needs.
class Watcher : public reference::Observer, private detail::Interceptor {
public:
    Watcher(const Framebuffer& frame, const Selection& selection);
    Watcher(const Watcher&) = delete;
    Watcher& operator=(const Watcher&) = delete;
    virtual ~Watcher() = default;

    /// A selected pass or draw that does not come is an Error.
    void watch(const Drawing& drawing);

    [[nodiscard]] const std::vector<DrawReport>& reports() const { return reports_; }

protected:
    /// Around each selected step, with the target's memory up to date. A draw has no `clear`.
    virtual void before_step(const Clear* /*clear*/) {}
    virtual void after_clear(const Clear& /*clear*/) {}
    virtual void before_draw() {}
    virtual void after_draw() {}

    /// The frame's own framebuffer.
    [[nodiscard]] const std::shared_ptr<detail::RenderTarget>& picture() const { return picture_; }
    [[nodiscard]] bool watches_picture_only() const {
        return selection_.scope == Scope::picture && !selection_.pass && !selection_.draw;
    }

    /// These are of the step that is running.
    [[nodiscard]] const std::shared_ptr<detail::RenderTarget>& target() const { return target_; }
    [[nodiscard]] const detail::Draw& running() const { return *running_; }
    [[nodiscard]] int pass_index() const { return passes_ - 1; }
    [[nodiscard]] int draw_index() const { return draws_ - 1; }

private:
    void clear(const std::shared_ptr<detail::RenderTarget>& target, const Clear& clear) final;
    void draw(const detail::Draw& draw) final;

    /// Whether the step is selected.
    bool begin_step(const std::shared_ptr<detail::RenderTarget>& target, const Clear* clear);
    void check_selection() const;

    std::shared_ptr<detail::Renderer> renderer_;
    std::shared_ptr<detail::RenderTarget> picture_;
    Selection selection_;

    std::shared_ptr<detail::RenderTarget> target_;
    const detail::Draw* running_ = nullptr;
    int passes_ = 0;
    int draws_ = 0;
    std::vector<DrawReport> reports_;
};

/// Throws "there is no draw 7; the frame has 3, numbered from 0" unless `index` is below `count`.
void check_exists(std::string_view noun, std::int64_t index, std::int64_t count,
                  std::string_view owner);

}  // namespace rastrum::debug
