#include "history/walk.hpp"

#include <algorithm>

#include "draws/surfaces.hpp"
#include "history/stops.hpp"
#include "stages/perspective_divide.hpp"
#include "stages/vertex_fetch.hpp"
#include "text/wording.hpp"

namespace rastrum::debug {
namespace {

std::array<glm::vec4, 3> clip_positions(const reference::Corners& corners) {
    return {corners[0].clip, corners[1].clip, corners[2].clip};
}

}  // namespace

StoredPixel::StoredPixel(const detail::RenderTarget& target, int x, int y)
    : colors(target.colors.size()) {
    for (int sample = 0; sample < target.samples; ++sample) {
        if (target.depth) depth[sample] = target.depth.load(x, y, sample);
        for (std::size_t index = 0; index < colors.size(); ++index) {
            colors[index][sample] = target.colors[index].load(x, y, sample);
        }
    }
}

Walk::Walk(const detail::Draw& draw, int draw_index, const reference::Primitive& primitive,
           std::size_t& count)
    : draw_(&draw),
      primitive_(&primitive),
      count_(&count),
      name_(draw_name(draw_index, draw.state.label)) {
    if (draw.state.instances > 1) name_ += ", instance " + std::to_string(primitive.instance);
    name_ += ", primitive " + std::to_string(primitive.index);
}

const char* Walk::where(const std::string& more) {
    ++*count_;
    where_ = name_ + more;
    return where_.c_str();
}

const char* Walk::where(const reference::Fragment& fragment) {
    const detail::RenderTarget& target = *draw_->target;
    return where(", pixel " + pixel_text(flipped(target, {fragment.x, fragment.y})) +
                 (target.samples > 1 ? ", sample " + std::to_string(fragment.sample) : ""));
}

void Walk::not_finite(const std::string& output, float value) {
    stop::not_finite(where(), output.c_str(), value);
}

void Walk::vertex_shader(int corner) {
    const detail::Shader& shader = *draw_->program.vertex;
    const std::uint32_t id = primitive_->vertex_ids[corner];
    detail::ShaderNumbers inputs{};
    detail::fetch_vertex(*draw_->vertices, id, primitive_->instance, inputs.data());

    const detail::ShadingContext context(detail::ShaderStage::vertex);
    const char* const place = where(", vertex " + std::to_string(id));
    if (shader.run_from_stop(inputs.data(), place)) return;
    stop::vertex_shader(place, shader, std::span<const float>{inputs}.first(shader.info().inputs));
}

void Walk::whole_primitive() {
    const DrawState& state = draw_->state;
    const detail::PrimitiveKind kind = detail::kind_of(state.mode);
    for (int corner = 0; corner < static_cast<int>(kind); ++corner) vertex_shader(corner);
    stop::assembly(where(), state.mode, primitive_->index, *state.count);
    stop::clipping(where(), kind, clip_positions(primitive_->corners),
                   detail::guard_band(*state.viewport));
}

void Walk::set_up(const reference::Piece& piece) {
    const DrawState& state = draw_->state;
    const std::array<glm::vec4, 3> clip = clip_positions(piece.corners);
    std::array<glm::vec4, 3> ndc{};
    std::ranges::transform(clip, ndc.begin(), [](const glm::vec4& position) {
        return detail::perspective_divide(position);
    });
    stop::divide(where(), clip);
    stop::viewport(where(), ndc, *state.viewport, state.depth_range);
    stop::culling(where(), detail::kind_of(state.mode), piece.window.corners, state.front_face,
                  state.cull);
}

void Walk::coverage(const reference::Piece& piece, glm::ivec2 at, int sample) {
    const detail::SamplePosition offset = detail::sample_position(draw_->target->samples, sample);
    stop::coverage(where(", pixel " + pixel_text(flipped(*draw_->target, at))), piece.outline, at,
                   sample, at * detail::subpixels + glm::ivec2{offset.x, offset.y});
}

void Walk::fragment_shader(const reference::Fragment& fragment) {
    // The neighbors' values are those of the shader's final run, and so are the derivatives.
    detail::QuadReplay quad = fragment.quad;
    quad.begin(quad.fragment());
    detail::ShadingContext context(detail::ShaderStage::fragment);
    context.quad = &quad;

    const detail::Shader& shader = *draw_->program.fragment;
    const char* const place = where(fragment);
    if (shader.run_from_stop(fragment.inputs.data(), place)) return;
    stop::fragment_shader(place, shader, std::span{fragment.inputs}.first(shader.info().inputs));
}

void Walk::fragment(const reference::Piece& piece, const reference::Fragment& fragment,
                    const StoredPixel& before) {
    const glm::ivec2 at{fragment.x, fragment.y};
    coverage(piece, at, fragment.sample);
    if (draw_->state.scissor) {
        stop::scissor(where(fragment), *draw_->target, draw_->state.scissor, at);
    }
    if (fragment.fate == Fate::scissored) return;

    const std::size_t count = detail::VaryingLayout{draw_->program.varyings}.count;
    const auto varyings = [&](int corner) {
        return std::span<const float>{piece.corners[corner].varyings.data(), count};
    };
    stop::interpolation(where(fragment), piece.planes,
                        detail::position_of(at.x, at.y, detail::pixel_center),
                        {varyings(0), varyings(1), varyings(2)});
    fragment_shader(fragment);
    if (fragment.fate == Fate::discarded) return;

    tests(piece, fragment, before.depth[fragment.sample][0]);
    if (fragment.fate > Fate::depth_failed) blends(fragment, before);
}

void Walk::tests(const reference::Piece& piece, const reference::Fragment& fragment,
                 std::int32_t stored_word) {
    const DrawState& state = draw_->state;
    const detail::RenderTarget& target = *draw_->target;
    const std::optional<StencilTest>& test =
        piece.front_facing ? state.stencil : state.back_stencil;
    stop::stencil(where(fragment), test.has_value(), test.value_or(StencilTest{}),
                  target.has_stencil() ? detail::stencil_of(stored_word) : 0, stored_word);
    if (fragment.fate == Fate::stencil_failed) return;

    const detail::Encoding encoding = depth_encoding(target);
    const float incoming = reference::depth_of(*draw_, piece, fragment, fragment.sample);
    stop::depth(where(fragment), state.depth.has_value(),
                state.depth ? state.depth->compare : Compare::always, incoming,
                detail::decode_depth(encoding, stored_word), encoding,
                detail::encode_depth(encoding, incoming), stored_word);
}

void Walk::blends(const reference::Fragment& fragment, const StoredPixel& before) {
    const int count =
        std::min(draw_->program.fragment->info().colors, static_cast<int>(before.colors.size()));
    for (int attachment = 0; attachment < count; ++attachment) {
        const detail::Encoding encoding = draw_->target->colors[attachment].info().encoding;
        const detail::TexelWords<std::int32_t>& stored = before.colors[attachment][fragment.sample];
        stop::blend(where(fragment), draw_->state.blend, encoding,
                    reference::color_of(fragment, attachment),
                    detail::decode<float>(encoding, stored), stored);
    }
}

}  // namespace rastrum::debug
