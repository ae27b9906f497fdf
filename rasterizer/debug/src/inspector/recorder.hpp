#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "inspector/capture.hpp"
#include "inspector/table.hpp"
#include "rastrum/debug/fate.hpp"

namespace rastrum::debug {

/// Depths go to the page as multiples of 1 / (2^24 - 1).
[[nodiscard]] std::int32_t page_depth(float depth);

struct FragmentRow {
    std::int32_t pixel = 0;  ///< counted along the rows from the top left
    std::int32_t primitive = 0;
    std::int32_t instance = 0;
    Fate fate{};
    bool back_facing = false;
    bool wrote_depth = false;
    std::uint8_t samples = 0;
    std::uint8_t stencil_before = 0;
    std::uint8_t stencil_after = 0;
    std::int32_t depth = 0;
    std::int32_t blocking_depth = 0;  ///< the stored one, if the test failed
    Rgba8 output{};
    Rgba8 result{};
    std::uint32_t first_varying = 0;  ///< the recorder's own
};

struct OutlineRow {
    int draw;
    std::int32_t primitive;
    std::int32_t instance;
    bool culled;
    std::span<const glm::vec2> corners;
};

/// Packs one target's fragments and outlines into chunks, until they pass a budget.
class Recorder {
public:
    explicit Recorder(std::size_t budget);

    [[nodiscard]] bool takes_fragments() const { return !target_.fragments.cut_at; }
    [[nodiscard]] bool takes_outlines() const { return !target_.outlines.cut_at; }
    void stop_fragments(int draw) { target_.fragments.cut(draw); }
    void stop_outlines(int draw) { target_.outlines.cut(draw); }

    void begin_draw(int draw, int varying_count);
    /// Only a written fragment has `varyings`.
    void add(FragmentRow row, std::span<const float> varyings = {});
    void add(const OutlineRow& row);
    /// For each component of the varyings, the power of ten that the page has it in multiples of.
    std::vector<int> end_draw();

    /// With the three streams filled in.
    [[nodiscard]] CapturedTarget finish();

private:
    [[nodiscard]] std::vector<int> varying_exponents() const;
    void pack(const FragmentRow& row, std::span<const double> units);
    void close_fragments();
    void close_outlines();

    std::size_t budget_;
    CapturedTarget target_;

    int draw_ = 0;
    int varying_count_ = 0;
    std::vector<FragmentRow> rows_;  ///< of this draw
    std::vector<float> varyings_;

    /// A chunk in the making.
    struct OpenChunk {
        Table table;
        int first_draw = 0;
        int rows = 0;
    };
    OpenChunk fragments_;
    Table varying_table_;
    OpenChunk outlines_;
};

}  // namespace rastrum::debug
