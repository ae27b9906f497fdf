#include "plain/ply_columns.hpp"

#include <algorithm>
#include <bit>
#include <internal/text_file.hpp>

namespace rastrum::models {
namespace {

bool sounds_like_a_look(std::string_view name) {
    for (const char* word :
         {"red", "color", "colour", "rgb", "tex_", "texc", "textur", "material"}) {
        const std::size_t at = name.find(word);
        if (at == 0 || (at != std::string_view::npos && name[at - 1] == '_')) return true;
    }
    return false;
}

/// What stands for 1. Floats and shorts often hold what were bytes.
float full_scale(const PlyReader::Type& type, float most) {
    if (type.is_float && most <= 2) return 1;
    return most <= 255 ? 255 : 65535;
}

}  // namespace

PlyColumns::PlyColumns(const PlyReader::Element& element, std::initializer_list<Names> columns) {
    for (const Names names : columns) {
        const std::optional<std::size_t> place = element.find(names);
        if (!place || element.properties[*place].count_type) {
            places_.clear();
            return;
        }
        places_.push_back(*place);
    }
}

PlyColors::PlyColors(const PlyReader::Element& element, PlyColumns::Names known, Model& model) {
    for (const std::string prefix : {"", "diffuse_", "color_", "scalar_", "ambient_"}) {
        if (columns_) break;
        columns_ = {element,
                    {{prefix + "red", prefix + 'r'},
                     {prefix + "green", prefix + 'g'},
                     {prefix + "blue", prefix + 'b'}}};
        alpha_ = {element, {{prefix + "alpha", prefix + 'a'}}};
    }
    if (!columns_ && (columns_ = {element, {{"rgb", "rgba"}}})) form_ = Form::packed;
    if (!columns_ && (columns_ = {element, {{"f_dc_0"}, {"f_dc_1"}, {"f_dc_2"}}})) {
        form_ = Form::harmonic;
        model.warn("its Gaussian splats are drawn as points, without their sizes and opacities");
    }
    if (columns_) type_ = element.properties[columns_.places()[0]].type;
    if (alpha_) alpha_type_ = element.properties[alpha_.places()[0]].type;

    for (std::size_t i = 0; i < element.properties.size() && element.count > 0; ++i) {
        const std::string& name = element.properties[i].name;
        if (!sounds_like_a_look(name) || std::ranges::count(columns_.places(), i) > 0 ||
            std::ranges::count(known, name) > 0) {
            continue;
        }
        model.warn("the property " + cited(name) + " of " + cited(element.name) + " is left out");
        break;
    }
}

glm::vec4 PlyColors::of(const PlyReader::Record& record) const {
    const glm::dvec3 values = columns_.of(record);
    if (form_ == Form::harmonic) {
        constexpr double first_harmonic = 0.28209479177387814;  // 1 / sqrt(4 pi)
        return {glm::clamp(0.5 + first_harmonic * values, 0.0, 1.0), 0};
    }
    if (form_ == Form::packed) {
        // The Point Cloud Library keeps three bytes in an integer, or in a float's bits.
        const double number = std::abs(values.x) < 0x1p32 ? values.x : 0;
        const auto bits = type_.is_float && number < 1
                              ? std::bit_cast<std::uint32_t>(static_cast<float>(values.x))
                              : static_cast<std::uint32_t>(static_cast<std::int64_t>(number));
        return {bits >> 16 & 0xFF, bits >> 8 & 0xFF, bits & 0xFF, 0};
    }
    return {values, alpha_.of(record).x};
}

void PlyColors::normalize(std::span<glm::vec4> colors) const {
    glm::vec4 most{0};
    for (const glm::vec4& color : colors) most = glm::max(most, color);
    const float brightest = std::max({most.r, most.g, most.b});
    const glm::dvec4 full{glm::dvec3(form_ == Form::packed ? 255 : full_scale(type_, brightest)),
                          full_scale(alpha_type_, most.a)};
    for (glm::vec4& color : colors) {
        color = glm::dvec4(color) / full;
        if (most.a <= 1 && !alpha_type_.is_float) color.a = 1;
    }
}

}  // namespace rastrum::models
