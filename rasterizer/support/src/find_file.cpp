#include <internal/find_file.hpp>

#include <algorithm>
#include <atomic>
#include <charconv>
#include <internal/encodings.hpp>
#include <internal/system.hpp>
#include <internal/text_file.hpp>
#include <rastrum/detail/helper_folder.hpp>
#include <rastrum/error.hpp>
#include <span>
#include <string>
#include <vector>

namespace rastrum {
namespace {

namespace fs = std::filesystem;

constinit std::atomic<const char*> stated_helper_folder = "";

bool names_a_file(const fs::path& path) {
    std::error_code failure;
    return fs::is_regular_file(path, failure);
}

/// The folder's entry of that name, or failing that the one that differs only in case or accents.
std::optional<fs::path> find_entry(const fs::path& folder, const std::string& name) {
    std::error_code failure;
    if (fs::exists(folder / name, failure)) return folder / name;

    const std::u32string key = folded(name);
    std::vector<std::string> matches;
    for (const auto& entry : fs::directory_iterator(folder, failure)) {
        const std::string other = entry.path().filename().string();
        if (folded(other) == key) matches.push_back(other);
    }
    if (matches.empty()) return std::nullopt;
    if (matches.size() == 1) return folder / matches[0];
    std::sort(matches.begin(), matches.end());
    throw Error(cited(name) + " could mean " + cited(matches[0]) + " or " + cited(matches[1]));
}

std::optional<fs::path> follow(fs::path place, std::span<const std::string> steps) {
    for (const std::string& step : steps) {
        const std::optional<fs::path> entry = find_entry(place, step);
        if (!entry) return std::nullopt;
        place = *entry;
    }
    return names_a_file(place) ? std::optional(place) : std::nullopt;
}

std::optional<fs::path> find_spelling(const fs::path& folder, std::string name) try {
    if (names_a_file(folder / name)) return folder / name;

    std::replace(name.begin(), name.end(), '\\', '/');
    std::vector<std::string> steps;
    for (const fs::path& step : fs::path(name).relative_path()) steps.push_back(step.string());
    if (steps.empty()) return std::nullopt;

    // The leading folders may exist only on the author's disk, so drop them one by one.
    for (std::size_t dropped = 0; dropped < steps.size(); ++dropped) {
        if (auto file = follow(folder, std::span(steps).subspan(dropped))) return file;
    }
    // Downloads often keep their images apart, whatever the model says.
    if (auto file = follow(folder, {{"textures", steps.back()}})) return file;
    return follow(folder, {{"..", "textures", steps.back()}});
} catch (const fs::filesystem_error&) {
    return std::nullopt;  // on Windows, bytes that are not UTF-8 are no name
}

std::string without_percent_escapes(std::string_view name) {
    std::string plain;
    for (std::size_t i = 0; i < name.size(); ++i) {
        unsigned char byte = 0;
        const char* digits = name.data() + i + 1;
        const bool escaped = name[i] == '%' && i + 2 < name.size() &&
                             std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
        plain += escaped ? static_cast<char>(byte) : name[i];
        if (escaped) i += 2;
    }
    return plain;
}

std::string_view without_any_around(std::string_view name, std::string_view characters) {
    name.remove_prefix(std::min(name.find_first_not_of(characters), name.size()));
    return name.substr(0, name.find_last_not_of(characters) + 1);
}

}  // namespace

std::optional<fs::path> find_file(const fs::path& folder, std::string_view name) {
    constexpr std::size_t longest_path = 4096;
    if (name.size() > longest_path) return std::nullopt;
    name = without_any_around(name, " \t\r\n\"");
    const std::string text = is_utf8(name) ? std::string(name) : from_windows_1252(name);

    std::vector<std::string> spellings{text};
    if (text.find('%') != std::string::npos) spellings.push_back(without_percent_escapes(text));
    for (std::string& reading : other_readings(text)) spellings.push_back(std::move(reading));
    for (const std::string& spelling : spellings) {
        if (auto file = find_spelling(folder.empty() ? "." : folder, spelling)) return file;
    }
    return std::nullopt;
}

bool detail::state_helper_folder(const char* folder) {
    stated_helper_folder = folder;
    return true;
}

std::optional<fs::path> find_helper(const std::string& name) {
    const fs::path own = system::own_program().parent_path();
    for (const fs::path& place :
         {fs::path(stated_helper_folder.load()), own, own.parent_path() / "libexec/rastrum"}) {
        if (!place.is_absolute()) continue;  // the current folder is no place to look for a program
        if (names_a_file(place / name)) return place / name;
        const bool has_extensions = system::family() == system::Family::windows;
        if (has_extensions && names_a_file(place / (name + ".exe"))) return place / (name + ".exe");
    }
    return std::nullopt;
}

}  // namespace rastrum
