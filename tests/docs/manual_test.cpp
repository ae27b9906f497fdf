// The manual cannot drift from the code: its C++ is quoted from files that are compiled.

#include <doctest/doctest.h>

#include <algorithm>
#include <cctype>
#include <sstream>

#include "helpers/text_file.hpp"

namespace rastrum::test {
namespace {

namespace fs = std::filesystem;

const fs::path project{RASTRUM_SOURCE_FOLDER};

std::vector<fs::path> manual_pages() {
    std::vector<fs::path> pages;
    for (const fs::path& folder : {project, project / "docs", project / "samples/starter"}) {
        for (const fs::path& file : fs::directory_iterator{folder}) {
            if (file.extension() == ".md") pages.push_back(file);
        }
    }
    return pages;
}

/// Each line that is not blank, without its indentation and between two line feeds.
std::string unindented(const std::string& text) {
    std::string result = "\n";
    std::istringstream lines{text};
    for (std::string line; std::getline(lines >> std::ws, line);) result += line + '\n';
    return result;
}

std::vector<std::string> unindented_sources() {
    std::vector<std::string> sources;
    for (const char* folder : {"rasterizer", "shaders_cpp", "samples", "program", "tests"}) {
        for (const fs::path& file : fs::recursive_directory_iterator{project / folder}) {
            if (file.extension() == ".cpp" || file.extension() == ".hpp") {
                sources.push_back(unindented(text_in(file)));
            }
        }
    }
    return sources;
}

/// The pieces of the text that lie between an opening and the next closing.
std::vector<std::string> between(const std::string& text, const std::string& opening,
                                 const std::string& closing) {
    std::vector<std::string> pieces;
    for (auto start = text.find(opening); start != text.npos; start = text.find(opening, start)) {
        start += opening.size();
        pieces.push_back(text.substr(start, text.find(closing, start) - start));
    }
    return pieces;
}

/// Both are unindented. The line "// ..." in an excerpt stands for any lines.
bool is_excerpt(std::string_view excerpt, std::string_view source) {
    constexpr std::string_view gap = "// ...\n";
    while (true) {
        const std::size_t cut = excerpt.find(std::string{"\n"} += gap);
        const std::string_view piece = excerpt.substr(0, cut == excerpt.npos ? cut : cut + 1);
        const std::size_t found = source.find(piece);
        if (found == source.npos) return false;
        if (cut == excerpt.npos) return true;
        source.remove_prefix(found + piece.size() - 1);
        excerpt.remove_prefix(cut + gap.size());
    }
}

TEST_CASE("an excerpt is whole lines in their order, with marked gaps") {
    const std::string source = unindented("int a;\n\n  int b;\nint c;\n");
    CHECK(is_excerpt(unindented("    int a;\nint b;"), source));
    CHECK(is_excerpt(unindented("int a;\n// ...\nint c;"), source));
    CHECK_FALSE(is_excerpt(unindented("int a;\nint c;"), source));
    CHECK_FALSE(is_excerpt(unindented("int c;\n// ...\nint a;"), source));
    CHECK_FALSE(is_excerpt(unindented("int a"), source));
}

TEST_CASE("every C++ block in the manual is an excerpt of a source file") {
    const std::vector<std::string> sources = unindented_sources();
    int blocks = 0;
    for (const fs::path& page : manual_pages()) {
        for (const std::string& block : between(text_in(page), "```cpp\n", "```")) {
            const std::string excerpt = unindented(block);
            const bool found = std::any_of(sources.begin(), sources.end(), [&](const auto& source) {
                return is_excerpt(excerpt, source);
            });
            CHECK_MESSAGE(found, "no source file has this block of ", page.string(), ":\n", block);
            ++blocks;
        }
    }
    CHECK(blocks > 0);
}

/// What follows '#' in a link to each of a page's headings.
std::vector<std::string> anchors_in(const fs::path& page) {
    std::vector<std::string> anchors;
    for (const std::string& heading : between(text_in(page), "# ", "\n")) {
        std::string& anchor = anchors.emplace_back();
        for (const unsigned char letter : heading) {
            if (letter == ' ' || letter == '-') anchor += '-';
            if (std::isalnum(letter) || letter == '_') {
                anchor += static_cast<char>(std::tolower(letter));
            }
        }
    }
    return anchors;
}

TEST_CASE("every link in the manual to a file or heading of the project leads somewhere") {
    for (const fs::path& page : manual_pages()) {
        std::string prose = text_in(page);
        for (const std::string& code : between(prose, "```cpp\n", "```")) {
            prose.erase(prose.find(code), code.size());  // a lambda looks like a link
        }
        for (const std::string& link : between(prose, "](", ")")) {
            if (link.find_first_of(": ") != link.npos) continue;
            INFO(page.string(), " links to ", link);
            const std::size_t mark = link.find('#');
            const fs::path target = mark == 0 ? page : page.parent_path() / link.substr(0, mark);
            CHECK(fs::exists(target));
            if (mark == link.npos) continue;
            CHECK(std::ranges::count(anchors_in(target), link.substr(mark + 1)) > 0);
        }
    }
}

}  // namespace
}  // namespace rastrum::test
