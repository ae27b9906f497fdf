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
/// A file belongs to the first that it lies in.
constexpr auto layers = std::to_array<Layer>({
    {"rasterizer/pipeline/include/", 0},
    {"rasterizer/pictures/include/", 0}, {"rasterizer/debug/include/", 0},
    {"rasterizer/support/", 1},
    {"rasterizer/pictures/", 2},
    {"rasterizer/pipeline/src/simd/", 2},
    {"rasterizer/pipeline/src/glsl/", 3},
    {"rasterizer/pipeline/src/core/", 4},
    {"rasterizer/pipeline/src/stages/", 5}, {"rasterizer/pipeline/src/sampling/", 5},
    {"rasterizer/pipeline/src/recording/", 5},
    {"rasterizer/pipeline/src/reference/", 6}, {"rasterizer/pipeline/src/tiled/", 6},
    {"rasterizer/pipeline/src/opengl/", 6},
    {"rasterizer/pipeline/src/api/", 7}, {"rasterizer/pipeline/src/processor/", 7},
    {"rasterizer/debug/", 8}, {"shaders_cpp/", 8},
    {"rasterizer/compiler/", 9}, {"rasterizer/models/", 9}, {"rasterizer/window/", 9},
    {"rasterizer/gles/", 10},
    {"samples/kit/", 11}, {"samples/examples/", 11}, {"samples/starter/", 11},
    {"samples/starter_viewer/", 11},
    {"samples/scenes/", 12},
    {"program/", 13},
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

/// "rasterizer/debug/"; empty for what is in no room.
std::string_view room_of(std::string_view file) {
    constexpr std::string_view rooms = "rasterizer/";
    return file.starts_with(rooms) ? file.substr(0, file.find('/', rooms.size()) + 1) : "";
}

/// A room's include/ is for all, its internal/ is lent, and its src/ is its own.
bool is_open_to(std::string_view file, std::string_view header) {
    const std::string_view room = room_of(header);
    if (room.empty()) return true;
    const std::string_view part = header.substr(room.size());
    const bool is_public_header = file.substr(room_of(file).size()).starts_with("include/");
    if (part.starts_with("include/rastrum/detail/")) return is_in(file, {"rasterizer/"});
    if (part.starts_with("include/")) return true;
    if (is_public_header) return false;
    if (part.starts_with("internal/")) {
        return is_in(file, {"rasterizer/", "samples/kit/", "program/"});
    }
    // These watch the pipeline or run its rules, which they must not copy.
    return room_of(file) == room ||
           (room == "rasterizer/pipeline/" &&
            is_in(file, {"rasterizer/debug/", "rasterizer/compiler/", "rasterizer/gles/"}));
}

/// Both are paths from the project's root.
bool may_include(std::string_view file, std::string_view header) {
    const Layer* from = layer_of(file);
    const Layer* to = layer_of(header);
    if (from == nullptr || to == nullptr || !is_open_to(file, header)) return false;
    if (from == to) return collection_of(file) == collection_of(header);
    // The installed headers of rastrum::rastrum are one interface.
    return to->level < from->level || to->level == 0;
}

std::vector<std::string> sources_in(std::initializer_list<const char*> folders) {
    std::vector<std::string> sources;
    for (const char* folder : folders) {
        for (fs::recursive_directory_iterator entry{project / folder}, end; entry != end; ++entry) {
            const fs::path& path = entry->path();
            if (path.filename() == "build") entry.disable_recursion_pending();  // the starter's
            if (path.extension() == ".cpp" || path.extension() == ".hpp") {
                sources.push_back(path.lexically_relative(project).generic_string());
            }
        }
    }
    return sources;
}

/// Every folder that some target has on its include path.
std::vector<fs::path> include_roots() {
    std::vector<fs::path> roots{"", "shaders_cpp/include", "samples", "tests"};
    for (const fs::path& entry : fs::directory_iterator{project / "rasterizer"}) {
        const fs::path room = entry.lexically_relative(project);
        roots.insert(roots.end(), {room, room / "include", room / "src"});
    }
    return roots;
}

/// Nothing for a header of another library.
std::optional<std::string> find_header(const fs::path& file, const std::string& name) {
    static const std::vector<fs::path> roots = include_roots();
    std::vector<fs::path> folders{file.parent_path(), fs::path{room_of(file.string())} / "src"};
    folders.insert(folders.end(), roots.begin(), roots.end());
    for (const fs::path& folder : folders) {
        if (fs::is_regular_file(project / folder / name)) {
            return (folder / name).lexically_normal().generic_string();
        }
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
        if (const auto header = find_header(file, name)) {
            headers.push_back(*header);
        } else if (line[start - 1] == '"' || is_in(name, {"rastrum/", "internal/"})) {
            // One of our own that is not found would escape the rule; embedded/ is generated.
            CHECK_MESSAGE(name.starts_with("embedded/"), "cannot find ", name, " for ", file);
        }
    }
    return headers;
}

TEST_CASE("the rule refuses an include upward, sideways or past the public API") {
    const std::string pipeline = "rasterizer/pipeline/src/";
    CHECK(may_include(pipeline + "tiled/a.cpp", pipeline + "stages/b.hpp"));
    CHECK(may_include("rasterizer/debug/src/a.cpp", pipeline + "stages/b.hpp"));
    CHECK(may_include("rasterizer/gles/src/a.cpp", "rasterizer/compiler/include/b.hpp"));
    CHECK(may_include("samples/scenes/guide/a.cpp", "samples/scenes/guide/b.hpp"));
    CHECK_FALSE(may_include(pipeline + "stages/a.cpp", pipeline + "tiled/b.hpp"));
    CHECK_FALSE(may_include(pipeline + "tiled/a.cpp", pipeline + "reference/b.hpp"));
    CHECK_FALSE(may_include(pipeline + "api/a.cpp", "rasterizer/debug/src/b.hpp"));
    CHECK_FALSE(may_include(pipeline + "api/a.cpp", "rasterizer/compiler/include/b.hpp"));
    CHECK_FALSE(may_include("rasterizer/gles/src/a.cpp", "rasterizer/compiler/src/b.hpp"));
    CHECK_FALSE(may_include("rasterizer/window/src/a.cpp", pipeline + "core/b.hpp"));
    CHECK_FALSE(may_include("rasterizer/window/src/a.cpp", "rasterizer/models/include/b.hpp"));
    CHECK_FALSE(may_include("rasterizer/window/src/a.cpp", "program/b.hpp"));
    CHECK_FALSE(may_include("rasterizer/models/src/a.cpp", "samples/kit/b.hpp"));
    CHECK_FALSE(may_include("rasterizer/models/include/a.hpp", "rasterizer/models/src/b.hpp"));
    CHECK_FALSE(may_include("samples/kit/a.cpp", "samples/scenes/guide/b.hpp"));
    CHECK_FALSE(may_include("samples/scenes/game/a.cpp", "samples/scenes/guide/b.hpp"));
    CHECK_FALSE(may_include("samples/scenes/game/a.cpp", "rasterizer/support/internal/b.hpp"));
    CHECK_FALSE(may_include("program/a.cpp", "rasterizer/pipeline/include/rastrum/detail/b.hpp"));
    CHECK_FALSE(may_include("program/a.cpp", "tests/helpers/b.hpp"));
}

TEST_CASE("every include points down the layers") {
    int includes = 0;
    for (const std::string& file :
         sources_in({"rasterizer", "shaders_cpp", "samples", "program"})) {
        REQUIRE_MESSAGE(layer_of(file) != nullptr, "give the folder of ", file, " a level");
        for (const std::string& header : headers_included_by(file)) {
            CHECK_MESSAGE(may_include(file, header), file, " must not include ", header);
            ++includes;
        }
    }
    CHECK(includes > 500);
}

/// The first sign that the code depends on an operating system; empty if there is none.
std::string sign_of_a_system(const std::string& code) {
    for (const char* sign : {"_WIN32", "__linux__", "__APPLE__", "__GLIBC__", "__MINGW", "\"/proc",
                             "\"/dev/", "\"/tmp", "<sys/", "<linux/", "<mach", ".native()"}) {
        if (code.find(sign) != std::string::npos) return sign;
    }
    for (const std::string header :
         {"dirent", "dlfcn", "fcntl", "iconv", "io", "link", "malloc", "poll", "pthread", "sched",
          "signal", "spawn", "termios", "ucontext", "unistd", "windows"}) {
        if (code.find("#include <" + header + ".h>") != std::string::npos) return header + ".h";
    }
    return {};
}

TEST_CASE("only the two halves of <internal/system.hpp>, and what needs Linux, know the system") {
    CHECK(sign_of_a_system("#include <unistd.h>") == "unistd.h");
    for (const std::string& file :
         sources_in({"rasterizer", "shaders_cpp", "samples", "program"})) {
        if (is_in(file, {"rasterizer/support/src/posix/", "rasterizer/support/src/windows/",
                         "rasterizer/gles/", "rasterizer/models/src/importer/", "program/choosing/",
                         "program/exec/linux/"})) {
            continue;
        }
        CHECK_MESSAGE(sign_of_a_system(text_in(project / file)) == "", file);
    }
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
