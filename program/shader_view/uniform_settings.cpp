#include "program/shader_view/uniform_settings.hpp"

#include <algorithm>
#include <internal/escape.hpp>
#include <internal/words.hpp>

namespace rastrum::app {
namespace {

constexpr std::size_t cube_faces = 6;

/// Between commas, and without the spaces around each.
std::vector<std::string> items_of(std::string_view list) {
    std::vector<std::string> items;
    for (std::size_t start = 0; start <= list.size();) {
        std::string_view item = list.substr(start, list.find(',', start) - start);
        start += item.size() + 1;
        item.remove_prefix(std::min(item.find_first_not_of(' '), item.size()));
        items.emplace_back(item.substr(0, item.find_last_not_of(' ') + 1));
    }
    return items;
}

std::vector<double> numbers_in(std::string_view list) {
    std::vector<double> numbers;
    for (const std::string& item : items_of(list)) {
        const std::optional<double> number = item == "true" || item == "on"     ? 1
                                             : item == "false" || item == "off" ? 0
                                                                                : to_number(item);
        if (!number) {
            throw Error(message_quoted(item) + " is not a number; write them as in 1,0.5,0");
        }
        numbers.push_back(*number);
    }
    return numbers;
}

std::vector<Image> pictures_in(const std::string& value, GlslType type, FileWatch& watch) {
    if (type.kind == GlslType::Kind::sampler_2d_shadow) {
        throw Error("a sampler2DShadow reads depths, which no picture file holds");
    }
    std::vector<std::string> files{value};
    if (type.kind == GlslType::Kind::sampler_cube) {
        files = items_of(value);
        if (files.size() != cube_faces) {
            throw Error("a samplerCube takes six pictures between commas: +x, -x, +y, -y, +z, -z");
        }
    }
    std::vector<Image> pictures;
    for (const std::string& file : files) {
        watch.add(file);
        pictures.push_back(Image::load(file, {.apply_orientation = true}));
    }
    return pictures;
}

/// The uniform of this name, or the array that has this element.
const GlslVariable& uniform_named(const std::string& name, const compiler::Executable& executable) {
    const std::string array = name.ends_with(']') ? name.substr(0, name.rfind('[')) : name;
    std::vector<std::string> names;
    for (const compiler::Uniform& uniform : executable.uniforms) {
        if (uniform.name == name || uniform.name == array) return uniform;
        if (uniform.active && !uniform.name.starts_with("rastrum_")) names.push_back(uniform.name);
    }
    throw Error("there is no such uniform; " +
                (names.empty() ? "the shaders use none" : "choose " + one_of(names)));
}

}  // namespace

std::vector<window::Option> options_from(const std::vector<std::string>& settings) {
    std::vector<window::Option> options;
    for (const std::string& setting : settings) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string::npos) {
            throw Error("the setting " + message_quoted(setting) +
                        " must have the form UNIFORM=VALUE");
        }
        const std::string name = setting.substr(0, equals);
        std::erase_if(options, [&](const window::Option& option) { return option.name == name; });
        options.push_back(window::Option::text(name, setting.substr(equals + 1), "A uniform"));
    }
    return options;
}

bool is_set_to_cube(const std::string& name, const std::vector<std::string>& settings) {
    return std::ranges::any_of(options_from(settings), [&](const window::Option& option) {
        return option.name == name && items_of(option.value).size() == cube_faces;
    });
}

void SamplerSetting::apply(const Device& device, ShaderProgram& program) const {
    if (pictures.size() == cube_faces) {
        const std::span<const Image, cube_faces> faces{pictures};
        program.set(name, SamplerCube{device.cube_texture(faces, {.mipmaps = true}),
                                      SamplerState::trilinear});
        return;
    }
    // glslViewer makes no mipmaps, so its shaders tile with fract and show no seams.
    const bool mipmaps = !name.starts_with("u_tex");
    program.set(name, Sampler2D{device.texture(pictures[0], {.flip_y = true, .mipmaps = mipmaps}),
                                mipmaps ? SamplerState::trilinear : SamplerState::linear});
}

UniformSettings read_settings(const std::vector<window::Option>& options,
                              const compiler::Executable& executable, ShaderProgram& program,
                              FileWatch& watch) {
    UniformSettings settings;
    for (const window::Option& option : options) {
        try {
            const GlslVariable& uniform = uniform_named(option.name, executable);
            settings.names.insert(uniform.name);
            if (uniform.type.is_sampler()) {
                settings.samplers.push_back(
                    {option.name, pictures_in(option.value, uniform.type, watch)});
            } else {
                program.set_numbers(option.name, numbers_in(option.value));
            }
        } catch (const Error& error) {
            throw Error("--set " + message_quoted(option.name) + ": " + error.what());
        }
    }
    return settings;
}

}  // namespace rastrum::app
