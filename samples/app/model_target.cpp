#include "app/model_target.hpp"

#include <iostream>
#include <map>
#include <rastrum/escape.hpp>

#include "kit/model/load_model.hpp"
#include "kit/model_view/model_options.hpp"
#include "kit/model_view/model_scene.hpp"

namespace rastrum::app {

void declare_model_flags(Arguments& arguments, std::vector<std::string>& flags) {
    const std::map<std::string, std::string> value_names{
        {"azimuth", "DEGREES"}, {"elevation", "DEGREES"}, {"distance", "UNITS"},
        {"fov", "DEGREES"},     {"up", "AXIS"},           {"background", "COLOR"},
        {"shading", "MODE"},    {"turntable", "SECONDS"}, {"animation", "NAME"}};
    for (const kit::Option& option : kit::model_options()) {
        arguments.option("--" + option.name, value_names.at(option.name), "Models: " + option.help,
                         [&flags, name = option.name](const std::string& text) {
                             flags.push_back(name + '=' + text);
                         });
    }
}

kit::Model load_and_warn(const std::filesystem::path& file) {
    kit::Model model = kit::load_model(file);
    for (const std::string& warning : model.warnings) {
        std::cerr << "rastrum: warning: " << message_quoted(file.native()) << ": " << warning
                  << '\n';
    }
    return model;
}

kit::SceneInfo open_model(const std::filesystem::path& file,
                          const std::vector<std::string>& settings) {
    // A mistyped flag is reported before a long load, and without the load's warnings.
    kit::Options options(kit::model_options());
    for (const std::string& setting : settings) options.assign(setting);
    static_cast<void>(kit::ModelOptions(options));
    return kit::model_scene(file, load_and_warn(file), settings);
}

}  // namespace rastrum::app
