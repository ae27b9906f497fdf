#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum::models {

/// Walks through the start tags of an XML document whose content is all in attributes. Names lose
/// their prefixes.
class XmlTags {
public:
    explicit XmlTags(std::string bytes);
    XmlTags(const XmlTags&) = delete;
    XmlTags& operator=(const XmlTags&) = delete;

    /// False at the end; an element that is never closed is an Error.
    bool next();

    [[nodiscard]] std::string_view name() const { return name_; }
    /// Of the element that holds this one.
    [[nodiscard]] std::string_view parent() const { return parent_; }

    /// Without the blanks around it, and with entities as they stand.
    [[nodiscard]] std::optional<std::string_view> find(std::string_view attribute) const;
    /// Empty if it is absent.
    [[nodiscard]] std::string text(std::string_view attribute) const;
    /// An Error unless it is there and finite.
    [[nodiscard]] double number(std::string_view attribute) const;
    /// A whole number from 0. Without `otherwise`, it must be there.
    [[nodiscard]] int index(std::string_view attribute, std::optional<int> otherwise = {}) const;

    [[noreturn]] void refuse(std::string_view attribute, std::string_view rule) const;

private:
    std::string_view take_through(std::string_view end);
    std::string_view take_name();
    void read_start_tag();

    std::string whole_;
    std::string_view rest_;
    std::string_view name_;
    std::string_view parent_;
    std::vector<std::string_view> open_;
    std::vector<std::pair<std::string_view, std::string_view>> attributes_;
};

}  // namespace rastrum::models
