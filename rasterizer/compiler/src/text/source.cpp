#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <internal/text_file.hpp>

#include "internal/glsl_compiler.hpp"
#include "rastrum/error.hpp"
#include "text/limits.hpp"

namespace rastrum::compiler {

Source read_source(const std::filesystem::path& file) {
    const std::string name = message_quoted(file.string());
    std::error_code unknown;
    if (const auto size = std::filesystem::file_size(file, unknown);
        !unknown && size > 4 * text_limit.most) {
        throw Error(name + " is past the limit of " + std::to_string(text_limit.most) + " " +
                    text_limit.what);
    }
    const std::vector<std::byte> bytes = read_file(file);
    const std::string_view text = as_text(bytes);

    // Other text stays as it is, since a comment may hold any bytes.
    const bool is_wide = text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF") ||
                         text.substr(0, 2).find('\0') != text.npos;
    try {
        return {file.string(), is_wide ? normalize_text(text) : std::string(text)};
    } catch (const Error& error) {
        throw Error("cannot read " + name + ": " + error.what());
    }
}

}  // namespace rastrum::compiler
