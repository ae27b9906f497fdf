#include <algorithm>
#include <internal/encodings.hpp>

#include "threejs/readers.hpp"

namespace rastrum::models::threejs {
namespace {

ThreeJsMaterial::Shading read_shading(const JsonField& field) {
    const std::string name = lower_case(field.text());
    if (name == "phong") return ThreeJsMaterial::Shading::phong;
    if (name == "basic") return ThreeJsMaterial::Shading::basic;
    return ThreeJsMaterial::Shading::lambert;
}

/// Exporters write true, a number or a word such as "face" to switch something on.
bool read_switch(const JsonField& field) {
    if (field.kind() == JsonField::Kind::text) return !field.text().empty();
    if (field.kind() == JsonField::Kind::number) return field.precise_number() != 0;
    return field.kind() == JsonField::Kind::boolean ? field.boolean_or(false) : bool{field};
}

std::optional<ThreeJsMap> read_map(const JsonField& material, const std::string& key) {
    constexpr const char* blanks = " \t\r\n";
    ThreeJsMap map;
    map.file = material.member(key).text();
    map.file.erase(map.file.find_last_not_of(blanks) + 1);
    map.file.erase(0, map.file.find_first_not_of(blanks));
    if (map.file.empty()) return std::nullopt;

    map.repeat = material.member(key + "Repeat").vector_or(map.repeat);
    map.offset = material.member(key + "Offset").vector_or(map.offset);
    const JsonField wrap = material.member(key + "Wrap");
    for (int axis = 0; axis < 2; ++axis) {
        const auto named = [&](const char* mode) {
            return wrap.size() >= 2 && wrap.element(axis).kind() == JsonField::Kind::text &&
                   wrap.element(axis).text() == mode;
        };
        if (named("repeat") || map.repeat[axis] != 1) map.wrap[axis] = Wrap::repeat;
        if (named("mirror")) map.wrap[axis] = Wrap::mirrored_repeat;
    }
    return map;
}

ThreeJsMaterial read_material(const JsonField& field) {
    ThreeJsMaterial material;
    material.name = field.member("DbgName").text();
    material.shading = read_shading(field.member("shading"));
    if (const JsonField fallback = field.member("DbgColor")) {
        material.diffuse = unpack_color(fallback.integer());
    }
    material.diffuse = field.member("colorDiffuse").vector_or(material.diffuse);
    material.ambient = field.member("colorAmbient").vector_or(material.ambient);
    material.specular = field.member("colorSpecular").vector_or(material.specular);
    material.emissive = field.member("colorEmissive").vector_or(material.emissive);
    if (const float exponent = field.member("specularCoef").number_or(0); exponent > 0) {
        material.shininess = exponent;
    }
    // "transparency" means opacity too, and the OBJ converter writes 0 for solid models.
    const float transparency = field.member("transparency").number_or(0);
    const float opacity = field.member("opacity").number_or(transparency != 0 ? transparency : 1);
    material.opacity = std::clamp(opacity, 0.f, 1.f);
    material.transparent = read_switch(field.member("transparent"));
    material.vertex_colors = read_switch(field.member("vertexColors"));
    material.diffuse_map = read_map(field, "mapDiffuse");
    return material;
}

}  // namespace

std::vector<ThreeJsPart> read_materials(const JsonField& document) {
    const JsonField materials = document.member("materials");
    if (materials.size() > threejs_limits::materials) {
        materials.fail("is past the limit of " + std::to_string(threejs_limits::materials) +
                       " entries");
    }
    std::vector<ThreeJsPart> parts(std::max<std::size_t>(materials.size(), 1));
    for (std::size_t index = 0; index < materials.size(); ++index) {
        parts[index].material = read_material(materials.element(index));
    }
    return parts;
}

}  // namespace rastrum::models::threejs
