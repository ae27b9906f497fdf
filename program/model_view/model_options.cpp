#include "program/model_view/model_options.hpp"

#include <charconv>
#include <internal/encodings.hpp>
#include <internal/escape.hpp>
#include <internal/text_file.hpp>
#include <internal/words.hpp>
#include <map>
#include <rastrum/error.hpp>

namespace rastrum::app {
namespace {

[[noreturn]] void refuse_option(const window::Options& options, const char* name,
                                const std::string& rule) {
    throw Error(std::string("option ") + name + " is " + message_quoted(options.text(name)) +
                "; it must be " + rule);
}

std::optional<double> number_or_auto(const window::Options& options, const char* name, double least,
                                     double most) {
    if (options.text(name) == "auto") return std::nullopt;
    const std::optional<double> number = to_number(options.text(name));
    if (!number || *number < least || *number > most) {
        refuse_option(options, name,
                      "auto, or a number from " + to_text(least) + " to " + to_text(most));
    }
    return number;
}

std::optional<glm::vec3> axis_named(std::string_view name) {
    if (name == "auto") return std::nullopt;
    glm::vec3 axis{0};
    axis[name.back() - 'x'] = name.starts_with('-') ? -1 : 1;
    return axis;
}

std::optional<glm::vec4> background_of(const window::Options& options) {
    static const std::map<std::string, std::string> named{
        {"black", "000000"}, {"white", "ffffff"}, {"gray", "808080"}, {"grey", "808080"},
        {"red", "ff0000"},   {"green", "008000"}, {"blue", "0000ff"}};
    std::string text = lower_case(options.text("background"));
    if (text == "auto") return std::nullopt;
    if (text == "transparent") return glm::vec4(0);
    if (named.contains(text)) text = named.at(text);
    if (text.starts_with('#')) text.erase(0, 1);
    if (text.size() == 3) text = {text[0], text[0], text[1], text[1], text[2], text[2]};

    unsigned rgb = 0;
    const char* end = text.data() + text.size();
    if (text.size() != 6 || std::from_chars(text.data(), end, rgb, 16).ptr != end) {
        refuse_option(options, "background",
                      "RRGGBB in hexadecimal, black, white, gray or transparent");
    }
    return glm::vec4(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, 255) / 255.f;
}

}  // namespace

std::vector<window::Option> model_options() {
    return {
        window::Option::text("azimuth", "auto",
                             "Degrees around the up axis; 0 is the front, 90 the right"),
        window::Option::text("elevation", "auto", "Degrees above the horizon, from -90 to 90"),
        window::Option::text("distance", "auto", "From the model's center, in the model's units"),
        window::Option::number("fov", 30, 1, 170, "The vertical field of view, in degrees"),
        window::Option::choice("up", {"auto", "x", "y", "z", "-x", "-y", "-z"},
                               "The model's up axis: x, y, z, -x, -y or -z"),
        window::Option::text("background", "auto", "RRGGBB, black, white, gray or transparent"),
        window::Option::choice("shading", {"lit", "unlit", "normals", "wireframe"},
                               "lit, unlit, normals or wireframe"),
        window::Option::number("turntable", 0, 0, 3600,
                               "One turn in this many seconds, as a sequence"),
        window::Option::text("animation", "auto",
                             "A name, a number from 0, or none; auto is the first"),
    };
}

window::Options model_options_with(const std::vector<std::string>& settings) {
    window::Options options(model_options());
    for (const std::string& setting : settings) options.assign(setting);
    return options;
}

ModelOptions::ModelOptions(const window::Options& options)
    : azimuth(number_or_auto(options, "azimuth", -3600, 3600)),
      elevation(number_or_auto(options, "elevation", -90, 90)),
      distance(number_or_auto(options, "distance", 1e-300, 1e300)),
      field_of_view(options.number("fov")),
      up(axis_named(options.text("up"))),
      background(background_of(options)),
      shading(static_cast<Shading>(options.index("shading"))),
      turntable_seconds(to_number(options.text("turntable")).value()),
      animation(options.text("animation")) {}

int ModelOptions::animation_of(const models::Model& model) const {
    if (animation == "none") return models::no_index;
    if (animation == "auto") return model.animations.empty() ? models::no_index : 0;
    for (int i = 0; i < std::ssize(model.animations); ++i) {
        if (model.animations[i].name == animation) return i;
    }
    std::vector<std::string> choices{"none"};
    for (int i = 0; i < std::ssize(model.animations); ++i) {
        if (animation == std::to_string(i)) return i;
        const std::string& name = model.animations[i].name;
        choices.push_back(name.empty() ? std::to_string(i) : cited(name));
    }
    throw Error("the model has no animation " + message_quoted(animation) + "; choose " +
                one_of(choices));
}

}  // namespace rastrum::app
