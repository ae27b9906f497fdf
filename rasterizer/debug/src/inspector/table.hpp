#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace rastrum::debug {

/// Integers for the inspector's page, packed small: neighboring pixels have like values, so a
/// column stores differences, as numbers of one to five bytes. inspector_capture.js unpacks them.
class Column {
public:
    /// How often differences are taken: never, for steps, or for the changes of a steady slope.
    enum class Order { values, steps, slopes };

    explicit Column(Order order = Order::steps) : order_(order) {}

    void add(std::int32_t value);
    void append_to(std::vector<std::byte>& packed) const;

private:
    Order order_;
    std::int32_t rows_ = 0;
    std::uint32_t last_value_ = 0;  // unsigned, so that differences wrap around
    std::uint32_t last_step_ = 0;
    std::vector<std::byte> bytes_;
};

using Table = std::vector<Column>;

/// Deflated, in base64.
[[nodiscard]] std::string packed(const Table& table);

}  // namespace rastrum::debug
