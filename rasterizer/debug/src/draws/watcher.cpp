#include "draws/watcher.hpp"

#include <array>

#include "api/checks.hpp"
#include "core/access.hpp"
#include "draws/observing.hpp"
#include "draws/surfaces.hpp"
#include "draws/tally.hpp"
#include "reference/textbook.hpp"

namespace rastrum::debug {
namespace {

/// Whether a draw can change no channel of its target's colors.
bool writes_no_color(const detail::Draw& draw) {
    const std::vector<detail::SurfaceView>& colors = draw.target->colors;
    for (int index = 0; index < reference::colors_drawn(draw); ++index) {
        const auto writable = detail::writable_bits(colors[index].info(), draw.state.color_mask);
        if (writable != decltype(writable){}) return false;
    }
    return !colors.empty();
}

}  // namespace

SampleMask coverage_at(const detail::Draw& draw, const reference::Piece& piece, glm::ivec2 at) {
    SampleMask covered;
    for (int sample = 0; sample < draw.target->samples; ++sample) {
        covered[sample] =
            nonstop::coverage(nullptr, piece.outline, at, sample, draw.target->samples);
    }
    return covered;
}

Watcher::Watcher(const Framebuffer& frame, const Selection& selection)
    : renderer_(detail::Access::renderer(frame)),
      picture_(detail::Access::target(frame)),
      selection_(selection) {
    detail::checked(renderer_, "framebuffer");
    check_picture();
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
    check_picture();
    check_selection();
}

bool Watcher::begin_step(const std::shared_ptr<detail::RenderTarget>& target, const Clear* clear) {
    if (target != target_) ++passes_;
    target_ = target;
    if (clear == nullptr) ++draws_;

    if (selection_.scope == Scope::nothing) return false;
    if (selection_.pass && selection_.pass != pass_index()) return false;
    if (selection_.draw && (clear != nullptr || selection_.draw != draw_index())) return false;
    if (watches_picture_only() && !may_be_picture(target)) return false;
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
    detail::Draw own = draw;
    Tally tally{own};
    running_ = &own;
    tally_ = &tally;
    names_.reset();
    before_draw(own.state);
    reference::draw(own, *this);
    const Findings findings = tally.findings();
    reports_.push_back(
        {draw_index(), pass_index(), own.state, findings.counts, diagnose(own, findings)});
    after_draw();
}

reference::Primitive Watcher::process_primitive(const reference::Job& job, int instance,
                                                std::size_t index) {
    instance_ = instance;
    primitive_index_ = index;
    reference::Primitive primitive = run_primitive(job);
    tally_->note(primitive);
    on_primitive(job, primitive);
    return primitive;
}

reference::Fates Watcher::process_fragment(const reference::Job& job,
                                           const reference::Primitive& primitive,
                                           const reference::Piece& piece,
                                           reference::Fragment& fragment) {
    if (coverage_at(job.draw, piece, fragment.pixel).none()) return {};
    before_fragment(fragment.pixel);
    IdleObserver idle;
    const Observing observing{observes_lines(fragment.pixel) ? &idle : nullptr};
    const reference::Fates fates = run_fragment(job, piece, fragment);

    Visit visit{primitive, piece, fragment, Fate::clipped, 0};
    for (int sample = 0; sample < job.draw.target->samples; ++sample) {
        if (!fragment.covered[sample] || fates[sample] <= visit.fate) continue;
        visit.fate = fates[sample];
        visit.sample = sample;
    }
    if (visit.fate == Fate::written && writes_no_color(job.draw)) visit.fate = Fate::masked;
    tally_->note(visit);
    after_fragment(visit);
    return fates;
}

reference::Primitive Watcher::run_primitive(const reference::Job& job) {
    return nonstop::in_order::process_primitive(job, instance_, primitive_index_);
}

reference::Fates Watcher::run_fragment(const reference::Job& job, const reference::Piece& piece,
                                       reference::Fragment& fragment) {
    return nonstop::in_order::process_fragment(job, piece, fragment);
}

void Watcher::run_shader(const detail::Shader& shader, const detail::ShaderNumbers& inputs,
                         detail::ShaderNumbers& outputs) {
    detail::ShadingContext& context = *detail::ShadingContext::current;
    log_.entries.clear();
    context.log = &log_;
    Runner::run_shader(shader, inputs, outputs);
    context.log = nullptr;
    tally_->note(log_);
    const bool awaits_neighbors = context.took_derivative && context.flow.quad == nullptr;
    if (!awaits_neighbors) on_shaded(shader, inputs, outputs);
}

const DrawNames& Watcher::names() { return names_ ? *names_ : names_.emplace(running()); }

std::array<std::uint32_t, 3> Watcher::vertex_ids() const {
    const DrawState& state = running().state;
    const auto [a, b, c] = detail::assemble(state.mode, primitive_index_, *state.count);
    return {vertex_at(running(), a), vertex_at(running(), b), vertex_at(running(), c)};
}

bool Watcher::may_be_picture(const std::shared_ptr<detail::RenderTarget>& target) const {
    if (picture_) return target == picture_;
    const glm::ivec2 pixel = selection_.pixel.value_or(glm::ivec2{});
    return pixel.x < target->width && pixel.y < target->height;
}

void Watcher::check_picture() const {
    if (picture_ && selection_.pixel && watches_picture_only())
        check_pixel(*picture_, *selection_.pixel);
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
