#include "plain/xml_tags.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "model_limits.hpp"
#include "plain/statements.hpp"

namespace rastrum::models {

XmlTags::XmlTags(std::string bytes)
    : whole_(bytes.substr(0, 8).find('\0') == std::string::npos ? std::move(bytes)
                                                                : normalize_text(bytes)),
      rest_(whole_) {}

bool XmlTags::next() {
    for (std::size_t at = 0; (at = rest_.find('<')) != std::string_view::npos;) {
        rest_.remove_prefix(at + 1);
        if (rest_.starts_with("!--")) {
            take_through("-->");
        } else if (rest_.starts_with("![CDATA[")) {
            take_through("]]>");
        } else if (rest_.starts_with('?') || rest_.starts_with('!')) {
            take_through(">");
        } else if (rest_.starts_with('/')) {
            take_through(">");
            if (!open_.empty()) open_.pop_back();
        } else {
            read_start_tag();
            return true;
        }
    }
    if (!open_.empty()) throw Error("it is cut short: " + cited(open_.back()) + " is never closed");
    return false;
}

void XmlTags::read_start_tag() {
    parent_ = open_.empty() ? "" : open_.back();
    name_ = take_name();
    attributes_.clear();
    for (std::string_view attribute = take_name(); !attribute.empty(); attribute = take_name()) {
        take_through("=");
        rest_ = trimmed(rest_);
        const std::string_view quote = rest_.substr(0, 1);
        if (quote != "\"" && quote != "'") refuse(attribute, "in quotes");
        rest_.remove_prefix(1);
        attributes_.emplace_back(attribute, trimmed(take_through(quote)));
    }
    if (!take_through(">").ends_with('/')) open_.push_back(name_);
    ModelLimit{model_limits::node_depth.most, "levels of elements"}.check(open_.size());
}

std::string_view XmlTags::take_name() {
    rest_ = trimmed(rest_);
    std::size_t start = 0;
    std::size_t end = 0;
    for (; end < rest_.size(); ++end) {
        const auto character = static_cast<unsigned char>(rest_[end]);
        if (character <= ' ' || character == '=' || character == '/' || character == '>') break;
        if (character == ':') start = end + 1;
    }
    const std::string_view name = rest_.substr(start, end - start);
    rest_.remove_prefix(end);
    return name;
}

std::string_view XmlTags::take_through(std::string_view end) {
    const std::size_t at = rest_.find(end);
    if (at == std::string_view::npos) throw Error("it is cut short inside a tag");
    const std::string_view taken = rest_.substr(0, at);
    rest_.remove_prefix(at + end.size());
    return taken;
}

std::optional<std::string_view> XmlTags::find(std::string_view attribute) const {
    for (const auto& [name, value] : attributes_) {
        if (name == attribute) return value;
    }
    return std::nullopt;
}

std::string XmlTags::text(std::string_view attribute) const {
    constexpr std::array<std::pair<std::string_view, char>, 5> entities{
        {{"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&apos;", '\''}}};
    std::string result;
    for (std::string_view rest = find(attribute).value_or(""); !rest.empty();) {
        const auto* entity = std::find_if(entities.begin(), entities.end(), [&](const auto& known) {
            return rest.starts_with(known.first);
        });
        result += entity == entities.end() ? rest[0] : entity->second;
        rest.remove_prefix(entity == entities.end() ? 1 : entity->first.size());
    }
    return result;
}

double XmlTags::number(std::string_view attribute) const {
    const std::optional<double> number = parse_number(find(attribute).value_or(""));
    if (!number || !std::isfinite(*number)) refuse(attribute, "a finite number");
    return *number;
}

int XmlTags::index(std::string_view attribute, std::optional<int> otherwise) const {
    const std::string_view stated = find(attribute).value_or("");
    if (stated.empty() && otherwise) return *otherwise;
    const std::int64_t index = parse_integer(stated).value_or(-1);
    if (index < 0 || index > std::numeric_limits<int>::max()) {
        refuse(attribute, "a whole number from 0");
    }
    return static_cast<int>(index);
}

void XmlTags::refuse(std::string_view attribute, std::string_view rule) const {
    throw Error(cited(attribute) + " of a " + cited(name_) + " is " + cited(text(attribute)) +
                "; it must be " + std::string(rule));
}

}  // namespace rastrum::models
