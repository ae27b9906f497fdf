#pragma once

#include <algorithm>
#include <optional>
#include <rastrum/debug/draws.hpp>
#include <string>
#include <vector>

#include <internal/json.hpp>

// A frame as the inspector's page holds it. The page rebuilds every picture and every history from
// the fragments; page/inspector_capture.js reads what is written here.
namespace rastrum::debug {

/// Some rows of a target's fragments, varyings or outlines, packed.
struct Chunk {
    int first_draw = 0;
    std::string text;
};

/// Chunks in order. The page can do without those at the end.
struct Stream {
    std::vector<Chunk> chunks;
    std::optional<int> cut_at;  ///< the first draw of which something is missing

    [[nodiscard]] std::size_t size() const;
    void cut(int draw) { cut_at = std::min(draw, cut_at.value_or(draw)); }
};

struct CapturedTarget {
    std::vector<Json::Member> facts;
    std::string name;  ///< for notices
    bool is_picture = false;
    Stream fragments;
    Stream varyings;  ///< chunk for chunk with the fragments
    Stream outlines;
};

struct CapturedPass {
    std::size_t target = 0;
    int first_draw = 0;
    std::optional<std::string> start{};    ///< the contents at first, unless the page can tell them
    std::optional<std::string> picture{};  ///< at the end, as a URL, in case it is cut short
};

/// What the page can do without, by falling importance. The key is a draw, or a number that the
/// draws' inputs refer to.
struct Detail {
    enum Kind { inputs, source, texture, lookups, mesh, steps, kinds };
    Kind kind;
    int key;
    std::string data;
};

struct Capture {
    std::vector<Detail> details;
    std::vector<CapturedTarget> targets;
    std::vector<CapturedPass> passes;
    std::vector<Json> steps;
    std::vector<Json> draws;
    std::vector<std::string> notices;
    std::string summary;
};

/// Stops recording what could not fit in `budget` bytes in any case.
[[nodiscard]] Capture capture_frame(const Framebuffer& frame, const Drawing& drawing,
                                    std::size_t budget, bool with_steps);

/// Drops chunks, starts and pictures until they take no more than `budget`, and says so.
void fit_to_budget(Capture& capture, std::size_t budget);

}  // namespace rastrum::debug
