#pragma once

#include <string_view>

namespace rastrum::test {

/// Each takes any bytes, and throws something other than an Error if a promise is broken.
void fuzz_pipeline(std::string_view bytes);
void fuzz_gltf(std::string_view bytes);
void fuzz_threejs(std::string_view bytes);
void fuzz_picture(std::string_view bytes);
void fuzz_message(std::string_view bytes);
void fuzz_plain(std::string_view bytes);
void fuzz_text(std::string_view bytes);
void fuzz_arguments(std::string_view bytes);
void fuzz_glsl(std::string_view bytes);
void fuzz_gles(std::string_view bytes);

}  // namespace rastrum::test
