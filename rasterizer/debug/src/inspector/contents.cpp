#include "inspector/contents.hpp"

#include <internal/escape.hpp>
#include <string_view>

#include "core/shader_arrays.hpp"
#include "draws/surfaces.hpp"
#include "inspector/recorder.hpp"
#include "stages/blending.hpp"
#include "stages/primitive_assembly.hpp"
#include "stages/scissor.hpp"
#include "text/output.hpp"
#include "text/values.hpp"

namespace rastrum::debug {
namespace {

Image every_other_pixel(const Image& picture) {
    Image half((picture.width() + 1) / 2, (picture.height() + 1) / 2);
    for (int row = 0; row < half.height(); ++row) {
        for (int column = 0; column < half.width(); ++column) {
            half.at(column, row) = picture.at(2 * column, 2 * row);
        }
    }
    return half;
}

Json varyings_of(const detail::Draw& draw, const DrawNames& names) {
    const detail::VaryingLayout layout{draw.program.varyings};
    return Json::array(names.fragment.inputs, [&](const auto& varying) {
        return Json::object(
            {{"name", varying.name},
             {"type", (layout.flat[varying.first] ? "flat " : "") + type_of(varying)},
             {"first", varying.first},
             {"components", varying.components()}});
    });
}

Json comparison_of(const std::optional<StencilTest>& test) {
    if (!test) return {};
    return Json::object({{"reference", test->reference},
                         {"compare", symbol_of(test->compare)},
                         {"mask", test->read_mask}});
}

/// "12 triangles".
std::string shape_of(Mode mode, std::uint64_t count) {
    const detail::PrimitiveKind kind = detail::kind_of(mode);
    const std::string noun = kind == detail::PrimitiveKind::triangle ? "triangle"
                             : kind == detail::PrimitiveKind::line   ? "line"
                                                                     : "point";
    return counted(count, noun, noun + "s");
}

}  // namespace

bool is_oversized(const detail::RenderTarget& target) {
    constexpr int most_pixels = 4096 * 4096;
    return target.width * target.height > most_pixels;
}

bool erases_everything(const detail::RenderTarget& target, const Clear& clear) {
    return !clear.scissor && clear.color_mask == ColorMask{} &&
           (clear.depth_mask || !target.depth) &&
           (clear.stencil_mask == 0xFF || !target.has_stencil());
}

std::string snapshot_of(const detail::RenderTarget& target) {
    Table table(4, Column{});
    Column depth{Column::Order::slopes};
    Column stencil{};
    for (int y = target.height - 1; y >= 0; --y) {
        for (int x = 0; x < target.width; ++x) {
            const PixelValues values = values_at(target, {x, y});
            const Rgba8 color = values.color.value_or(Rgba8{});
            table[0].add(color.r);
            table[1].add(color.g);
            table[2].add(color.b);
            table[3].add(color.a);
            depth.add(page_depth(values.depth.value_or(1)));
            stencil.add(values.stencil.value_or(0));
        }
    }
    table.push_back(std::move(depth));
    table.push_back(std::move(stencil));
    return packed(table);
}

std::size_t fingerprint_of(const detail::RenderTarget& target) {
    std::size_t fingerprint = 0;
    const auto add = [&](const detail::SurfaceView& surface) {
        const std::string_view bytes{reinterpret_cast<const char*>(surface.plane(0)),
                                     sizeof(std::int32_t) * target.width * target.height};
        fingerprint = 31 * fingerprint + std::hash<std::string_view>{}(bytes);
    };
    if (!target.colors.empty()) add(target.pictures().front());
    if (target.depth) add(target.depth);
    return fingerprint;
}

std::string picture_url(const detail::RenderTarget& target, std::size_t max_size) {
    Image picture = target.colors.empty() ? depth_picture(target) : color_picture(target);
    for (;; picture = every_other_pixel(picture)) {
        if (picture.pixels().size() > 4 * max_size) continue;
        std::string url = "data:image/png;base64," + base64(picture.encode_png());
        if (url.size() <= max_size || picture.pixels().size() == 1) return url;
    }
}

std::vector<Json::Member> facts_of(const detail::RenderTarget& target) {
    return {{"description", describe(target)},
            {"width", target.width},
            {"height", target.height},
            {"samples", target.samples},
            {"has_color", !target.colors.empty()},
            {"has_depth", static_cast<bool>(target.depth)},
            {"has_stencil", target.has_stencil()},
            {"oversized", is_oversized(target)}};
}

std::vector<Json::Member> facts_of(const detail::RenderTarget& target, const Clear& clear) {
    const detail::Box box = detail::pixels_of(target, clear.scissor);
    const PixelValues values =
        box.empty() ? PixelValues{} : values_at(target, {box.left, box.bottom});
    const ColorMask& mask = clear.color_mask;
    const glm::ivec4 bounds{box.left, target.height - 1 - box.top, box.right + 1,
                            target.height - box.bottom};
    return {{"title", "Clear"},
            {"state", json_of(settings_of(clear))},
            {"clear",
             Json::object({{"bounds", bounds},
                           {"color", json_of(values.color.value_or(Rgba8{}))},
                           {"color_mask", glm::bvec4{mask.red, mask.green, mask.blue, mask.alpha}},
                           {"depth", page_depth(values.depth.value_or(1))},
                           {"depth_mask", clear.depth_mask},
                           {"stencil", clear.stencil},
                           {"stencil_mask", clear.stencil_mask}})}};
}

std::vector<Json::Member> facts_of(const detail::Draw& draw, const DrawNames& names,
                                   const DrawCounts& counts) {
    const DrawState& state = draw.state;
    return {
        {"title", shape_of(state.mode, counts.primitives)},
        {"instances", state.instances},
        {"varyings", varyings_of(draw, names)},
        {"blend", detail::replaces(state.blend) ? Json{} : Json{text_of(state.blend)}},
        {"channels", state.color_mask == ColorMask{} ? Json{} : Json{text_of(state.color_mask)}},
        {"depth_compare", symbol_of(state.depth.value_or(DepthTest{}).compare)},
        {"stencil",
         Json::array({comparison_of(state.stencil), comparison_of(state.back_stencil)})}};
}

}  // namespace rastrum::debug
