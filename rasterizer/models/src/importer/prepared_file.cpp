#include "importer/prepared_file.hpp"

#include <algorithm>
#include <array>
#include <assimp/Importer.hpp>
#include <internal/encodings.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "importer/budget.hpp"
#include "model_limits.hpp"
#include "plain/little_endian.hpp"
#include "plain/statements.hpp"

namespace rastrum::models::importer {
namespace {

bool is_one_of(const std::string& extension, std::initializer_list<std::string_view> extensions) {
    return std::find(extensions.begin(), extensions.end(), extension) != extensions.end();
}

/// Assimp takes the end of an MD5 file for the end of every open block.
void check_blocks_closed(std::string_view text, std::string_view comment) {
    std::ptrdiff_t depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '"') {
            i = std::min(text.find_first_of("\"\n", i + 1), text.size());
        } else if (text.substr(i).starts_with(comment)) {
            i = std::min(text.find('\n', i), text.size());
        } else {
            depth += static_cast<int>(text[i] == '{') - static_cast<int>(text[i] == '}');
            ModelLimit{model_limits::node_depth.most, "levels of braces"}.check(
                std::max<std::ptrdiff_t>(depth, 0));
        }
    }
    if (depth > 0) throw Error("it is cut short: a '{' is never closed");
}

/// Unless a blank line follows an MD5 statement, Assimp takes the next line for a part of it.
std::string with_blank_lines(std::string_view text) {
    std::string spaced;
    for (Statements line(std::string(text), Statements::Syntax::plain); line.next_line();) {
        spaced.append(line.rest()).append("\n\n");
    }
    return spaced;
}

/// Assimp refuses a Collada color that has a blank before its first number.
void trim_after_tags(std::string& text) {
    char previous = 0;
    std::size_t kept = 0;
    for (const char character : text) {
        const bool is_blank = character == ' ' || character == '\t' || character == '\n';
        if (previous != '>' || !is_blank) text[kept++] = previous = character;
    }
    text.resize(kept);
}

/// Assimp reads Collada's nodes by recursion, which a deep tree would crash.
void check_collada_nodes(std::string_view text) {
    std::size_t depth = 0;
    std::size_t count = 0;
    for (std::size_t at = 0; (at = text.find('<', at)) != std::string_view::npos;) {
        const std::string_view tag = text.substr(at, text.find('>', at) - at);
        at += tag.size();
        const std::string_view name = tag.substr(0, tag.find_first_of(" \t\n/", 2));
        if (name == "</node" && depth > 0) --depth;
        if (name != "<node") continue;
        model_limits::nodes.check(++count);
        if (!tag.ends_with('/')) model_limits::node_depth.check(++depth);
    }
}

void check_3ds_length(std::string_view bytes) {
    constexpr std::size_t header_size = 6;
    if (bytes.size() < header_size || !(bytes.starts_with("MM") || bytes.starts_with("\x3D\xC2"))) {
        throw Error("it does not start as a 3DS file does");
    }
    check_stated_length(little_endian<std::uint32_t>(bytes, 2), bytes.size());
}

}  // namespace

std::string prepare_other(std::string_view bytes, const std::string& extension) {
    const bool is_md5 = is_one_of(extension, {".md5mesh", ".md5anim"});
    const bool is_text_fbx = extension == ".fbx" && !bytes.starts_with("Kaydara");
    if (extension == ".3ds") check_3ds_length(bytes);
    if (!is_md5 && !is_text_fbx &&
        !is_one_of(extension, {".dae", ".off", ".ase", ".smd", ".ac", ".x3d", ".ogex", ".ifc"})) {
        return std::string(bytes);
    }
    std::string text = normalize_text(bytes) + '\n';
    if (is_md5 || is_text_fbx) check_blocks_closed(text, is_md5 ? "//" : ";");
    if (is_md5) return with_blank_lines(text);
    if (extension == ".dae") {
        check_collada_nodes(text);
        trim_after_tags(text);
    }
    return text;
}

PreparedFile prepare_file(const std::filesystem::path& path) {
    const std::vector<std::byte> contents = read_budgeted(path);
    const std::string_view bytes = as_text(contents);
    const std::string extension = lower_case(path.extension().string());

    if (is_one_of(extension, {".gltf", ".glb", ".vrm"})) {  // of version 1
        if (bytes.starts_with("glTF")) return {".glb", std::string(bytes)};
        return {".gltf", normalize_text(bytes)};
    }
    // Left to guess, Assimp takes any text with a line that starts "v " for a model.
    if (extension.empty() || !Assimp::Importer().IsExtensionSupported(extension)) {
        throw Error(
            "its name does not end as a model's does, such as in .obj, .gltf, .glb, .stl, .ply, "
            ".fbx, .dae, .3ds, .md5mesh or .json");
    }
    return {extension, prepare_other(bytes, extension)};
}

}  // namespace rastrum::models::importer
