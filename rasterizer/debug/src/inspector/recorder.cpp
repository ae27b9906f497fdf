#include "inspector/recorder.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/texel.hpp"

namespace rastrum::debug {
namespace {

constexpr int rows_per_chunk = 1 << 15;
constexpr std::size_t most_rows_per_draw = 1 << 23;
constexpr std::size_t most_varyings_per_draw = 1 << 25;
constexpr float outline_steps = 16;  // per pixel

struct Cell {
    std::int32_t value;
    Column::Order order = Column::Order::steps;
};

void add_row(Table& table, std::initializer_list<Cell> cells) {
    std::size_t column = 0;
    for (const Cell& cell : cells) {
        if (column == table.size()) table.emplace_back(cell.order);
        table[column++].add(cell.value);
    }
}

/// Every pixel's first fragment along the rows, then every second one, and so on. Such layers
/// compress as pictures do, and each pixel's fragments stay in order.
std::vector<std::uint32_t> in_layers(std::span<const FragmentRow> rows) {
    std::vector<std::pair<std::int32_t, std::uint32_t>> keyed;  // a pixel, later a layer, and a row
    keyed.reserve(rows.size());
    for (std::uint32_t row = 0; row < rows.size(); ++row) keyed.emplace_back(rows[row].pixel, row);
    std::sort(keyed.begin(), keyed.end());

    std::int32_t last_pixel = -1;
    std::int32_t layer = 0;
    for (auto& [key, row] : keyed) {
        layer = key == last_pixel ? layer + 1 : 0;
        last_pixel = std::exchange(key, layer);
    }
    std::stable_sort(keyed.begin(), keyed.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });

    std::vector<std::uint32_t> order;
    order.reserve(rows.size());
    for (const auto& [key, row] : keyed) order.push_back(row);
    return order;
}

double power_of_ten(int exponent) {
    double power = 1;
    for (int i = 0; i < std::abs(exponent); ++i) power *= 10;
    return exponent < 0 ? 1 / power : power;
}

/// The decimal place that gives most of the values a hundred steps or more between them. A few
/// wild ones, as samples outside a thin triangle have, must not coarsen the rest.
int exponent_for(std::vector<float>& values) {
    constexpr int finest = -12;
    if (values.empty()) return 0;
    std::ranges::sort(values);
    const double low = values[values.size() / 20];
    const double high = values[values.size() - 1 - values.size() / 20];
    const double size = std::max(std::abs(low), std::abs(high));
    const double wanted = high > low ? std::max((high - low) / 100, size * 1e-6)
                          : size > 0 ? size * 1e-4
                                     : 1e-4;
    int exponent = finest;
    while (power_of_ten(exponent + 1) <= wanted) ++exponent;
    return exponent;
}

/// The codes past `most` are those of SPECIAL_VALUES in inspector_capture.js.
std::int32_t in_units(float value, double unit) {
    constexpr std::int32_t most = 1'000'000'000;
    if (std::isnan(value)) return most + 3;
    const double count = std::floor(value / unit + 0.5);
    if (std::abs(count) <= most) return static_cast<std::int32_t>(count);
    return (value < 0 ? -1 : 1) * (most + (std::isinf(value) ? 2 : 1));
}

}  // namespace

std::int32_t page_depth(float depth) {
    return detail::encode_depth(detail::Encoding::depth24, depth);
}

Recorder::Recorder(std::size_t budget) : budget_(budget) {}

void Recorder::begin_draw(int draw, int varying_count) {
    draw_ = draw;
    varying_count_ = varying_count;
}

void Recorder::add(FragmentRow row, std::span<const float> varyings) {
    if (rows_.size() >= most_rows_per_draw || varyings_.size() >= most_varyings_per_draw) {
        stop_fragments(draw_);
    }
    if (!takes_fragments()) return;
    row.first_varying = static_cast<std::uint32_t>(varyings_.size());
    rows_.push_back(row);
    varyings_.insert(varyings_.end(), varyings.begin(), varyings.end());
}

