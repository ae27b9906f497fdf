#include "history/stand_in_folder.hpp"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <internal/file.hpp>
#include <rastrum/error.hpp>

namespace rastrum::debug {
namespace {

stand_in::Start lack_compiler() {
    std::fputs("rastrum: stepping through GLSL needs a working compiler named c++\n", stderr);
    return nullptr;
}

}  // namespace

StandInFolder::StandInFolder() {
    const std::filesystem::path start = std::filesystem::temp_directory_path() / "rastrum-glsl-";
    try {
        folder_ = system::new_private_folder(start);
    } catch (const std::system_error& error) {
        throw Error("cannot make a folder " + start.string() + "*: " + error.code().message());
    }
}

StandInFolder::~StandInFolder() {
    for (system::Library& library : libraries_) library.unload();
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

stand_in::Start StandInFolder::start_of(const detail::ShaderDescription& shader) {
    const detail::DebugNames& names = shader.debug_names();
    std::vector<std::string> files;
    files.reserve(names.sources.size());
    for (const detail::Source& source : names.sources) files.push_back(file_of(source));
    const std::string text = stand_in::text_for(names, shader, files);
    const auto [place, is_new] = starts_.try_emplace(text);
    if (is_new) place->second = build(text);
    return place->second;
}

std::string StandInFolder::file_of(const detail::Source& source) {
    std::error_code ignored;
    if (std::filesystem::is_regular_file(source.name, ignored))
        return std::filesystem::absolute(source.name).generic_string();
    const auto [place, is_new] = copies_.try_emplace({source.name, source.text});
    if (!is_new) return place->second;

    std::string name = source.name;
    std::ranges::replace_if(
        name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
    const std::filesystem::path own_folder = folder_ / std::to_string(copies_.size());
    create_folder(own_folder);
    place->second = (own_folder / (name + ".glsl")).generic_string();
    write_file(place->second, source.text);
    return place->second;
}

stand_in::Start StandInFolder::build(const std::string& text) {
    const std::string stem = (folder_ / "stand_in_").string() + std::to_string(starts_.size());
    write_file(stem + ".cpp", text);
    const std::vector<std::string> words{
        "c++",   "-std=c++17",          "-g",          "-O0", "-w",        "-shared",
        "-fPIC", "-fvisibility=hidden", stem + ".cpp", "-o",  stem + ".so"};
    try {
        system::run_program(words);
    } catch (const std::system_error&) {
        return lack_compiler();
    }
    const system::Library& library = libraries_.emplace_back(stem + ".so");
    if (!library) return lack_compiler();
    return reinterpret_cast<stand_in::Start>(library.address_of(stand_in::start_name));
}

}  // namespace rastrum::debug
