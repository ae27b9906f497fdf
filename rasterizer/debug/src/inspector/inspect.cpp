#include "rastrum/debug/inspect.hpp"

#include <algorithm>
#include <climits>
#include <internal/page.hpp>

#include <internal/fill_template.hpp>
#include <internal/number_text.hpp>
#include "api/checks.hpp"
#include "embedded/inspector.css.hpp"
#include "embedded/inspector.html.hpp"
#include "embedded/inspector_capture.js.hpp"
#include "embedded/inspector_details.js.hpp"
#include "embedded/inspector_main.js.hpp"
#include "embedded/inspector_panels.js.hpp"
#include "embedded/inspector_replay.js.hpp"
#include "embedded/inspector_source.js.hpp"
#include "embedded/inspector_viewer.js.hpp"
#include "embedded/inspector_views.js.hpp"
#include "inspector/capture.hpp"

namespace rastrum::debug {
namespace {

constexpr std::size_t least_page_size = 100'000;
constexpr std::size_t most_page_size = 400'000'000;  // a browser's strings end at about 2^29
constexpr std::size_t room_for_notices = 2'000;

std::size_t default_page_size(const Framebuffer& frame) {
    constexpr std::size_t per_canvas = 3'000'000;
    constexpr std::size_t most = 50'000'000;
    if (!frame) return 6 * per_canvas;  // a program's picture is known only when its frame ends
    return std::clamp(per_canvas * frame.width() * frame.height() / (400 * 400), per_canvas, most);
}

/// Without `packed`, the page's bulk is left out.
Json json_of(const Capture& capture, const InspectOptions& options, bool packed) {
    const auto chunks = [&](const Stream& stream) {
        if (!packed) return Json::array({});
        return Json::array(stream.chunks, [](const Chunk& chunk) { return Json{chunk.text}; });
    };
    const Json targets = Json::array(capture.targets, [&](const CapturedTarget& target) {
        std::vector<Json::Member> members = target.facts;
        members.insert(members.end(), {{"main", target.is_picture},
                                       {"cut_at", packed ? target.fragments.cut_at : INT_MAX},
                                       {"fragments", chunks(target.fragments)},
                                       {"varyings", chunks(target.varyings)},
                                       {"outlines", chunks(target.outlines)}});
        return Json::object(members);
    });
    const Json passes = Json::array(capture.passes, [&](const CapturedPass& pass) {
        return Json::object({{"target", pass.target},
                             {"start", packed ? Json{pass.start} : Json{}},
                             {"picture", packed ? Json{pass.picture} : Json{}}});
    });
    const Json details = Json::array(
        std::span{capture.details}.first(packed ? capture.details.size() : 0),
        [](const Detail& detail) {
            return Json::array({static_cast<int>(detail.kind), detail.key, detail.data});
        });
    return Json::object({{"debug_command", options.debug_command},
                         {"trace_url", options.trace_url},
                         {"details", details},
                         {"notices", capture.notices},
                         {"steps", Json::array(capture.steps)},
                         {"draws", Json::array(capture.draws)},
                         {"passes", passes},
                         {"targets", targets}});
}

std::string page_of(const Capture& capture, const InspectOptions& options, bool packed) {
    using namespace embedded;
    std::string script;
    for (const std::string_view part :
         {inspector_capture_js, inspector_replay_js, inspector_views_js, inspector_viewer_js,
          inspector_panels_js, inspector_details_js, inspector_source_js, inspector_main_js}) {
        script += part;
    }
    return html_page({.title = options.title,
                      .subtitle = capture.summary,
                      .body = detail::fill_template(
                          inspector_html, {{"capture", json_of(capture, options, packed).text()}}),
                      .style = std::string{inspector_css},
                      .script = script});
}

}  // namespace

std::string inspect(const Framebuffer& frame, const Drawing& drawing,
                    const InspectOptions& options) {
    const std::size_t size = options.max_bytes.value_or(default_page_size(frame));
    detail::check_range("max_bytes", static_cast<std::int64_t>(size), least_page_size,
                        most_page_size);

    const std::size_t empty_page = page_of({}, options, false).size() + room_for_notices;
    Capture capture = capture_frame(frame, drawing, size - std::min(empty_page, size / 2),
                                    options.trace_url.empty());
    const std::size_t fixed = page_of(capture, options, false).size() + room_for_notices;
    fit_to_budget(capture, size - std::min(fixed, size));
    if (!capture.notices.empty()) {
        capture.notices.insert(capture.notices.begin(),
                               "This frame is heavy, so the page is cut short to stay under " +
                                   exact_text(static_cast<float>(size) / 1e6f) + " MB.");
    }
    return page_of(capture, options, true);
}

}  // namespace rastrum::debug
