#include "plain/ply_reader.hpp"

#include <algorithm>
#include <bit>
#include <internal/encodings.hpp>
#include <internal/text_file.hpp>
#include <map>
#include <rastrum/error.hpp>

#include "model_limits.hpp"

namespace rastrum::models {
namespace {

/// The length of the header if binary data follows it, and otherwise 0.
std::size_t binary_header_length(std::string_view bytes) {
    const std::string lower = lower_case(bytes);
    const std::size_t mark = lower.find("end_header");
    const std::string_view header = std::string_view(lower).substr(0, mark);
    bool is_binary = false;
    for (std::size_t at = 0; (at = header.find("binary_", at + 1)) != std::string_view::npos;) {
        is_binary |=
            header.substr(0, header.find_last_not_of(" \t", at - 1) + 1).ends_with("format");
    }
    if (mark == std::string_view::npos || !is_binary) return 0;
    // The data may itself start with a line feed, so the first line shows how lines end.
    const std::size_t first_end = header.find_first_of("\r\n");
    const bool has_pairs =
        first_end != std::string_view::npos && header.substr(first_end).starts_with("\r\n");
    const std::size_t end = std::min(bytes.find_first_of("\r\n", mark), bytes.size());
    return std::min(end + (has_pairs && bytes.substr(end).starts_with("\r\n") ? 2 : 1),
                    bytes.size());
}

/// All of a text file, or the header of a binary one.
Statements text_of(FileWindow& file) {
    constexpr std::size_t longest_header = 1 << 18;
    const std::string_view start = file.peek(longest_header);
    const std::size_t length = binary_header_length(start);
    if (length == 0) return {file, Statements::Syntax::plain};
    file.skip(length);
    return {normalize_text(start.substr(0, length)), Statements::Syntax::plain};
}

[[noreturn]] void fail_inside(const PlyReader::Element& element) {
    throw Error("it is cut short: its header promises " + std::to_string(element.count) + " of " +
                cited(element.name));
}

}  // namespace

std::optional<std::size_t> PlyReader::Element::find(
    std::initializer_list<std::string_view> names) const {
    for (const std::string_view wanted : names) {
        for (std::size_t i = 0; i < properties.size(); ++i) {
            if (properties[i].name == wanted) return i;
        }
    }
    return std::nullopt;
}

PlyReader::PlyReader(const std::filesystem::path& path)
    : file_(path), file_size_(file_.left()), lines_(text_of(file_)) {
    if (!lines_.next_line() || lines_.keyword() != "ply") {
        throw Error("it does not start with 'ply'");
    }
    while (true) {
        if (!lines_.next_line()) throw Error("it is cut short: 'end_header' is missing");
        const std::string keyword = lines_.keyword();
        if (keyword == "end_header") break;
        read_header_line(keyword);
    }
    is_text_ = format_ == "ascii";
    is_big_endian_ = format_ == "binary_big_endian";
    if (!is_text_ && !is_big_endian_ && format_ != "binary_little_endian") {
        throw Error("its format " + cited(format_) + " is not one of PLY's");
    }
}

void PlyReader::read_header_line(const std::string& keyword) {
    if (keyword == "format") {
        format_ = lines_.keyword();
    } else if (keyword == "comment") {
        if (lines_.keyword() == "texturefile") texture_files_.emplace_back(lines_.name());
    } else if (keyword == "element") {
        const std::string name = lines_.keyword();
        const std::optional<std::int64_t> count = parse_integer(lines_.word());
        if (!count || *count < 0) lines_.fail("an element has no count");
        (name == "vertex" ? model_limits::vertices : model_limits::primitives).check(*count);
        elements_.push_back({name, static_cast<std::size_t>(*count)});
    } else if (keyword == "property") {
        if (elements_.empty()) lines_.fail("a property comes before any element");
        std::string type = lines_.keyword();
        std::optional<Type> count_type;
        if (type == "list") {
            count_type = read_type(lines_.keyword());
            type = lines_.keyword();
        }
        elements_.back().properties.push_back({lines_.keyword(), read_type(type), count_type});
    } else if (keyword.find("element") != std::string::npos ||
               keyword.find("property") != std::string::npos) {
        // Other lines are remarks, but to skip this one would shift all the data.
        lines_.fail(cited(keyword) + " is not a keyword");
    }
}

PlyReader::Type PlyReader::read_type(const std::string& name) const {
    static const std::map<std::string, Type> types{{"char", {1, false, true}},
                                                   {"int8", {1, false, true}},
                                                   {"uchar", {1}},
                                                   {"uint8", {1}},
                                                   {"short", {2, false, true}},
                                                   {"int16", {2, false, true}},
                                                   {"ushort", {2}},
                                                   {"uint16", {2}},
                                                   {"int", {4, false, true}},
                                                   {"int32", {4, false, true}},
                                                   {"uint", {4}},
                                                   {"uint32", {4}},
                                                   {"int64", {8, false, true}},
                                                   {"uint64", {8}},
                                                   {"float", {4, true}},
                                                   {"float32", {4, true}},
                                                   {"double", {8, true}},
                                                   {"float64", {8, true}}};
    if (!types.contains(name)) lines_.fail(cited(name) + " is not a type");
    return types.at(name);
}

double PlyReader::read_value(const Type& type, const Element& element) {
    if (is_text_) {
        if (lines_.peek().empty() && !lines_.next_line()) fail_inside(element);
        return lines_.number();
    }
    const std::string_view bytes = file_.peek(type.size);
    if (bytes.size() < type.size) fail_inside(element);
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < type.size; ++i) {
        bits =
            bits << 8 | static_cast<unsigned char>(bytes[is_big_endian_ ? i : type.size - 1 - i]);
    }
    file_.skip(type.size);
    if (type.is_float) {
        return type.size == 8 ? std::bit_cast<double>(bits)
                              : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    }
    if (!type.is_signed) return static_cast<double>(bits);
    const std::size_t unused_bits = 64 - 8 * type.size;
    return static_cast<double>(static_cast<std::int64_t>(bits << unused_bits) >> unused_bits);
}

void PlyReader::read(const Element& element, const std::function<void(const Record&)>& take) {
    if (element.properties.empty()) return;
    Record record(element.properties.size());
    for (std::size_t n = 0; n < element.count; ++n) {
        // Each record of a text file starts a line, so words past the last property are dropped.
        if (is_text_ && !lines_.next_line()) fail_inside(element);
        for (std::size_t i = 0; i < record.size(); ++i) {
            const Property& property = element.properties[i];
            record[i].clear();
            if (property.count_type && is_text_ && lines_.peek().empty()) continue;
            const double count =
                property.count_type ? read_value(*property.count_type, element) : 1;
            while (static_cast<double>(record[i].size()) < count) {
                record[i].push_back(read_value(property.type, element));
            }
        }
        take(record);
    }
}

}  // namespace rastrum::models
