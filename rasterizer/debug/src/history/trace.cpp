// The history of one pixel.

#include <array>
#include <map>
#include <utility>

#include "draws/surfaces.hpp"
#include "history/lines.hpp"
#include "history/reasons.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/scissor.hpp"

namespace rastrum::debug {
namespace {

/// Where a vertex lands; beyond the guard band, where the pipeline never puts one, it is unsnapped.
std::optional<glm::vec3> window_position(const DrawState& state, const glm::vec4& clip) {
    if (!(clip.w > 0)) return std::nullopt;
    const Rect& viewport = *state.viewport;
    const glm::vec4 ndc = detail::perspective_divide(clip);
    const auto window = detail::to_window(ndc, viewport, state.depth_range);
    if ((detail::outcode(clip, detail::guard_band(viewport)) & detail::outside::guard_band) == 0) {
        return glm::vec3{detail::to_pixels(window.x), detail::to_pixels(window.y), window.z};
    }
    const glm::vec2 half = glm::vec2(viewport.width, viewport.height) / 2.f;
    return glm::vec3{glm::vec2(viewport.x, viewport.y) + (glm::vec2{ndc} + 1.f) * half, window.z};
}

TracedLookup traced(const detail::Lookup& lookup, const DrawNames& names) {
    const auto* const named = names.sampler_of(lookup);
    const glm::vec3& at = lookup.coordinates;
    return {describe(lookup.texture.get()),
            lookup.dimensions == 2 ? std::vector{at.x, at.y} : std::vector{at.x, at.y, at.z},
            lookup.level,
            lookup.complete,
            lookup.result,
            named != nullptr ? named->name : ""};
}

class Tracer final : public Watcher {
public:
    Tracer(const Framebuffer& frame, glm::ivec2 pixel, const TraceOptions& options)
        : Watcher(frame, {options.pass, options.draw, Scope::picture, pixel}),
          pixel_(pixel),
          kept_visits_(options.visits_per_line) {}

    PixelHistory take_history() {
        if (!traced_ || watches_picture_only()) turn_to(picture());
        if (watches_picture_only()) history_.after = values_at(*picture(), at_);
        return std::move(history_);
    }

private:
    /// Where the picture is not known beforehand, each framebuffer has a history.
    void turn_to(const std::shared_ptr<detail::RenderTarget>& next) {
        if (next == traced_) return;
        check_pixel(*next, pixel_);
        at_ = flipped(*next, pixel_);
        if (traced_) set_aside_[traced_] = std::move(history_);
        traced_ = next;
        history_ = std::move(set_aside_[next]);
        if (!history_.framebuffer.empty()) return;
        history_.pixel = pixel_;
        history_.framebuffer = describe(*next);
        history_.before = values_at(*next, at_);
    }

    void before_step(const Clear* /*clear*/) override { turn_to(target()); }

    void after_clear(const Clear& clear) override {
        history_.after = values_at(*target(), at_);
        if (!detail::passes_scissor(*target(), clear.scissor, at_.x, at_.y)) return;
        history_.clears.push_back({history_.fragments.size(), history_.after});
    }

    void after_draw() override {
        history_.after = values_at(*target(), at_);
        history_.draws.push_back(reports().back());
    }

    void on_primitive(const reference::Job& /*job*/,
                      const reference::Primitive& primitive) override {
        for_each_miss(running(), primitive, {at_.x, at_.y, at_.x, at_.y}, [&](const Miss& miss) {
            TracedFragment& entry = add_entry(primitive, miss.piece, miss.shares, miss.covered);
            entry.fate = miss.fate;
            entry.reason = reason_for(running(), primitive, miss);
            entry.before = entry.after;
        });
    }

    void before_fragment(glm::ivec2 at) override {
        lines_.clear();
        is_at_pixel_ = at == at_;
        if (!is_at_pixel_) return;
        for (int sample = 0; sample < target()->samples; ++sample) {
            before_[sample] = values_at(*target(), at_, sample);
        }
    }

    [[nodiscard]] bool observes_lines(glm::ivec2 at) const override {
        return at == at_ && kept_visits_ > 0;
    }

