#pragma once

#include <filesystem>
#include <rastrum/image.hpp>
#include <string_view>

/// How commands write their files.
namespace rastrum::app {

/// Refuses an --output with another extension, so that a slip such as `render a.obj -o a.obj`
/// cannot destroy a file. A name without one, such as /dev/stdout, is fine.
void check_picture_name(const std::filesystem::path& output);
void check_page_name(const std::filesystem::path& output);

/// These hold interrupts. A file is written under a draft's name and then renamed, and a program
/// that ended in between would leave the draft behind.
void write_output(const std::filesystem::path& file, std::string_view contents);
void write_output(const std::filesystem::path& file, const Image& picture);

}  // namespace rastrum::app
