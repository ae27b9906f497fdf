#include "history/reasons.hpp"

#include "draws/surfaces.hpp"
#include "stages/blending.hpp"
#include "stages/scissor.hpp"
#include "text/wording.hpp"

namespace rastrum::debug {
namespace {

/// "0.8312 < 0.7710 is false".
std::string verdict(const std::string& left, Compare compare, const std::string& right,
                    bool holds) {
    if (compare == Compare::never) return "the comparison is 'never'";
    if (compare == Compare::always) return "the comparison is 'always'";
    return left + " " + std::string{symbol_of(compare)} + " " + right + (holds ? "" : " is false");
}

std::string outside_box(glm::ivec2 at, const std::string& name, const Rect& box) {
    return "window position " + pixel_text(at) + " is outside the " + name + ", " + text_of(box);
}

std::string blend_words(const detail::Draw& draw, const reference::Fragment& fragment,
                        const PixelValues& before) {
    const glm::vec4 source = reference::color_of(fragment, 0);
    return "blended source " + (before.float_color ? text_of(source) : text_of(to_rgba8(source))) +
           " with stored " +
           (before.float_color ? text_of(*before.float_color) : text_of(*before.color)) +
           (draw.target->samples > 1 ? " (the mean of the samples)" : "") + " as " +
           text_of(draw.state.blend);
}

std::string written_words(const detail::Draw& draw, const reference::Fragment& fragment,
                          const PixelValues& before) {
    if (!before.color) return "written; there is no color attachment";
    const std::string words =
        detail::replaces(draw.state.blend) ? "written" : blend_words(draw, fragment, before);
    const ColorMask& mask = draw.state.color_mask;
    return mask == ColorMask{} ? words : words + ", to the channels " + text_of(mask);
}

}  // namespace

std::string reason_for(const detail::Draw& draw, const reference::Primitive& primitive,
                       const Miss& miss) {
    const DrawState& state = draw.state;
    if (miss.fate == Fate::culled) {
        const float twice_area =
            miss.piece.window.area_or_side / (detail::subpixels * detail::subpixels);
        return std::string{"culled: its signed area is "} + short_text(twice_area / 2) +
               ", so it runs " + (twice_area > 0 ? "counterclockwise" : "clockwise") +
               " and faces " + (miss.piece.facing.front ? "front" : "back") + "; cull is " +
               std::string{name_of(state.cull)};
    }
    if (!detail::pixels_of(*draw.target, state.viewport).contains(miss.at.x, miss.at.y)) {
        return "clipped: " + outside_box(miss.at, "viewport", *state.viewport);
    }
    const glm::vec4 clip = clip_position_at(primitive, miss);
    const bool near = clip.z < 0;
    const auto [z, limit] = distinct_texts(clip.z, near ? -clip.w : clip.w);
    return near ? "clipped by the near plane: z = " + z + " is below -w = " + limit
                : "clipped by the far plane: z = " + z + " is above w = " + limit;
}

std::string reason_for(const detail::Draw& draw, const Visit& visit, const PixelValues& before) {
    const DrawState& state = draw.state;
    const reference::Fragment& fragment = visit.fragment;
    if (visit.fate == Fate::scissored) {
        return "scissored: " + outside_box(fragment.pixel, "scissor box", *state.scissor);
    }
    if (visit.fate == Fate::discarded) {
        if (reference::is_discarded(draw, fragment)) return "discarded by the fragment shader";
        if (const auto& coverage = state.sample_coverage) {
            return "discarded: sample coverage " + short_text(coverage->value) +
                   (coverage->invert ? ", inverted," : "") +
                   (state.alpha_to_coverage ? " with alpha to coverage" : "") +
                   " keeps none of its samples";
        }
        return "discarded by alpha to coverage: alpha " +
               short_text(reference::color_of(fragment, 0).a) + " keeps none of its samples";
    }

    std::string words;
    if (const auto& test = visit.piece.facing.front ? state.stencil : state.back_stencil) {
        const bool passed = visit.fate != Fate::stencil_failed;
        const std::string mask =
            test->read_mask == 0xFF ? "" : " & " + std::to_string(test->read_mask);
        words = (passed ? "passed stencil: " : "failed stencil: ") +
                verdict(std::to_string(test->reference) + mask, test->compare,
                        std::to_string(*before.stencil) + mask, passed);
        if (!passed) return words;
        words += "; ";
    }
    if (state.depth) {
        const bool passed = visit.fate != Fate::depth_failed;
        const float depth = reference::depth_of(draw, visit.piece, fragment, visit.sample);
        const auto [incoming, stored] =
            distinct_texts(stored_form(*draw.target, depth), *before.depth);
        const std::string outcome = verdict(incoming, state.depth->compare, stored, passed);
        if (!passed) return words + "failed depth: " + outcome;
        words += "passed depth: " + outcome + "; ";
    }
    if (visit.fate == Fate::written) return words + written_words(draw, fragment, before);
    return words + (draw.program.fragment->info().colors == 0
                        ? "masked: the shader gives no color"
                        : "masked: color_mask is " + text_of(state.color_mask));
}

}  // namespace rastrum::debug
