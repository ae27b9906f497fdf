#include "plain/mtl.hpp"

#include <algorithm>
#include <internal/encodings.hpp>
#include <internal/text_file.hpp>

#include "plain/statements.hpp"

namespace rastrum::models {
namespace {

const std::map<std::string, ModelTexture ClassicMaterial::*>& map_keywords() {
    static const std::map<std::string, ModelTexture ClassicMaterial::*> keywords{
        {"map_kd", &ClassicMaterial::diffuse_map},
        {"map_d", &ClassicMaterial::opacity_map},
        {"map_ke", &ClassicMaterial::emissive_map},
        {"map_emissive", &ClassicMaterial::emissive_map},
        {"map_bump", &ClassicMaterial::bump_map},
        {"bump", &ClassicMaterial::bump_map},
        {"norm", &ClassicMaterial::bump_map},
        {"map_kn", &ClassicMaterial::bump_map},
        {"map_pr", &ClassicMaterial::roughness_map},
        {"map_pm", &ClassicMaterial::metallic_map}};
    return keywords;
}

float read_float(Statements& line) { return static_cast<float>(line.finite_number()); }

/// One number stands for a gray.
glm::vec3 read_color(Statements& line) {
    if (line.peek() == "spectral") return glm::vec3(0.8f);
    if (line.peek() == "xyz") line.word();
    const float red = read_float(line);
    if (line.peek().empty()) return glm::vec3(red);
    return {red, read_float(line), read_float(line)};
}

/// One to three numbers, of which a flat map needs two.
glm::vec2 read_uvw(Statements& line, float missing) {
    glm::vec3 uvw{read_float(line), missing, missing};
    for (int i = 1; i < 3 && parse_number(line.peek()); ++i) uvw[i] = read_float(line);
    return uvw;
}

/// Reads one option of a map; false where the file's name starts.
bool read_map_option(Statements& line, ModelTexture& texture, ClassicMaterial& classic) {
    static const std::map<std::string, int> ignored{
        {"-blendu", 1}, {"-blendv", 1}, {"-boost", 1},   {"-cc", 1},  {"-colorspace", 1},
        {"-mm", 2},     {"-texres", 1}, {"-imfchan", 1}, {"-type", 1}};
    const std::string option = lower_case(line.peek());
    const bool is_known = option == "-s" || option == "-o" || option == "-t" || option == "-bm" ||
                          option == "-clamp" || ignored.contains(option);
    if (!is_known) return false;
    line.word();
    if (option == "-s") {
        const glm::vec2 scale = read_uvw(line, 1);
        texture.transform[0].x = scale.x;
        texture.transform[1].y = scale.y;
    } else if (option == "-o") {
        texture.transform[2] = {read_uvw(line, 0), 1};
    } else if (option == "-t") {
        read_uvw(line, 0);
    } else if (option == "-bm") {
        classic.bump_scale = read_float(line);
    } else if (option == "-clamp") {
        if (line.keyword() == "on") texture.wrap.fill(Wrap::clamp_to_edge);
    } else {
        for (int i = 0; i < ignored.at(option); ++i) line.word();
    }
    return true;
}

void read_map(Statements& line, ModelTexture ClassicMaterial::*use,
              const std::filesystem::path& folder, MaterialLibrary::Entry& entry) {
    MaterialLibrary::Map map{use};
    while (read_map_option(line, map.texture, entry.classic)) {
    }
    std::string name(line.name());
    // 3ds Max writes this one option after the name.
    name = name.substr(0, name.find(" -bm "));
    if (name.empty()) return;
    map.file = name;
    map.folder = folder;
    entry.maps.push_back(std::move(map));
}

void read_property(Statements& line, const std::string& keyword, MaterialLibrary::Entry& entry) {
    ClassicMaterial& classic = entry.classic;
    if (keyword == "kd") classic.diffuse = read_color(line);
    if (keyword == "ks") classic.specular = read_color(line);
    if (keyword == "ke") classic.emissive = read_color(line);
    if (keyword == "ns") classic.shininess = static_cast<float>(line.number());
    if (keyword == "pr") classic.roughness = read_float(line);
    if (keyword == "pm") classic.metallic = read_float(line);
    if (keyword == "d") {
        if (line.peek() == "-halo") line.word();
        classic.opacity = read_float(line);
        entry.has_dissolve = true;
    }
    if (keyword == "tr" && !entry.has_dissolve) {
        // Tr is 1 - d, but several exporters write "Tr 1" for a solid material.
        const float transparency = read_float(line);
        classic.opacity = transparency >= 1 ? 1 : 1 - transparency;
    }
}

}  // namespace

void MaterialLibrary::read(std::string text, const std::filesystem::path& folder) {
    Statements line(std::move(text), Statements::Syntax::wavefront);
    Entry* entry = nullptr;
    while (line.next_line()) {
        const std::string keyword = line.keyword();
        if (keyword == "newmtl") {
            const std::string name(line.name());
            entry = &(entries_[name] = {.classic = {.name = printable(name)}});
        } else if (entry == nullptr) {
            continue;
        } else if (const auto map = map_keywords().find(keyword); map != map_keywords().end()) {
            read_map(line, map->second, folder, *entry);
        } else if (keyword.starts_with("map_") || keyword == "disp" || keyword == "decal" ||
                   keyword == "refl") {
            ClassicMaterial unused;
            ModelTexture texture;
            while (read_map_option(line, texture, unused)) {
            }
            entry->other_maps.emplace_back(keyword, line.name());
        } else {
            read_property(line, keyword, *entry);
        }
    }
}

std::optional<std::string> MaterialLibrary::find(const std::string& name) const {
    if (entries_.contains(name)) return name;
    const std::vector<std::string> readings = other_readings(name);
    const auto holds = [](const std::vector<std::string>& names, const std::string& wanted) {
        return std::find(names.begin(), names.end(), wanted) != names.end();
    };
    std::vector<std::string> matches;
    for (const auto& entry : entries_) {
        const std::string& other = entry.first;
        if (folded(other) == folded(name) || holds(readings, other) ||
            holds(other_readings(other), name)) {
            matches.push_back(other);
        }
    }
    return matches.size() == 1 ? std::optional(matches[0]) : std::nullopt;
}

ModelMaterial MaterialLibrary::material(const std::string& name, ModelImages& images) const {
    const Entry& entry = entries_.at(name);
    ClassicMaterial classic = entry.classic;
    for (const Map& map : entry.maps) {
        classic.*map.use = map.texture;
        (classic.*map.use).image = images.from_file(map.file, map.folder);
    }
    for (const auto& other : entry.other_maps) {
        // Exporters name the color map as the ambient one too.
        const auto is_same = [&](const Map& map) { return map.file == other.second; };
        const bool repeats = other.first == "map_ka" && std::ranges::any_of(entry.maps, is_same);
        if (repeats || other.second.empty()) continue;
        images.warn("texture " + cited(other.second) + " is left out: " + cited(other.first) +
                    " is not drawn");
    }
    // A color that was meant to be hidden by a map that is missing should not show as black.
    const auto is_diffuse = [](const Map& map) { return map.use == &ClassicMaterial::diffuse_map; };
    if (classic.diffuse == glm::vec3(0) &&
        std::any_of(entry.maps.begin(), entry.maps.end(), is_diffuse)) {
        classic.diffuse.reset();
    }
    return modernize(classic, images);
}

}  // namespace rastrum::models
