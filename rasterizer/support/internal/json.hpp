#pragma once

#include <concepts>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <glm/vec4.hpp>

namespace rastrum {

/// A JSON value, held as its text. It is safe inside a <script> element.
class Json {
public:
    using Member = std::pair<std::string_view, Json>;

    Json() = default;
    Json(bool value) : text_(value ? "true" : "false") {}
    template <std::integral Integer> Json(Integer value) : text_(std::to_string(value)) {}
    /// JSON has no number for NaN and the infinities: they become "NaN", "Infinity", "-Infinity".
    Json(float value);
    Json(double value);
    Json(std::string_view text);
    Json(const std::string& text) : Json(std::string_view{text}) {}
    Json(const char* text) : Json(std::string_view{text}) {}

    template <class Value>
    Json(const std::optional<Value>& value) : Json(value ? Json(*value) : Json()) {}
    template <class Value>
    Json(const std::vector<Value>& values) : Json(array({values.begin(), values.end()})) {}
    template <glm::length_t Size, class Number> Json(const glm::vec<Size, Number>& vector) {
        std::vector<Json> components;
        components.reserve(Size);
        for (glm::length_t index = 0; index < Size; ++index) components.emplace_back(vector[index]);
        *this = array(components);
    }

    [[nodiscard]] static Json object(const std::vector<Member>& members);
    [[nodiscard]] static Json array(const std::vector<Json>& elements);
    template <class Items, class Convert>
    [[nodiscard]] static Json array(const Items& items, const Convert& convert) {
        std::vector<Json> elements;
        elements.reserve(items.size());
        for (const auto& item : items) elements.push_back(convert(item));
        return array(elements);
    }

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_ = "null";
};

}  // namespace rastrum
