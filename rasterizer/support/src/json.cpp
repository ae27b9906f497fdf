#include <internal/json.hpp>

#include <cmath>
#include <internal/escape.hpp>
#include <internal/number_text.hpp>
#include <internal/words.hpp>

namespace rastrum {

Json::Json(float value) {
    if (std::isfinite(value)) {
        text_ = exact_text(value);
    } else {
        text_ = json_quoted(std::isnan(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity");
    }
}

Json::Json(double value)
    : text_(std::isfinite(value) ? to_text(value) : Json(static_cast<float>(value)).text_) {}

Json::Json(std::string_view text) : text_(json_quoted(text)) {}

Json Json::object(const std::vector<Member>& members) {
    Json result;
    result.text_ = "{";
    for (const auto& [key, value] : members) {
        if (result.text_.size() > 1) result.text_ += ", ";
        result.text_.append(json_quoted(key)).append(": ").append(value.text_);
    }
    result.text_ += '}';
    return result;
}

Json Json::array(const std::vector<Json>& elements) {
    Json result;
    result.text_ = "[";
    for (const Json& element : elements) {
        if (result.text_.size() > 1) result.text_ += element.text_.starts_with('{') ? ",\n" : ", ";
        result.text_ += element.text_;
    }
    result.text_ += ']';
    return result;
}

}  // namespace rastrum
