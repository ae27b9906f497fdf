#include "text/wording.hpp"

#include <internal/escape.hpp>

namespace rastrum::debug {
namespace {

template <class Enum>
std::string_view among(Enum value, std::initializer_list<std::string_view> names) {
    const auto index = static_cast<std::size_t>(value);
    return index < names.size() ? names.begin()[index] : "unknown";
}

std::string_view name_of(StencilOp operation) {
    return among(operation, {"keep", "zero", "replace", "increment", "decrement", "increment_wrap",
                             "decrement_wrap", "invert"});
}

std::string_view name_of(BlendFactor factor) {
    return among(
        factor, {"0", "1", "source", "(1 - source)", "source alpha", "(1 - source alpha)", "stored",
                 "(1 - stored)", "stored alpha", "(1 - stored alpha)", "constant", "(1 - constant)",
                 "constant alpha", "(1 - constant alpha)", "min(source alpha, 1 - stored alpha)"});
}

std::string formula(BlendFactor source_factor, BlendFactor stored_factor, BlendEquation equation) {
    const std::string source = "source * " + std::string{name_of(source_factor)};
    const std::string stored = "stored * " + std::string{name_of(stored_factor)};
    switch (equation) {
        case BlendEquation::subtract: return source + " - " + stored;
        case BlendEquation::reverse_subtract: return stored + " - " + source;
        case BlendEquation::min: return "min(source, stored)";
        case BlendEquation::max: return "max(source, stored)";
        default: return source + " + " + stored;
    }
}

std::string text_of(const StencilTest& test) {
    std::string text = std::to_string(test.reference) + " ";
    text.append(symbol_of(test.compare)).append(" stored");
    if (test.read_mask != 0xFF) text += ", read mask " + std::to_string(test.read_mask);
    text.append("; fail ").append(name_of(test.fail));
    text.append(", depth fail ").append(name_of(test.depth_fail));
    text.append(", pass ").append(name_of(test.pass));
    if (test.write_mask != 0xFF) text += "; write mask " + std::to_string(test.write_mask);
    return text;
}

std::string text_of(const DepthTest& test) {
    return "incoming " + std::string{symbol_of(test.compare)} + " stored" +
           (test.write ? "" : ", not written");
}

}  // namespace

std::string_view name_of(Wrap wrap) {
    return among(wrap, {"repeat", "clamp_to_edge", "mirrored_repeat"});
}

std::string text_of(const SamplerState& state) {
    const auto filter = [](Filter which) {
        return among(which, {"nearest", "linear", "nearest_mipmap_nearest", "linear_mipmap_nearest",
                             "nearest_mipmap_linear", "linear_mipmap_linear"});
    };
    std::string text = "min ";
    text.append(filter(state.min)).append(", mag ").append(filter(state.mag));
    text.append(", ").append(name_of(state.wrap_s));
    return state.wrap_t == state.wrap_s
               ? text
               : text.append(" in s, ").append(name_of(state.wrap_t)).append(" in t");
}

std::string text_of(Rgba8 color) {
    return std::to_string(color.r) + " " + std::to_string(color.g) + " " + std::to_string(color.b) +
           " " + std::to_string(color.a);
}

std::string text_of(const glm::vec4& vector) {
    return short_text(vector.x) + " " + short_text(vector.y) + " " + short_text(vector.z) + " " +
           short_text(vector.w);
}

std::string text_of(const Rect& rect) {
    return std::to_string(rect.width) + "x" + std::to_string(rect.height) + " at " +
           pixel_text({rect.x, rect.y});
}

std::string text_of(const Blend& blend) {
    const std::string rgb = formula(blend.source, blend.destination, blend.equation);
    const std::string alpha = formula(blend.alpha_source.value_or(blend.source),
                                      blend.alpha_destination.value_or(blend.destination),
                                      blend.alpha_equation.value_or(blend.equation));
    std::string text = rgb == alpha ? rgb : rgb + "; for alpha " + alpha;
    if (text.find("constant") != text.npos) text += "; constant " + text_of(blend.constant);
    return text == formula(BlendFactor::one, BlendFactor::zero, BlendEquation::add) ? "off" : text;
}

std::string text_of(const ColorMask& mask) {
    return {mask.red ? 'r' : '-', mask.green ? 'g' : '-', mask.blue ? 'b' : '-',
            mask.alpha ? 'a' : '-'};
}

std::string pixel_text(glm::ivec2 pixel) {
    return std::to_string(pixel.x) + "," + std::to_string(pixel.y);
}

std::string_view name_of(Mode mode) {
    return among(mode, {"points", "lines", "line_strip", "line_loop", "triangles", "triangle_strip",
                        "triangle_fan"});
}

std::string_view name_of(Cull cull) {
    return among(cull, {"none", "back", "front", "front_and_back"});
}

std::string_view name_of(Winding winding) {
    return among(winding, {"counterclockwise", "clockwise"});
}

std::string_view name_of(Fate fate) {
    return among(fate, {"clipped", "culled", "scissored", "discarded", "stencil-failed",
                        "depth-failed", "masked", "written"});
}

std::string_view name_of(Problem problem) {
    return among(problem,
                 {"no-primitives", "empty-viewport", "positions-not-finite", "behind-camera",
                  "out-of-view", "all-culled", "all-degenerate", "between-pixels", "all-scissored",
                  "all-discarded", "all-stencil-failed", "all-depth-failed", "all-masked",
                  "incomplete-texture", "colors-not-finite", "invisible-blend"});
}

std::string_view symbol_of(Compare compare) {
    return among(compare, {"never", "<", "==", "<=", ">", "!=", ">=", "always"});
}

std::string draw_name(int draw, const std::string& label) {
    return "draw " + std::to_string(draw) + (label.empty() ? "" : " " + message_quoted(label));
}

Settings settings_of(const DrawState& state) {
    Settings settings{{"mode", std::string{name_of(state.mode)}}};
    const auto add_if = [&](bool wanted, std::string_view name, std::string_view value) {
        if (wanted) settings.emplace_back(name, value);
    };
    const DepthRange range = state.depth_range;
    const PolygonOffset offset = state.polygon_offset;
    add_if(state.first != 0, "first", std::to_string(state.first));
    add_if(state.instances != 1, "instances", std::to_string(state.instances));
    add_if(true, "viewport", text_of(state.viewport.value_or(Rect{})));
    add_if(range.near != 0 || range.far != 1, "depth_range",
           exact_text(range.near) + " to " + exact_text(range.far));
    add_if(true, "cull", name_of(state.cull));
    add_if(state.front_face != Winding::counterclockwise, "front_face", name_of(state.front_face));
    add_if(state.line_width != 1, "line_width", exact_text(state.line_width));
    add_if(offset.factor != 0 || offset.units != 0, "polygon_offset",
           "factor " + exact_text(offset.factor) + ", units " + exact_text(offset.units));
    if (state.scissor) settings.emplace_back("scissor", text_of(*state.scissor));
    add_if(state.alpha_to_coverage, "alpha_to_coverage", "on");
    if (const auto& coverage = state.sample_coverage) {
        settings.emplace_back("sample_coverage",
                              exact_text(coverage->value) + (coverage->invert ? ", inverted" : ""));
    }
    if (state.stencil) settings.emplace_back("stencil", text_of(*state.stencil));
    if (state.back_stencil) settings.emplace_back("back_stencil", text_of(*state.back_stencil));
    add_if(true, "depth", state.depth ? text_of(*state.depth) : "off");
    add_if(true, "blend", text_of(state.blend));
    add_if(state.color_mask != ColorMask{}, "color_mask", text_of(state.color_mask));
    return settings;
}

Settings settings_of(const Clear& clear) {
    Settings settings;
    if (clear.color_mask != ColorMask::none) settings.emplace_back("color", text_of(clear.color));
    if (clear.depth_mask) settings.emplace_back("depth", exact_text(clear.depth));
    if (clear.stencil_mask != 0) settings.emplace_back("stencil", std::to_string(clear.stencil));
    if (clear.scissor) settings.emplace_back("scissor", text_of(*clear.scissor));
    if (clear.color_mask != ColorMask{}) {
        settings.emplace_back("color_mask", text_of(clear.color_mask));
    }
    if (clear.stencil_mask != 0xFF) {
        settings.emplace_back("stencil_mask", std::to_string(clear.stencil_mask));
    }
    return settings;
}

}  // namespace rastrum::debug
