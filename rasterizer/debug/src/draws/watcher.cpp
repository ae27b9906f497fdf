#include "draws/watcher.hpp"

#include <array>

#include "api/checks.hpp"
#include "core/access.hpp"
#include "draws/tally.hpp"

namespace rastrum::debug {

Watcher::Watcher(const Framebuffer& frame, const Selection& selection)
    : renderer_(detail::Access::renderer(frame)),
      picture_(detail::Access::target(frame)),
      selection_(selection) {
    detail::checked(picture_, "framebuffer");
    if (renderer_->backend() == Backend::opengl) {
        throw Error("the OpenGL back end cannot be looked into; debug on tiled or reference");
    }
}

void Watcher::watch(const Drawing& drawing) {
    if (!drawing) throw Error("the drawing is empty; it must be a function that draws the frame");
    if (renderer_->interceptor != nullptr) {
        throw Error("a debugging call is already running on this device; they cannot be nested");
    }
    const auto release = [](detail::Renderer* renderer) { renderer->interceptor = nullptr; };
    const std::unique_ptr<detail::Renderer, decltype(release)> until_done(renderer_.get(), release);
    renderer_->interceptor = this;
    drawing();
    renderer_->finish();
    picture_->allocate();
    check_selection();
}

bool Watcher::begin_step(const std::shared_ptr<detail::RenderTarget>& target, const Clear* clear) {
    if (target != target_) ++passes_;
    target_ = target;
    if (clear == nullptr) ++draws_;

    if (selection_.scope == Scope::nothing) return false;
    if (selection_.pass && selection_.pass != pass_index()) return false;
    if (selection_.draw && (clear != nullptr || selection_.draw != draw_index())) return false;
    if (watches_picture_only() && target != picture_) return false;
    renderer_->finish();
    target->allocate();
    before_step(clear);
    return true;
}

void Watcher::clear(const std::shared_ptr<detail::RenderTarget>& target, const Clear& clear) {
    if (!begin_step(target, &clear)) return renderer_->clear(target, clear);
    reference::clear(*target, clear);
    after_clear(clear);
}

void Watcher::draw(const detail::Draw& draw) {
    if (!begin_step(draw.target, nullptr)) return renderer_->draw(draw);
    running_ = &draw;
    before_draw();
    Tally tally{draw};
    reference::draw(draw, std::array<reference::Observer*, 2>{&tally, this});
    const Findings findings = tally.findings();
    reports_.push_back(
        {draw_index(), pass_index(), draw.state, findings.counts, diagnose(draw, findings)});
    after_draw();
}

void Watcher::check_selection() const {
    if (selection_.pass) check_exists("pass", *selection_.pass, passes_, "the frame has");
    if (selection_.draw) check_exists("draw", *selection_.draw, draws_, "the frame has");
    if (selection_.draw && selection_.pass && reports_.empty()) {
        detail::fail("draw ", *selection_.draw, " is not in pass ", *selection_.pass);
    }
}

void check_exists(std::string_view noun, std::int64_t index, std::int64_t count,
                  std::string_view owner) {
    if (index >= 0 && index < count) return;
    if (count == 0) detail::fail("there is no ", noun, " ", index, "; ", owner, " none");
    detail::fail("there is no ", noun, " ", index, "; ", owner, " ", count, ", numbered from 0");
}

std::vector<DrawReport> report_draws(const Framebuffer& frame, const Drawing& drawing) {
    Watcher watcher{frame, {}};
    watcher.watch(drawing);
    return watcher.reports();
}

}  // namespace rastrum::debug
