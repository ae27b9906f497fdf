// Includes point one way, as the last section of docs/architecture.md says.

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <optional>
#include <sstream>

#include "helpers/text_file.hpp"

namespace rastrum::test {
namespace {

namespace fs = std::filesystem;

const fs::path project{RASTRUM_SOURCE_FOLDER};

struct Layer {
    std::string_view folder;
    int level;  ///< a file may include its own layer and those of a lower level
};

// clang-format off
constexpr auto layers = std::to_array<Layer>({
    {"rasterizer/include/", 0},
    {"rasterizer/internal/", 1},
    {"rasterizer/src/files/", 2}, {"rasterizer/src/glsl/", 2},
    {"rasterizer/src/core/", 3}, {"rasterizer/src/image/", 3},
    {"rasterizer/src/stages/", 4}, {"rasterizer/src/sampling/", 4},
    {"rasterizer/src/recording/", 4}, {"rasterizer/src/comparison/", 4},
    {"rasterizer/src/reference/", 5}, {"rasterizer/src/tiled/", 5}, {"rasterizer/src/opengl/", 5},
    {"rasterizer/src/api/", 6},
    {"rasterizer/src/debug/", 7}, {"rasterizer/src/processor/", 7},
    {"shaders_cpp/", 8},
    {"samples/kit/", 9}, {"samples/examples/", 9}, {"samples/starter/", 9},
    {"samples/scenes/", 10}, {"samples/importer/", 10},
    {"samples/app/", 11},
});
// clang-format on

const Layer* layer_of(std::string_view file) {
    const auto* found = std::find_if(layers.begin(), layers.end(), [&](const Layer& layer) {
        return file.starts_with(layer.folder);
    });
    return found == layers.end() ? nullptr : found;
}

bool is_in(std::string_view file, std::initializer_list<std::string_view> folders) {
    return std::any_of(folders.begin(), folders.end(),
                       [&](std::string_view folder) { return file.starts_with(folder); });
}

/// Empty for what is in no collection of scenes.
std::string_view collection_of(std::string_view file) {
    constexpr std::string_view scenes = "samples/scenes/";
    return file.starts_with(scenes) ? file.substr(0, file.find('/', scenes.size())) : "";
}

/// Both are paths from the project's root.
bool may_include(std::string_view file, std::string_view header) {
    if (is_in(header, {"rasterizer/src/", "rasterizer/include/rastrum/detail/"}) &&
        !is_in(file, {"rasterizer/"})) {
        return false;
    }
    if (is_in(header, {"rasterizer/internal/"}) &&
        is_in(file, {"shaders_cpp/", "samples/scenes/", "samples/examples/", "samples/starter/"})) {
        return false;
    }
    const Layer* from = layer_of(file);
    const Layer* to = layer_of(header);
    if (from == nullptr || to == nullptr) return false;
    return from == to ? collection_of(file) == collection_of(header) : to->level < from->level;
}

std::vector<std::string> sources_in(std::initializer_list<const char*> folders) {
    std::vector<std::string> sources;
    for (const char* folder : folders) {
        for (fs::recursive_directory_iterator entry{project / folder}, end; entry != end; ++entry) {
            const fs::path& path = entry->path();
            if (path.filename() == "build") entry.disable_recursion_pending();  // the starter's
            if (path.extension() == ".cpp" || path.extension() == ".hpp") {
                sources.push_back(path.lexically_relative(project));
            }
        }
    }
    return sources;
}

/// Nothing for a header of another library.
std::optional<std::string> find_header(const fs::path& file, const std::string& name) {
    for (const fs::path& folder : {file.parent_path(),
                                   {"rasterizer/include"},
                                   {"rasterizer"},
                                   {"rasterizer/src"},
                                   {"shaders_cpp/include"},
                                   {"samples"},
                                   {"tests"}}) {
        if (fs::is_regular_file(project / folder / name)) return (folder / name).lexically_normal();
    }
    return std::nullopt;
}

std::vector<std::string> headers_included_by(const std::string& file) {
    std::vector<std::string> headers;
    std::istringstream lines{text_in(project / file)};
    for (std::string line; std::getline(lines >> std::ws, line);) {
        if (!line.starts_with("#include")) continue;
        const std::size_t start = line.find_first_of("<\"") + 1;
        const std::string name = line.substr(start, line.find_first_of(">\"", start) - start);
        if (const auto header = find_header(file, name)) headers.push_back(*header);
    }
    return headers;
}

TEST_CASE("the rule refuses an include upward, sideways or past the public API") {
    CHECK(may_include("rasterizer/src/tiled/a.cpp", "rasterizer/src/stages/b.hpp"));
    CHECK(may_include("samples/scenes/guide/a.cpp", "samples/scenes/guide/b.hpp"));
    CHECK_FALSE(may_include("rasterizer/src/stages/a.cpp", "rasterizer/src/tiled/b.hpp"));
    CHECK_FALSE(may_include("rasterizer/src/tiled/a.cpp", "rasterizer/src/reference/b.hpp"));
    CHECK_FALSE(may_include("samples/kit/a.cpp", "samples/scenes/guide/b.hpp"));
    CHECK_FALSE(may_include("samples/scenes/game/a.cpp", "samples/scenes/guide/b.hpp"));
    CHECK_FALSE(may_include("samples/scenes/game/a.cpp", "rasterizer/internal/b.hpp"));
    CHECK_FALSE(may_include("samples/app/a.cpp", "rasterizer/include/rastrum/detail/b.hpp"));
    CHECK_FALSE(may_include("samples/app/a.cpp", "tests/support/b.hpp"));
}

TEST_CASE("every include points down the layers") {
    int includes = 0;
    for (const std::string& file : sources_in({"rasterizer", "shaders_cpp", "samples"})) {
        REQUIRE_MESSAGE(layer_of(file) != nullptr, "give the folder of ", file, " a level");
        for (const std::string& header : headers_included_by(file)) {
            CHECK_MESSAGE(may_include(file, header), file, " must not include ", header);
            ++includes;
        }
    }
    CHECK(includes > 500);
}

TEST_CASE("no scene or stock shader asks which back end runs it") {
    for (const std::string& file : sources_in({"shaders_cpp", "samples/scenes"})) {
        const std::string text = text_in(project / file);
        for (const std::string word : {"Backend", "backend()", "Lanes", "Symbol"}) {
            CHECK_MESSAGE(text.find(word) == std::string::npos, file, " mentions ", word);
        }
    }
}

}  // namespace
}  // namespace rastrum::test