    void on_shaded(const detail::Shader& /*shader*/, const detail::ShaderNumbers& inputs,
                   detail::ShaderNumbers& /*outputs*/) override {
        if (!is_at_pixel_ || kept_visits_ <= 0 || !names().fragment.debug_names) return;
        lines_ = lines_of_fragment(running(), inputs, kept_visits_);
    }

    TracedVertex traced_vertex(const reference::ShadedVertex& shaded, std::uint32_t id) {
        TracedVertex vertex = trace_vertex(running(), names(), id, instance(), kept_visits_);
        vertex.clip = shaded.clip;
        vertex.window = window_position(running().state, shaded.clip);
        vertex.varyings = values_of(names().fragment.inputs, shaded.varyings.data());
        return vertex;
    }

    void after_fragment(const Visit& visit) override {
        if (!std::exchange(is_at_pixel_, false)) return;
        const reference::Primitive& primitive = visit.primitive;
        const glm::mat3 shares =
            shares_of(running(), primitive.corners, &visit.piece - primitive.pieces.data());
        TracedFragment& entry = add_entry(primitive, visit.piece, shares, visit.fragment.covered);
        entry.fate = visit.fate;
        entry.reason = reason_for(running(), visit, before_[visit.sample]);
        entry.before = before_[0];
        if (visit.fate != Fate::scissored) add_shading(entry, visit);
    }

    TracedFragment& add_entry(const reference::Primitive& primitive, const reference::Piece& piece,
                              const glm::mat3& shares, SampleMask covered) {
        const DrawState& state = running().state;
        if (history_.inputs.empty() || history_.inputs.back().draw != draw_index()) {
            history_.inputs.push_back(
                {draw_index(), inputs_of(names().vertex), inputs_of(names().fragment)});
        }
        TracedFragment& entry = history_.fragments.emplace_back();
        entry.draw = draw_index();
        entry.label = state.label;
        if (state.instances > 1) entry.instance = instance();
        entry.primitive = primitive_index();
        entry.front_facing = piece.facing.front;
        entry.after = values_at(*target(), at_);

        const glm::vec3 weights = barycentrics_at(piece, shares, at_);
        for (int corner = 0; corner < static_cast<int>(detail::kind_of(state.mode)); ++corner) {
            entry.vertices.push_back(
                traced_vertex(primitive.corners[corner], vertex_ids()[corner]));
            entry.barycentrics.push_back(weights[corner]);
        }
        for (int sample = 0; target()->samples > 1 && sample < target()->samples; ++sample) {
            if (covered[sample]) entry.samples.push_back(sample);
        }
        return entry;
    }

    void add_shading(TracedFragment& entry, const Visit& visit) {
        const reference::Fragment& fragment = visit.fragment;
        const detail::Program& program = running().program;
        entry.depth = reference::depth_of(running(), visit.piece, fragment, visit.sample);
        const float* next = &fragment.inputs[detail::fragment_in::varyings];
        entry.named_varyings = values_of(names().fragment.inputs, next);
        entry.lines = std::move(lines_);
        for (const detail::Field& field : program.varyings) {
            for (float& number : entry.varyings.emplace_back(next, next + field.components))
                number = as_float(number, field);
            next += field.components;
        }
        for (const detail::Lookup& lookup : lookups()) {
            entry.lookups.push_back(traced(lookup, names()));
        }
        for (int index = 0; index < program.fragment->info().colors; ++index) {
            entry.outputs.push_back(reference::color_of(fragment, index));
        }
    }

    glm::ivec2 pixel_;
    int kept_visits_;
    bool is_at_pixel_ = false;
    std::vector<LineStep> lines_;  ///< of the fragment that is running
    std::shared_ptr<detail::RenderTarget> traced_;
    PixelHistory history_;
    std::map<std::shared_ptr<detail::RenderTarget>, PixelHistory> set_aside_;
    glm::ivec2 at_{};  ///< the pixel in window coordinates
    std::array<PixelValues, detail::max_samples> before_;
};

}  // namespace

PixelHistory trace_pixel(const Framebuffer& frame, glm::ivec2 pixel, const Drawing& drawing,
                         const TraceOptions& options) {
    Tracer tracer{frame, pixel, options};
    tracer.watch(drawing);
    return tracer.take_history();
}

}  // namespace rastrum::debug
