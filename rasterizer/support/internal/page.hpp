#pragma once

#include <string>

namespace rastrum {

/// An HTML page in the look that Rastrum's reports share. It needs no network.
struct Page {
    std::string title = {};     ///< plain text
    std::string subtitle = {};  ///< plain text
    std::string body = {};      ///< HTML: pass text from users through html_escaped
    std::string style = {};     ///< CSS, after the shared stylesheet
    std::string script = {};    ///< JavaScript, run once the body is there
};

[[nodiscard]] std::string html_page(const Page& page);

}  // namespace rastrum