void Recorder::add(const OutlineRow& row) {
    if (outlines_.rows++ == 0) outlines_.first_draw = row.draw;
    Table& table = outlines_.table;
    add_row(table, {{row.draw},
                    {row.primitive},
                    {row.instance},
                    {row.culled, Column::Order::values},
                    {static_cast<std::int32_t>(row.corners.size()), Column::Order::values}});
    constexpr std::size_t x_column = 5;
    table.resize(x_column + 2, Column{});
    for (const glm::vec2& corner : row.corners) {
        table[x_column].add(detail::round_to_int(corner.x * outline_steps));
        table[x_column + 1].add(detail::round_to_int(corner.y * outline_steps));
    }
    if (outlines_.rows < rows_per_chunk / 4) return;
    close_outlines();
    if (target_.outlines.size() > budget_) stop_outlines(row.draw);
}

std::vector<int> Recorder::varying_exponents() const {
    constexpr std::size_t most_samples = 1 << 14;
    std::vector<int> exponents;
    for (int component = 0; component < varying_count_; ++component) {
        const std::size_t rows = varyings_.size() / varying_count_;
        std::vector<float> samples;
        for (std::size_t row = 0; row < rows; row += rows / most_samples + 1) {
            const float value = varyings_[row * varying_count_ + component];
            if (std::isfinite(value)) samples.push_back(value);
        }
        exponents.push_back(exponent_for(samples));
    }
    return exponents;
}

void Recorder::pack(const FragmentRow& row, std::span<const double> units) {
    using enum Column::Order;
    if (fragments_.rows++ == 0) fragments_.first_draw = draw_;
    const Rgba8 output = row.output;
    const Rgba8 result = row.fate == Fate::written ? row.result : output;
    add_row(fragments_.table, {{draw_},
                               {row.pixel},
                               {row.primitive},
                               {row.instance},
                               {static_cast<int>(row.fate), values},
                               {row.back_facing, values},
                               {row.samples, values},
                               {row.depth, slopes},
                               {row.wrote_depth, values},
                               {row.blocking_depth, slopes},
                               {row.stencil_before},
                               {row.stencil_after},
                               {output.r},
                               {output.g},
                               {output.b},
                               {output.a},
                               {result.r - output.r},
                               {result.g - output.g},
                               {result.b - output.b},
                               {result.a - output.a}});
    if (row.fate != Fate::written) return;

    varying_table_.resize(std::max(varying_table_.size(), units.size()), Column{});
    for (std::size_t index = 0; index < units.size(); ++index) {
        varying_table_[index].add(in_units(varyings_[row.first_varying + index], units[index]));
    }
}

std::vector<int> Recorder::end_draw() {
    std::vector<int> exponents = varying_exponents();
    std::vector<double> units(exponents.size());
    std::ranges::transform(exponents, units.begin(), power_of_ten);
    for (const std::uint32_t row : in_layers(rows_)) {
        pack(rows_[row], units);
        if (fragments_.rows < rows_per_chunk) continue;
        close_fragments();
        if (target_.fragments.size() <= budget_) continue;
        stop_fragments(draw_);
        break;
    }
    rows_ = std::vector<FragmentRow>{};
    varyings_ = std::vector<float>{};
    return exponents;
}

void Recorder::close_fragments() {
    if (fragments_.rows == 0) return;
    target_.fragments.chunks.push_back({fragments_.first_draw, packed(fragments_.table)});
    target_.varyings.chunks.push_back({fragments_.first_draw, packed(varying_table_)});
    fragments_ = {};
    varying_table_.clear();
}

void Recorder::close_outlines() {
    if (outlines_.rows == 0) return;
    target_.outlines.chunks.push_back({outlines_.first_draw, packed(outlines_.table)});
    outlines_ = {};
}

CapturedTarget Recorder::finish() {
    close_fragments();
    close_outlines();
    return std::move(target_);
}

}  // namespace rastrum::debug
