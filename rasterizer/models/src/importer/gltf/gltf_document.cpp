#include "importer/gltf/gltf_document.hpp"

#include <algorithm>
#include <cmath>
#include <internal/find_file.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "importer/budget.hpp"
#include "importer/little_endian.hpp"

namespace rastrum::models::importer {
namespace {

struct ComponentType {
    int code;
    std::size_t size;
    double full_scale;  ///< what a normalized 1 is stored as
    double (*read)(std::string_view, std::size_t);
};

template <class Number> constexpr ComponentType component_of(int code) {
    const auto read = [](std::string_view bytes, std::size_t offset) {
        return static_cast<double>(little_endian<Number>(bytes, offset));
    };
    return {code, sizeof(Number),
            std::is_integral_v<Number> ? std::numeric_limits<Number>::max() : 1.0, read};
}

ComponentType component_type_of(int code) {
    for (const ComponentType& type :
         {component_of<std::int8_t>(5120), component_of<std::uint8_t>(5121),
          component_of<std::int16_t>(5122), component_of<std::uint16_t>(5123),
          component_of<std::uint32_t>(5125), component_of<float>(5126)}) {
        if (type.code == code) return type;
    }
    throw Error(std::to_string(code) + " is not a component type");
}

std::size_t width_of(const std::string& type) {
    static const std::map<std::string, std::size_t> widths{
        {"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}, {"MAT4", 16}};
    if (!widths.contains(type)) throw Error("an accessor has the type " + cited(type));
    return widths.at(type);
}

std::string from_base64(std::string_view text) {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    unsigned bits = 0;
    int count = 0;
    for (const char character : text.substr(0, text.find('='))) {
        const std::size_t digit = digits.find(character);
        if (digit == std::string_view::npos) throw Error("a data URI is not valid base64");
        bits = bits << 6 | static_cast<unsigned>(digit);
        if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
    }
    return bytes;
}

/// glTF allows 1.0 for an index, and scripts write null for what they mean to leave out.
void tidy_json(Json& value) {
    if (value.is_number_float()) {
        const double number = value;
        if (number >= 0 && number < 1e15 && number == std::floor(number)) {
            value = static_cast<std::uint64_t>(number);
        }
    }
    if (!value.is_structured()) return;
    for (auto child = value.begin(); child != value.end();) {
        tidy_json(*child);
        child = value.is_object() && child->is_null() ? value.erase(child) : std::next(child);
    }
}

/// The JSON and the binary chunk of a GLB file.
std::pair<std::string_view, std::string_view> glb_chunks(std::string_view bytes) {
    constexpr std::size_t header_size = 12;
    constexpr std::size_t chunk_header_size = 8;
    check_stated_length(header_size + chunk_header_size, bytes.size());
    const bool has_binary_chunk = little_endian<std::uint32_t>(bytes, 4) != 1;  // from version 2
    if (has_binary_chunk) check_stated_length(little_endian<std::uint32_t>(bytes, 8), bytes.size());

    std::array<std::string_view, 2> chunks;
    std::size_t offset = header_size;
    const std::size_t count = has_binary_chunk ? 2 : 1;
    for (std::size_t i = 0; i < count && offset + chunk_header_size <= bytes.size(); ++i) {
        const std::size_t length = little_endian<std::uint32_t>(bytes, offset);
        offset += chunk_header_size;
        check_stated_length(offset + length, bytes.size());
        chunks[i] = bytes.substr(offset, length);
        offset += (length + 3) / 4 * 4;
    }
    return {chunks[0], chunks[1]};
}

}  // namespace

const Json& member(const Json& object, std::initializer_list<const char*> keys) {
    static const Json nothing = Json::object();
    const Json* place = &object;
    for (const char* key : keys) place = place->contains(key) ? &(*place)[key] : &nothing;
    return *place;
}

GltfDocument::GltfDocument(std::string_view bytes, std::filesystem::path folder)
    : folder_(std::move(folder)) {
    if (bytes.starts_with("glTF")) std::tie(bytes, glb_chunk_) = glb_chunks(bytes);
    const std::string text = normalize_text(bytes);
    check_json_nesting(text);
    json_ = Json::parse(text, nullptr, true, /*ignore_comments=*/true);
    tidy_json(json_);
    if (!json_.contains("asset")) throw Error("it is JSON, but not glTF: 'asset' is missing");
}

bool GltfDocument::is_version_1() const {
    return json_.contains("meshes") && json_["meshes"].is_object();
}

const Json& GltfDocument::item(const char* array, const Json& index) const {
    const Json& items = member(json_, {array});
    if (!items.is_array() || !index.is_number_unsigned() ||
        index.get<std::size_t>() >= items.size()) {
        throw Error("index " + printable(index.dump(), 20) + " is out of range of '" + array + "'");
    }
    return items[index.get<std::size_t>()];
}

std::string GltfDocument::contents(const std::string& uri) const {
    if (uri.starts_with("data:")) {
        return from_base64(std::string_view(uri).substr(uri.find(',') + 1));
    }
    const std::optional<std::filesystem::path> path = find_file(folder_, uri);
    if (!path) throw Error("the file " + cited(uri) + " that it needs is not beside it");
    return std::string(as_text(read_budgeted(*path)));
}

std::string_view GltfDocument::buffer(const Json& index) {
    const Json& description = item("buffers", index);
    const bool has_uri = description.contains("uri");
    if (has_uri && !buffers_.contains(index)) buffers_[index] = contents(description["uri"]);
    const std::string& bytes = has_uri ? buffers_[index] : glb_chunk_;
    const std::size_t length = description.value("byteLength", std::size_t{0});
    if (bytes.size() < length) {
        const std::string uri = description.value("uri", "data:");
        throw Error("its buffer " + (uri.starts_with("data:") ? index.dump() : cited(uri)) +
                    " is cut short: it has " + std::to_string(bytes.size()) + " of " +
                    std::to_string(length) + " bytes");
    }
    return bytes;
}

std::string_view GltfDocument::buffer_view(const Json& index) {
    const Json& view = item("bufferViews", index);
    const std::string_view bytes = buffer(view.at("buffer"));
    const std::size_t offset = view.value("byteOffset", std::size_t{0});
    const std::size_t length = view.at("byteLength");
    if (offset > bytes.size() || length > bytes.size() - offset) {
        throw Error("buffer view " + index.dump() + " reaches past the end of its buffer");
    }
    return bytes.substr(offset, length);
}

std::vector<double> GltfDocument::unpack(const Json& source, int component_type, std::size_t count,
                                         std::size_t width) {
    const ComponentType type = component_type_of(component_type);
    const Json& view = source.at("bufferView");
    const std::string_view bytes = buffer_view(view);
    const std::size_t offset = source.value("byteOffset", std::size_t{0});
    const std::size_t stride =
        std::max(item("bufferViews", view).value("byteStride", std::size_t{0}), width * type.size);
    if (count > 0 && (std::max(offset, stride) > bytes.size() + 256 ||
                      offset + (count - 1) * stride + width * type.size > bytes.size())) {
        throw Error("an accessor reaches past the end of buffer view " + view.dump());
    }
    std::vector<double> values(count * width);
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = type.read(bytes, offset + i / width * stride + i % width * type.size);
    }
    return values;
}

std::vector<double> GltfDocument::numbers(const Json& index) {
    const Json& accessor = item("accessors", index);
    const int type = accessor.at("componentType");
    const std::size_t width = width_of(accessor.at("type"));
    const std::size_t count = accessor.at("count");
    ModelLimit{model_limits::vertices.most, "elements in an accessor"}.check(count);

    std::vector<double> values = accessor.contains("bufferView")
                                     ? unpack(accessor, type, count, width)
                                     : std::vector<double>(count * width);
    if (accessor.contains("sparse")) {
        const Json& sparse = accessor["sparse"];
        const std::size_t changes = std::min(sparse.at("count").get<std::size_t>(), count);
        const Json& indices = sparse.at("indices");
        const std::vector<double> places = unpack(indices, indices.at("componentType"), changes, 1);
        const std::vector<double> changed = unpack(sparse.at("values"), type, changes, width);
        for (std::size_t i = 0; i < changes; ++i) {
            if (!(places[i] >= 0 && places[i] < static_cast<double>(count))) {
                throw Error("a sparse index of accessor " + index.dump() + " is out of range");
            }
            std::copy_n(&changed[i * width], width,
                        &values[static_cast<std::size_t>(places[i]) * width]);
        }
    }
    if (accessor.value("normalized", false)) {
        const double full_scale = component_type_of(type).full_scale;
        for (double& value : values) {
            value = full_scale > 1 ? std::max(value / full_scale, -1.0) : value;
        }
    }
    return values;
}

std::vector<float> GltfDocument::floats(const Json& index) {
    const std::vector<double> values = numbers(index);
    return {values.begin(), values.end()};
}

}  // namespace rastrum::models::importer
