#pragma once

#include <algorithm>
#include <concepts>
#include <functional>
#include <glm/gtc/type_ptr.hpp>
#include <span>
#include <vector>

#include "gltf/document.hpp"

namespace rastrum::models::gltf {

/// The values are those of `componentType`.
enum class Component {
    int8 = 5120,
    uint8 = 5121,
    int16 = 5122,
    uint16 = 5123,
    int32 = 5124,
    uint32 = 5125,
    float32 = 5126
};

/// An array of scalars, vectors or matrices as it lies in a buffer.
struct StoredArray {
    ByteRange bytes{};  ///< empty if all are zero
    Component component = Component::float32;
    std::size_t width = 1;  ///< the numbers in an element
    std::size_t count = 0;
    std::size_t stride = 0;   ///< in bytes
    bool normalized = false;  ///< whether the largest integer stands for 1
};

/// Consecutive elements.
struct Run {
    std::size_t first = 0;
    std::size_t count = 0;
};

/// The numbers of an accessor, however they are stored: strided, normalized or sparse.
class Accessor {
public:
    /// The one that `index` refers to. `decompressed` takes the place of its buffer view.
    Accessor(Document& document, const JsonField& index,
             const std::optional<StoredArray>& decompressed = std::nullopt);

    [[nodiscard]] std::size_t count() const { return array_.count; }
    [[nodiscard]] std::size_t width() const { return array_.width; }
    [[nodiscard]] Run all() const { return {0, count()}; }

    /// An Error unless its elements have from `least` to `most` numbers.
    Accessor& require_width(std::size_t least, std::size_t most);
    /// For integers that can only be meant as fractions, whatever the file says.
    Accessor& normalize();

    /// Hands the numbers of the elements to `use` in order, some thousands at a time.
    void visit(Run run, const std::function<void(std::span<const double>)>& use) const;

    /// The elements as glm vectors or matrices. Numbers that they lack are those of `fill`.
    template <class Item>
    requires std::floating_point<typename Item::value_type>
    [[nodiscard]] std::vector<Item> read(Run run, Item fill = Item(0)) const {
        using Number = typename Item::value_type;
        const std::size_t taken = std::min(width(), sizeof(Item) / sizeof(Number));
        document_->spend(run.count, sizeof(Item));
        std::vector<Item> items;
        items.reserve(run.count);
        visit(run, [&](std::span<const double> numbers) {
            for (std::size_t at = 0; at < numbers.size(); at += width()) {
                Number* item = glm::value_ptr(items.emplace_back(fill));
                for (std::size_t i = 0; i < taken; ++i) {
                    item[i] = static_cast<Number>(numbers[at + i]);
                }
            }
        });
        return items;
    }

    /// All its numbers in a row.
    [[nodiscard]] std::vector<float> floats() const;

    /// The Error names both the use of the accessor and the accessor.
    [[noreturn]] void fail(const std::string& problem) const;

private:
    void read_sparse(const JsonField& sparse);

    Document* document_;
    JsonField index_;
    StoredArray array_;
    StoredArray sparse_values_;
    /// Each element that is replaced, and by which of the sparse values; sorted.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> sparse_places_;
};

}  // namespace rastrum::models::gltf
