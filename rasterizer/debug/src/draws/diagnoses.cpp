// Why a draw shows nothing, or shows black. The cause is the furthest stage that anything reached.

#include <array>
#include <internal/escape.hpp>

#include "draws/surfaces.hpp"
#include "draws/tally.hpp"
#include "stages/clipping.hpp"
#include "stages/scissor.hpp"
#include "text/wording.hpp"

namespace rastrum::debug {
namespace {

Diagnosis nothing_drawn(Problem problem, const std::string& cause) {
    return {problem, "nothing is drawn, because " + cause};
}

std::string where_outside(std::int32_t outcode) {
    namespace outside = detail::outside;
    constexpr std::array<std::pair<int, const char*>, 6> places{{
        {outside::near, "nearer than the near plane"},
        {outside::far, "beyond the far plane"},
        {outside::left, "to the left of the view"},
        {outside::right, "to the right of the view"},
        {outside::bottom, "below the view"},
        {outside::top, "above the view"},
    }};
    for (const auto& [bit, words] : places) {
        if ((outcode & bit) != 0) return words;
    }
    return "outside the view";
}

std::optional<Diagnosis> why_all_clipped(const Findings& found) {
    const std::uint64_t finite = found.counts.clipped - found.not_finite;
    if (finite == 0) return std::nullopt;
    if (found.behind_camera > 0 && found.behind_camera + found.too_near == finite) {
        return nothing_drawn(Problem::behind_camera,
                             "everything is behind the camera (w <= 0); check the view matrix");
    }
    return nothing_drawn(Problem::out_of_view,
                         "everything is " + where_outside(found.common_outcode));
}

Diagnosis why_all_culled(const DrawState& state, const Findings& found) {
    if (state.cull == Cull::front_and_back) {
        return nothing_drawn(Problem::all_culled, "cull is front_and_back");
    }
    return nothing_drawn(Problem::all_culled, std::string{"every triangle in view is "} +
                                                  (found.back_facing > 0 ? "back" : "front") +
                                                  "-facing and culled; front_face is " +
                                                  std::string{name_of(state.front_face)} +
                                                  ", so check the order of the vertices");
}

std::optional<Diagnosis> why_no_fragments(const detail::Draw& draw, const Findings& found) {
    const DrawState& state = draw.state;
    const DrawCounts& counts = found.counts;
    if (counts.primitives == 0) {
        return nothing_drawn(Problem::no_primitives,
                             "there is no primitive in " +
                                 counted(state.instances, "instance", "instances") + " of " +
                                 counted(*state.count, "vertex", "vertices") + " as " +
                                 std::string{name_of(state.mode)});
    }
    if (detail::pixels_of(*draw.target, state.viewport).empty()) {
        return nothing_drawn(Problem::empty_viewport, "the viewport, " + text_of(*state.viewport) +
                                                          ", holds no pixel of the framebuffer");
    }
    if (counts.primitives > counts.clipped + counts.culled + counts.degenerate) {
        return nothing_drawn(Problem::between_pixels,
                             "no primitive covers a pixel's center; they are too small, or just "
                             "outside the picture");
    }
    if (counts.culled > 0) return why_all_culled(state, found);
    if (counts.degenerate > 0) {
        return nothing_drawn(Problem::all_degenerate,
                             "no primitive in view has an area or a length; they are edge-on or "
                             "tiny, or their vertices coincide");
    }
    return why_all_clipped(found);
}

/// A draw that is there to change the stencil buffer has done its job without writing a color.
bool writes_stencil(const DrawState& state, const DrawCounts& counts) {
    const auto writes = [&](const std::optional<StencilTest>& test) {
        return test && test->write_mask != 0 &&
               ((counts.stencil_failed > 0 && test->fail != StencilOp::keep) ||
                (counts.depth_failed > 0 && test->depth_fail != StencilOp::keep) ||
                (counts.masked > 0 && test->pass != StencilOp::keep));
    };
    return writes(state.stencil) || writes(state.back_stencil);
}

std::optional<Diagnosis> why_none_written(const DrawState& state, const DrawCounts& counts) {
    if (writes_stencil(state, counts)) return std::nullopt;
    if (counts.masked > 0) {
        if (state.depth && state.depth->write) return std::nullopt;
        return nothing_drawn(Problem::all_masked,
                             "color_mask is " + text_of(state.color_mask) +
                                 " and no channel, depth or stencil is written");
    }
    if (counts.depth_failed > 0) {
        return nothing_drawn(Problem::all_depth_failed,
                             "no fragment passes the depth test (incoming " +
                                 std::string{symbol_of(state.depth->compare)} +
                                 " stored); it is hidden, or depth was not cleared");
    }
    if (counts.stencil_failed > 0) {
        return nothing_drawn(Problem::all_stencil_failed,
                             "no fragment passes the stencil test (" +
                                 std::to_string(state.stencil->reference) + " " +
                                 std::string{symbol_of(state.stencil->compare)} + " stored)");
    }
    if (counts.discarded > 0) {
        return nothing_drawn(Problem::all_discarded, "every fragment is discarded");
    }
    return nothing_drawn(Problem::all_scissored,
                         "every fragment is outside the scissor box, " + text_of(*state.scissor));
}

Diagnosis about_incomplete(const detail::Draw& draw, const detail::Lookup& lookup) {
    const DrawNames names{draw};
    const auto* const named = names.sampler_of(lookup);
    const std::string start =
        named != nullptr ? "lookups in " + message_quoted(named->name) + " are black, because "
                         : "lookups are black, because ";
    if (!lookup.texture) {
        return {
            Problem::incomplete_texture,
            start + "a sampler has no texture" +
                (names.fragment.debug_names ? "; in OpenGL ES an incomplete one counts as none, "
                                              "and `rastrum exec --explain` tells why"
                                            : "")};
    }
    return {Problem::incomplete_texture,
            start + "the texture (" + describe(lookup.texture.get()) +
                ") is incomplete: the min filter needs mipmaps; generate them, or use "
                "SamplerState::linear"};
}

bool keeps_stored_at_zero_alpha(const Blend& blend) {
    return blend.equation == BlendEquation::add && blend.source == BlendFactor::source_alpha &&
           (blend.destination == BlendFactor::one_minus_source_alpha ||
            blend.destination == BlendFactor::one);
}

}  // namespace

std::vector<Diagnosis> diagnose(const detail::Draw& draw, const Findings& found) {
    const DrawCounts& counts = found.counts;
    std::vector<Diagnosis> diagnoses;
    if (found.not_finite > 0) {
        diagnoses.push_back({Problem::positions_not_finite,
                             counted(found.not_finite, "primitive is", "primitives are") +
                                 " dropped, because a position is NaN or infinite"});
    }
    if (counts.written == 0) {
        const auto cause = counts.fragments == 0 ? why_no_fragments(draw, found)
                                                 : why_none_written(draw.state, counts);
        if (cause) diagnoses.push_back(*cause);
    }
    if (found.incomplete) diagnoses.push_back(about_incomplete(draw, *found.incomplete));
    if (found.colors_not_finite > 0) {
        diagnoses.push_back({Problem::colors_not_finite,
                             counted(found.colors_not_finite, "fragment has", "fragments have") +
                                 " NaN or infinity as a color; 8-bit formats store NaN as 0"});
    }
    if (counts.written > 0 && found.transparent == counts.written &&
        keeps_stored_at_zero_alpha(draw.state.blend)) {
        diagnoses.push_back(nothing_drawn(Problem::invisible_blend,
                                          "it blends by alpha, and every fragment's alpha is 0"));
    }
    return diagnoses;
}

}  // namespace rastrum::debug
