#include "picture_files.hpp"

#include <algorithm>
#include <internal/encodings.hpp>
#include <internal/file.hpp>

namespace rastrum::window {
namespace {

std::filesystem::path numbered_file(const WindowSettings& settings, const std::string& number) {
    constexpr std::size_t longest_stem = 100;
    constexpr std::string_view harmless = "abcdefghijklmnopqrstuvwxyz0123456789_";
    std::string stem = lower_case(settings.file_stem.empty() ? settings.title : settings.file_stem);
    stem.erase(0, stem.size() - std::min(stem.size(), longest_stem));
    std::ranges::replace_if(
        stem, [&](char letter) { return harmless.find(letter) == harmless.npos; }, '-');
    stem.erase(0, stem.find_first_not_of('-'));
    return settings.folder / ((stem.empty() ? "picture" : stem) + '-' + number + ".png");
}

}  // namespace

std::filesystem::path frame_file(const WindowSettings& settings, int frame) {
    constexpr std::size_t least_digits = 4;
    std::string number = std::to_string(frame);
    number.insert(0, least_digits - std::min(number.size(), least_digits), '0');
    return numbered_file(settings, number);
}

std::filesystem::path screenshot_file(const WindowSettings& settings) {
    for (int number = 1;; ++number) {
        std::filesystem::path file = numbered_file(settings, std::to_string(number));
        std::error_code ignored;
        if (!std::filesystem::exists(std::filesystem::symlink_status(file, ignored))) return file;
    }
}

void save_picture(const WindowSettings& settings, const std::filesystem::path& file,
                  Image picture) {
    if (!settings.folder.empty()) create_folder(settings.folder);
    if (settings.save) return settings.save(file, picture);
    for (Rgba8& pixel : picture.pixels()) pixel.a = 255;
    picture.save(file);
}

}  // namespace rastrum::window
