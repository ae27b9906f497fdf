#include "live/system_fonts.hpp"

#include <array>
#include <filesystem>
#include <internal/encodings.hpp>
#include <internal/file.hpp>
#include <internal/system.hpp>
#include <map>
#include <rastrum/error.hpp>
#include <span>
#include <sstream>

namespace rastrum::window {
namespace {

// In order of preference, and in lower case.
constexpr std::array proportional_files{"dejavusans.ttf",
                                        "notosans-regular.ttf",
                                        "liberationsans-regular.ttf",
                                        "freesans.ttf",
                                        "segoeui.ttf",
                                        "arial.ttf",
                                        "helvetica.ttc",
                                        "geneva.ttf"};
constexpr std::array fixed_width_files{"dejavusansmono.ttf",
                                       "notosansmono-regular.ttf",
                                       "liberationmono-regular.ttf",
                                       "freemono.ttf",
                                       "consola.ttf",
                                       "menlo.ttc",
                                       "monaco.ttf",
                                       "cour.ttf"};

using FontFiles = std::map<std::string, std::filesystem::path>;

std::string variable_or(const char* name, const std::string& otherwise) {
    const std::string value = system::environment_variable(name);
    return value.empty() ? otherwise : value;
}

std::vector<std::filesystem::path> font_folders() {
    std::vector<std::filesystem::path> folders;
    std::istringstream shared{
        variable_or("XDG_DATA_HOME", variable_or("HOME", "") + "/.local/share") + ':' +
        variable_or("XDG_DATA_DIRS", "/usr/local/share:/usr/share")};
    for (std::string folder; std::getline(shared, folder, ':');) {
        folders.emplace_back(folder + "/fonts");
    }
    folders.insert(folders.end(), {"/System/Library/Fonts", "/Library/Fonts",
                                   variable_or("WINDIR", "") + "/Fonts"});
    return folders;
}

/// Each distribution has its own folders below those.
FontFiles installed_font_files() {
    namespace fs = std::filesystem;
    FontFiles files;
    for (const fs::path& folder : font_folders()) {
        std::error_code failure;
        fs::recursive_directory_iterator entry{
            folder, fs::directory_options::skip_permission_denied, failure};
        for (; !failure && entry != fs::recursive_directory_iterator{}; entry.increment(failure)) {
            files.try_emplace(lower_case(entry->path().filename().string()), entry->path());
        }
    }
    return files;
}

/// stb_truetype trusts its file, so one that was cut short must not reach it.
bool has_all_its_tables(std::span<const std::byte> font) {
    constexpr std::size_t collection_tag = 0x74746366;  // "ttcf"
    constexpr std::size_t header_bytes = 12;
    constexpr std::size_t entry_bytes = 16;
    const auto word = [&](std::size_t at) {
        if (at + 4 > font.size()) return font.size();
        std::size_t value = 0;
        for (const std::byte byte : font.subspan(at, 4)) {
            value = value << 8 | std::to_integer<std::size_t>(byte);
        }
        return value;
    };
    const std::size_t start = word(0) == collection_tag ? word(header_bytes) : 0;
    const std::size_t tables = word(start + 4) >> 16;
    for (std::size_t table = 0; table < tables; ++table) {
        const std::size_t entry = start + header_bytes + table * entry_bytes;
        if (word(entry + 8) + word(entry + 12) > font.size()) return false;
    }
    return tables > 0;
}

std::vector<std::byte> first_sound_font(std::span<const char* const> names,
                                        const FontFiles& files) {
    for (const char* name : names) {
        const auto file = files.find(name);
        if (file == files.end()) continue;
        try {
            std::vector<std::byte> font = read_file(file->second);
            if (has_all_its_tables(font)) return font;
        } catch (const Error&) {
            continue;  // the next will do as well
        }
    }
    return {};
}

}  // namespace

SystemFonts find_system_fonts() {
    const FontFiles files = installed_font_files();
    return {first_sound_font(proportional_files, files),
            first_sound_font(fixed_width_files, files)};
}

}  // namespace rastrum::window
