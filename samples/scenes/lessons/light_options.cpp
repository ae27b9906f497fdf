#include "scenes/lessons/light_options.hpp"

#include <array>

namespace rastrum::scenes::lessons {
namespace {

using Suffixes = std::array<const char*, 3>;
constexpr Suffixes axis_suffixes{"-x", "-y", "-z"};
constexpr Suffixes channel_suffixes{"-red", "-green", "-blue"};

glm::vec3 read_fields(const kit::Options& options, const std::string& name,
                      const Suffixes& suffixes) {
    return {options.number(name + suffixes[0]), options.number(name + suffixes[1]),
            options.number(name + suffixes[2])};
}

DiffuseLight colored_light(const kit::Options& options, const glm::vec3& source, bool is_point) {
    if (!options.flag("lighting")) return {.color = glm::vec3{0}, .ambient = glm::vec3{1}};
    return {.source = source,
            .is_point = is_point,
            .color = read_fields(options, "diffuse", channel_suffixes),
            .ambient = read_fields(options, "ambient", channel_suffixes)};
}

}  // namespace

std::vector<kit::Option> with_light(std::vector<kit::Option> options, const LightForm& form) {
    const auto add_vector = [&](const std::string& name, const glm::dvec3& initial, double most,
                                const char* help) {
        for (int axis = 0; axis < 3; ++axis) {
            options.push_back(
                kit::Option::number(name + axis_suffixes[axis], initial[axis], -most, most, help));
        }
    };
    const auto add_color = [&](const std::string& name, double gray, const char* help) {
        for (const char* suffix : channel_suffixes) {
            options.push_back(kit::Option::number(name + suffix, gray, 0, 10, help));
        }
    };
    options.push_back(kit::Option::flag("lighting", true, "Off: surfaces keep their own color"));
    if (form.direction) add_vector("direction", *form.direction, 10, "Of the light, in eye space");
    if (form.position) add_vector("position", *form.position, 100, "Of the light, in eye space");
    add_color("ambient", form.ambient, "The light from all around");
    add_color("diffuse", form.diffuse, "The light from the source");
    if (form.specular) add_color("specular", *form.specular, "The light in highlights");
    return options;
}

DiffuseLight directional_light(const kit::Options& options) {
    const glm::vec3 direction = read_fields(options, "direction", axis_suffixes);
    const bool points_somewhere = length(direction) > 0;
    return colored_light(options, points_somewhere ? -normalize(direction) : direction, false);
}

DiffuseLight point_light(const kit::Options& options) {
    return colored_light(options, read_fields(options, "position", axis_suffixes), true);
}

glm::vec3 specular_light(const kit::Options& options) {
    return options.flag("lighting") ? read_fields(options, "specular", channel_suffixes)
                                    : glm::vec3{0};
}

}  // namespace rastrum::scenes::lessons
