#include <doctest/doctest.h>

#include <filesystem>
#include <internal/file.hpp>
#include <internal/text_file.hpp>

#include "fuzz/targets.hpp"

namespace rastrum::test {
namespace {

/// A folder holds the inputs that a fuzzer starts from, and those with which it once found a fault.
void replay(const char* folder, void (*target)(std::string_view)) {
    int cases = 0;
    for (const auto& file :
         std::filesystem::directory_iterator{std::filesystem::path{RASTRUM_FUZZ_CASES} / folder}) {
        INFO(file.path().string());
        CHECK_NOTHROW(target(as_text(read_file(file.path()))));
        ++cases;
    }
    CHECK(cases > 0);
}

TEST_CASE("the saved API sequences give the same bytes") { replay("pipeline", fuzz_pipeline); }
TEST_CASE("the saved glTF files load or are refused") { replay("gltf", fuzz_gltf); }
TEST_CASE("the saved three.js files load or are refused") { replay("threejs", fuzz_threejs); }
TEST_CASE("the saved pictures load or are refused") { replay("picture", fuzz_picture); }
TEST_CASE("the saved game messages apply or are dropped") { replay("message", fuzz_message); }
TEST_CASE("the saved OBJ, PLY, STL and 3MF files load or are refused") {
    replay("plain", fuzz_plain);
}
TEST_CASE("the saved texts are normalized or refused") { replay("text", fuzz_text); }
TEST_CASE("the saved argument values parse or are refused") { replay("arguments", fuzz_arguments); }

#ifdef RASTRUM_FUZZES_GLSL
TEST_CASE("the saved shaders give the same bits on every engine, or are refused") {
    replay("glsl", fuzz_glsl);
}
#endif
#ifdef RASTRUM_FUZZES_GLES
TEST_CASE("the saved calls of EGL and OpenGL ES give the same bytes") { replay("gles", fuzz_gles); }
#endif

}  // namespace
}  // namespace rastrum::test
