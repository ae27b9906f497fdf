#include "internal/launcher.hpp"

#include <charconv>

namespace rastrum::launcher {

Message& Message::set(const std::string& name, std::string_view text) {
    fields_[name] = text;
    return *this;
}

Message& Message::set(const std::string& name, std::optional<int> number) {
    return number ? set(name, std::to_string(*number)) : *this;
}

std::string_view Message::text(const std::string& name) const {
    const auto found = fields_.find(name);
    return found != fields_.end() ? found->second : std::string_view{};
}

std::optional<int> Message::number(const std::string& name) const {
    const std::string_view digits = text(name);
    int value = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return result.ec == std::errc{} ? std::optional{value} : std::nullopt;
}

}  // namespace rastrum::launcher
