#include "program/output_files.hpp"

#include <algorithm>
#include <internal/encodings.hpp>
#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/system.hpp>
#include <internal/text_file.hpp>
#include <optional>
#include <rastrum/error.hpp>

namespace rastrum::app {
namespace {

void check_output_name(const std::filesystem::path& output, const std::string& kind,
                       std::initializer_list<std::string> extensions) {
    const std::string extension = lower_case(output.extension().string());
    if (extension.empty() || std::ranges::count(extensions, extension) > 0) return;
    throw Error("--output is " + message_quoted(output.string()) + "; it is " + kind +
                ", so its name must end in " + *extensions.begin());
}

}  // namespace

void check_picture_name(const std::filesystem::path& output) {
    check_output_name(output, "a PNG", {".png"});
}

void check_page_name(const std::filesystem::path& output) {
    check_output_name(output, "a web page", {".html", ".htm"});
}

void write_output(const std::filesystem::path& file, std::string_view contents) {
    // A pipe has no draft, and may wait for its reader for ever.
    std::error_code ignored;
    std::optional<system::HeldInterrupts> held;
    if (!std::filesystem::is_other(file, ignored)) held.emplace();
    write_file(file, contents);
}

void write_output(const std::filesystem::path& file, const Image& picture) {
    write_output(file, as_text(picture.encode_png()));
}

}  // namespace rastrum::app
