// What a heavy frame's page leaves out. The picture's own fragments matter most, then its
// wireframe and its varyings, and then the same of the offscreen passes. The details have what
// is left.

#include <algorithm>
#include <limits>

#include "inspector/capture.hpp"

namespace rastrum::debug {
namespace {

/// With its quotes and comma.
std::size_t size_in_page(const std::string& text) { return text.size() + 4; }

std::size_t size_in_page(const std::optional<std::string>& text) {
    return text ? size_in_page(*text) : 0;
}

/// Keeps as many chunks as fit in `room`, and gives their size.
std::size_t shorten(Stream& stream, std::size_t room,
                    std::size_t most = std::numeric_limits<std::size_t>::max()) {
    std::size_t used = 0;
    for (std::size_t index = 0; index < stream.chunks.size(); ++index) {
        const Chunk& chunk = stream.chunks[index];
        if (index == most || used + size_in_page(chunk.text) > room) {
            stream.cut(chunk.first_draw);
            stream.chunks.resize(index);
            break;
        }
        used += size_in_page(chunk.text);
    }
    return used;
}

void fit_target(Capture& capture, std::size_t index, std::size_t& room) {
    CapturedTarget& target = capture.targets[index];
    for (CapturedPass& pass : capture.passes) {
        if (pass.target != index) continue;
        if (size_in_page(pass.start) > room) {
            pass.start.reset();
            target.fragments.cut(pass.first_draw);
        }
        room -= size_in_page(pass.start);
    }
    // If the fragments are cut short in any case, the wireframe gets its share first.
    const bool fragments_fit = target.fragments.size() <= room;
    if (!fragments_fit) room -= shorten(target.outlines, room / 3);
    room -= shorten(target.fragments, room);
    if (fragments_fit) room -= shorten(target.outlines, room);
    room -= shorten(target.varyings, room, target.fragments.chunks.size());
}

/// Keeps those that fit in `room`, the most important first, and gives their size.
std::size_t fit_details(std::vector<Detail>& details, std::size_t room) {
    constexpr std::size_t frame_of_one = 16;
    std::ranges::stable_sort(details, {}, &Detail::kind);
    std::size_t used = 0;
    std::vector<Detail> kept;
    for (Detail& detail : details) {
        const std::size_t size = size_in_page(detail.data) + frame_of_one;
        if (used + size > room) continue;
        used += size;
        kept.push_back(std::move(detail));
    }
    details = std::move(kept);
    return used;
}

void add_notice(Capture& capture, const CapturedTarget& target) {
    std::string missing;
    const auto add = [&](const char* what, const std::optional<int>& cut_at) {
        if (!cut_at) return;
        missing.append(missing.empty() ? "" : ", and ").append(what);
        missing.append(" from draw ").append(std::to_string(*cut_at)).append(" on");
    };
    add("some fragments", target.fragments.cut_at);
    if (target.varyings.cut_at != target.fragments.cut_at) {
        add("some varyings", target.varyings.cut_at);
    }
    add("some of the wireframe", target.outlines.cut_at);
    if (missing.empty()) return;
    constexpr std::size_t most_notices = 4;
    if (capture.notices.size() < most_notices) {
        capture.notices.push_back("In " + target.name + " it lacks " + missing + ".");
    } else if (capture.notices.size() == most_notices) {
        capture.notices.emplace_back("So do more offscreen passes.");
    }
}

}  // namespace

std::size_t Stream::size() const {
    std::size_t size = 0;
    for (const Chunk& chunk : chunks) size += size_in_page(chunk.text);
    return size;
}

void fit_to_budget(Capture& capture, std::size_t budget) {
    // A pass's picture stands in for fragments that are missing, so a whole frame needs none.
    std::size_t whole = 0;
    std::size_t pictures = 0;
    bool is_cut = false;
    for (const CapturedTarget& target : capture.targets) {
        whole += target.fragments.size() + target.varyings.size() + target.outlines.size();
        is_cut = is_cut || target.fragments.cut_at;
    }
    for (const CapturedPass& pass : capture.passes) {
        whole += size_in_page(pass.start);
        pictures += size_in_page(pass.picture);
    }
    std::size_t room = is_cut || whole > budget ? budget - std::min(pictures, budget) : budget;
    constexpr std::size_t share_when_cut = 10;
    room -= fit_details(capture.details,
                        is_cut || whole > budget ? room / share_when_cut : room - whole);

    for (const bool is_picture : {true, false}) {
        for (std::size_t index = 0; index < capture.targets.size(); ++index) {
            if (capture.targets[index].is_picture != is_picture) continue;
            fit_target(capture, index, room);
            add_notice(capture, capture.targets[index]);
        }
    }
    for (CapturedPass& pass : capture.passes) {
        if (!capture.targets[pass.target].fragments.cut_at) pass.picture.reset();
    }
}

}  // namespace rastrum::debug
