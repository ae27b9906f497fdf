#include "gltf/accessor.hpp"

#include <bit>
#include <cstring>
#include <internal/text_file.hpp>
#include <limits>

#include "model_limits.hpp"

namespace rastrum::models::gltf {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr ModelLimit accessor_elements{model_limits::vertices.most, "elements in an accessor"};

/// Calls `action` with a zero of the component's type.
template <class Action> auto with_type_of(Component component, const Action& action) {
    switch (component) {
        case Component::int8: return action(std::int8_t{});
        case Component::uint8: return action(std::uint8_t{});
        case Component::int16: return action(std::int16_t{});
        case Component::uint16: return action(std::uint16_t{});
        case Component::int32: return action(std::int32_t{});
        case Component::uint32: return action(std::uint32_t{});
        default: return action(float{});
    }
}

std::size_t element_size(const StoredArray& array) {
    return array.width * with_type_of(array.component, [](auto zero) { return sizeof zero; });
}

Component component_in(const JsonField& field) {
    const auto component = static_cast<Component>(field.integer());
    if (component < Component::int8 || component > Component::float32) {
        field.fail_type("from 5120 to 5126");
    }
    return component;
}

std::size_t width_in(const JsonField& field) {
    static const std::map<std::string, std::size_t> widths{
        {"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}, {"MAT4", 16}};
    const auto found = widths.find(field.text());
    if (found == widths.end()) field.fail_type("SCALAR, VEC2, VEC3, VEC4 or MAT4");
    return found->second;
}

/// Gives the array the bytes that an object's `bufferView` and `byteOffset` refer to.
StoredArray located(StoredArray array, Document& document, const JsonField& object) {
    const JsonField index = object.member("bufferView");
    const JsonField view = document.item("bufferViews", index);
    const ByteRange bytes = document.view(index);
    const std::size_t offset = object.member("byteOffset").natural_or(0);
    if (array.count == 0) return array;

    constexpr std::size_t longest_stride = 4096;  // the specification's 252 is not always kept
    const JsonField stride = view.member("byteStride");
    if (stride.natural_or(0) > longest_stride) stride.fail_type("at most 252");
    array.stride = std::max(stride.natural_or(0), element_size(array));
    const std::size_t length = (array.count - 1) * array.stride + element_size(array);
    if (!bytes.holds(offset, length)) object.fail("reaches past the end of " + view.path());
    array.bytes = bytes.part(offset, length);
    return array;
}

std::vector<double> unpack(const StoredArray& array, Run run) {
    std::vector<double> numbers(run.count * array.width);
    if (array.bytes.size() == 0 || run.count == 0) return numbers;
    const std::size_t length = (run.count - 1) * array.stride + element_size(array);
    const std::string bytes = array.bytes.part(run.first * array.stride, length).read();

    with_type_of(array.component, [&]<class Stored>(Stored stored) {
        double* number = numbers.data();
        for (std::size_t at = 0; at < length; at += array.stride) {
            for (std::size_t i = 0; i < array.width; ++i) {
                std::memcpy(&stored, &bytes[at + i * sizeof stored], sizeof stored);
                *number++ = stored;
            }
        }
        if (!array.normalized || !std::is_integral_v<Stored>) return;
        constexpr double one = std::numeric_limits<Stored>::max();
        for (double& fraction : numbers) fraction = std::max(fraction / one, -1.0);
    });
    return numbers;
}

}  // namespace

Accessor::Accessor(Document& document, const JsonField& index,
                   const std::optional<StoredArray>& decompressed)
    : document_(&document), index_(index) {
    const JsonField source = document.item("accessors", index);
    array_ = {.component = component_in(source.member("componentType")),
              .width = width_in(source.member("type")),
              .count = source.member("count").natural(),
              .normalized = source.member("normalized").boolean_or(false)};
    accessor_elements.check(array_.count);
    if (source.member("sparse")) read_sparse(source.member("sparse"));
    if (decompressed) {
        if (!sparse_places_.empty() && decompressed->width != width()) {
            fail("does not fit its compressed data");
        }
        const bool normalized = array_.normalized && decompressed->component != Component::uint32;
        array_ = *decompressed;
        array_.normalized |= normalized;
    } else if (source.member("bufferView")) {
        array_ = located(array_, document, source);
    }
}

void Accessor::read_sparse(const JsonField& sparse) {
    const JsonField indices = sparse.member("indices");
    sparse_values_ = array_;
    sparse_values_.count = std::min(sparse.member("count").natural(), count());
    sparse_values_ = located(sparse_values_, *document_, sparse.member("values"));
    const StoredArray places = located(
        {.component = component_in(indices.member("componentType")), .count = sparse_values_.count},
        *document_, indices);

    document_->spend(places.count, (2 + width()) * sizeof(double));
    for (const double place : unpack(places, {0, places.count})) {
        if (!(place >= 0 && place < static_cast<double>(count()))) {
            indices.fail("holds an index that is out of range");
        }
        sparse_places_.emplace_back(static_cast<std::uint32_t>(place),
                                    static_cast<std::uint32_t>(sparse_places_.size()));
    }
    std::sort(sparse_places_.begin(), sparse_places_.end());
}

Accessor& Accessor::require_width(std::size_t least, std::size_t most) {
    if (width() >= least && width() <= most) return *this;
    fail("has " + std::to_string(width()) + " numbers in an element instead of " +
         std::to_string(width() < least ? least : most));
}

Accessor& Accessor::normalize() {
    array_.normalized = sparse_values_.normalized = true;
    return *this;
}

void Accessor::visit(Run run, const std::function<void(std::span<const double>)>& use) const {
    constexpr std::size_t bytes_at_a_time = 1 << 17;
    const std::size_t step = bytes_at_a_time / std::max(array_.stride, element_size(array_)) + 1;
    const std::vector<double> replacements = unpack(sparse_values_, {0, sparse_values_.count});
    auto place = std::partition_point(sparse_places_.begin(), sparse_places_.end(),
                                      [&](const auto& each) { return each.first < run.first; });

    for (std::size_t done = 0; done < run.count; done += step) {
        const Run piece{run.first + done, std::min(step, run.count - done)};
        std::vector<double> numbers = unpack(array_, piece);
        for (; place != sparse_places_.end() && place->first < piece.first + piece.count; ++place) {
            std::copy_n(&replacements[place->second * width()], width(),
                        &numbers[(place->first - piece.first) * width()]);
        }
        use(numbers);
    }
}

std::vector<float> Accessor::floats() const {
    document_->spend(count(), width() * sizeof(float));
    std::vector<float> result;
    result.reserve(count() * width());
    visit(all(), [&](std::span<const double> numbers) {
        for (const double number : numbers) result.push_back(static_cast<float>(number));
    });
    return result;
}

void Accessor::fail(const std::string& problem) const {
    index_.fail("refers to accessors[" + std::to_string(index_.natural()) + "], which " + problem);
}

}  // namespace rastrum::models::gltf
