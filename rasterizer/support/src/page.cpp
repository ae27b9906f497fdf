#include <internal/page.hpp>

#include <internal/escape.hpp>

#include <internal/fill_template.hpp>
#include "embedded/page.css.hpp"
#include "embedded/page.html.hpp"

namespace rastrum {

std::string detail::fill_template(std::string_view text,
                                  std::initializer_list<TemplateValue> values) {
    std::string result;
    for (std::size_t open = text.find("{{"); open != text.npos; open = text.find("{{")) {
        const std::size_t close = text.find("}}", open);
        if (close == text.npos) break;
        result += text.substr(0, open);
        for (const auto& [name, value] : values) {
            if (name == text.substr(open + 2, close - open - 2)) result += value;
        }
        text.remove_prefix(close + 2);
    }
    return result += text;
}

std::string html_page(const Page& page) {
    return detail::fill_template(embedded::page_html,
                                 {{"title", html_escaped(page.title)},
                                  {"subtitle", html_escaped(page.subtitle)},
                                  {"style", std::string{embedded::page_css} + page.style},
                                  {"body", page.body},
                                  {"script", page.script}});
}

}  // namespace rastrum
