// Histories and draw reports as JSON. Scripts rely on these keys.

#include "text/output.hpp"
#include "text/values.hpp"

namespace rastrum::debug {
namespace {

Json json_of(const DrawCounts& counts) {
    return Json::object({{"vertices", counts.vertices},
                         {"primitives", counts.primitives},
                         {"clipped", counts.clipped},
                         {"culled", counts.culled},
                         {"degenerate", counts.degenerate},
                         {"fragments", counts.fragments},
                         {"scissored", counts.scissored},
                         {"shaded", counts.shaded},
                         {"discarded", counts.discarded},
                         {"stencil_failed", counts.stencil_failed},
                         {"depth_failed", counts.depth_failed},
                         {"masked", counts.masked},
                         {"written", counts.written}});
}

Json json_of(const Diagnosis& diagnosis) {
    return Json::object({{"problem", name_of(diagnosis.problem)}, {"message", diagnosis.message}});
}

std::vector<Json::Member> members_of(const PixelValues& values) {
    return {{"color", values.color ? debug::json_of(*values.color) : Json{}},
            {"float_color", values.float_color},
            {"depth", values.depth},
            {"stencil", values.stencil}};
}

Json json_of(const PixelValues& values) { return Json::object(members_of(values)); }

template <std::ranges::sized_range Items> Json json_of_each(const Items& items);

Json json_of(const TracedVertex& vertex) {
    return Json::object({{"id", vertex.id},
                         {"clip", vertex.clip},
                         {"window", vertex.window},
                         {"attributes", json_of_each(vertex.attributes)},
                         {"varyings", json_of_each(vertex.varyings)},
                         {"lines", json_of_each(vertex.lines)}});
}

Json json_of(const TracedLookup& lookup) {
    return Json::object({{"texture", lookup.texture},
                         {"coordinates", lookup.coordinates},
                         {"level", lookup.level},
                         {"complete", lookup.complete},
                         {"result", lookup.result},
                         {"sampler", lookup.sampler.empty() ? Json{} : Json{lookup.sampler}}});
}

Json json_of(const TracedClear& clear) {
    return Json::object(
        {{"fragments_before", clear.fragments_before}, {"after", json_of(clear.after)}});
}

Json json_of(const DrawInputs& inputs) {
    return Json::object({{"draw", inputs.draw},
                         {"vertex_shader", debug::json_of(inputs.vertex_shader)},
                         {"fragment_shader", debug::json_of(inputs.fragment_shader)}});
}

template <std::ranges::sized_range Items> Json json_of_each(const Items& items) {
    return Json::array(items, [](const auto& item) { return json_of(item); });
}

Json json_of(const TracedFragment& fragment, const std::string& stop) {
    return Json::object({{"draw", fragment.draw},
                         {"label", fragment.label},
                         {"instance", fragment.instance.value_or(0)},
                         {"primitive", fragment.primitive},
                         {"fate", name_of(fragment.fate)},
                         {"reason", fragment.reason},
                         {"vertices", json_of_each(fragment.vertices)},
                         {"front_facing", fragment.front_facing},
                         {"samples", fragment.samples},
                         {"barycentrics", fragment.barycentrics},
                         {"depth", fragment.depth},
                         {"varyings", fragment.varyings},
                         {"named_varyings", json_of_each(fragment.named_varyings)},
                         {"lines", json_of_each(fragment.lines)},
                         {"lookups", json_of_each(fragment.lookups)},
                         {"outputs", fragment.outputs},
                         {"before", json_of(fragment.before)},
                         {"after", json_of(fragment.after)},
                         {"stop", stop}});
}

}  // namespace

Json json_of(Rgba8 color) { return glm::ivec4{color.r, color.g, color.b, color.a}; }

Json json_of(const Settings& settings) { return Json::object({settings.begin(), settings.end()}); }

Json json_of(const DrawReport& report) {
    return Json::object({{"draw", report.draw},
                         {"pass", report.pass},
                         {"label", report.state.label},
                         {"state", json_of(settings_of(report.state))},
                         {"counts", json_of(report.counts)},
                         {"diagnoses", json_of_each(report.diagnoses)}});
}

std::string to_json(std::span<const DrawReport> draws) {
    return Json::object({{"version", json_version}, {"draws", json_of_each(draws)}}).text() + "\n";
}

std::string to_json(const PixelHistory& history, std::string_view debug_command) {
    const Json fragments = Json::array(history.fragments, [&](const TracedFragment& fragment) {
        return json_of(fragment, how_to_stop(fragment, history.pixel, debug_command));
    });
    std::vector<Json::Member> members = members_of(history.after);
    members.insert(members.begin(), {{"version", json_version},
                                     {"pixel", history.pixel},
                                     {"framebuffer", history.framebuffer}});
    members.insert(members.end(), {{"before", json_of(history.before)},
                                   {"clears", json_of_each(history.clears)},
                                   {"fragments", fragments},
                                   {"draws", json_of_each(history.draws)},
                                   {"inputs", json_of_each(history.inputs)}});
    return Json::object(members).text() + "\n";
}

}  // namespace rastrum::debug
