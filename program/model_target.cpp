#include "program/model_target.hpp"

#include <algorithm>
#include <cmath>
#include <internal/escape.hpp>
#include <iostream>
#include <map>
#include <rastrum/models/load_model.hpp>

#include "program/model_view/model_options.hpp"
#include "program/model_view/model_scene.hpp"

namespace rastrum::app {

void declare_model_flags(Arguments& arguments, std::vector<std::string>& flags) {
    const std::map<std::string, std::string> value_names{
        {"azimuth", "DEGREES"}, {"elevation", "DEGREES"}, {"distance", "UNITS"},
        {"fov", "DEGREES"},     {"up", "AXIS"},           {"background", "COLOR"},
        {"shading", "MODE"},    {"turntable", "SECONDS"}, {"animation", "NAME"}};
    for (const window::Option& option : model_options()) {
        arguments.option("--" + option.name, value_names.at(option.name), "Models: " + option.help,
                         [&flags, prefix = option.name + '='](const std::string& text) {
                             flags.push_back(prefix + text);
                         });
    }
}

std::optional<FrameRange> turntable_frames(const std::vector<std::string>& flags, double fps) {
    const double seconds = ModelOptions(model_options_with(flags)).turntable_seconds;
    if (seconds == 0) return std::nullopt;
    const double last = std::max(std::round(seconds * fps) - 1, 0.0);
    if (last > last_frame_limit) {
        throw Error("the turntable has more frames than the limit of " +
                    std::to_string(last_frame_limit + 1));
    }
    return FrameRange{0, static_cast<int>(last)};
}

void print_warnings(const std::filesystem::path& file, const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
        std::cerr << "rastrum: warning: " << message_quoted(file.string()) << ": " << warning
                  << '\n';
    }
}

kit::SceneInfo open_model(const std::filesystem::path& file,
                          const std::vector<std::string>& settings) {
    const auto load = [file] { return models::load_model(file, {.tangents = false}); };
    std::vector<std::string> warnings;
    kit::SceneInfo scene = model_scene(file.string(), load, settings, &warnings);
    print_warnings(file, warnings);
    return scene;
}

}  // namespace rastrum::app
