#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace rastrum::detail {

using TemplateValue = std::pair<std::string_view, std::string>;

/// Replaces each {{name}} by its value. Values are not searched for further names.
[[nodiscard]] std::string fill_template(std::string_view text,
                                        std::initializer_list<TemplateValue> values);

}  // namespace rastrum::detail
