#include "program/settings.hpp"

#include <algorithm>
#include <filesystem>
#include <internal/encodings.hpp>
#include <internal/escape.hpp>
#include <rastrum/limits.hpp>

#include "program/command_line/values.hpp"
#include "program/model_target.hpp"

namespace rastrum::app {
namespace {

bool has_extension(const std::string& file, std::initializer_list<std::string_view> extensions) {
    const std::string extension = lower_case(std::filesystem::path{file}.extension().string());
    return std::ranges::count(extensions, extension) > 0;
}

Rgba8 unpremultiplied(Rgba8 pixel) {
    if (pixel.a == 0) return {};
    const auto divided = [alpha = int{pixel.a}](int channel) {
        return static_cast<std::uint8_t>(std::min(255, (channel * 255 + alpha / 2) / alpha));
    };
    return {divided(pixel.r), divided(pixel.g), divided(pixel.b), pixel.a};
}

std::vector<std::string> flags_with_background(const Settings& settings) {
    std::vector<std::string> flags = settings.model_flags;
    if (settings.alpha) flags.insert(flags.begin(), "background=transparent");
    return flags;
}

void refuse_shader_flags(const Settings& settings, const std::string& because) {
    if (settings.vertex_file.empty() && settings.model.empty()) return;
    throw Error((settings.model.empty() ? "--vertex" : "--model") +
                (" is for shader files (.frag, .fs or .glsl), and " + because));
}

}  // namespace

void Settings::declare_target(Arguments& arguments, Need need) {
    arguments.positional("TARGET", target,
                         "A scene id from `rastrum list`, a model file or a shader file", need);
    declare_file_flags(arguments);
}

void Settings::declare_file_flags(Arguments& arguments) {
    // For `rastrum debug`, --vertex is also the number of a vertex.
    const bool is_free =
        std::ranges::count(arguments.parameters(), "--vertex", &Arguments::Parameter::names) == 0;
    arguments.path(is_free ? "--vertex-shader,--vertex" : "--vertex-shader", "FILE", vertex_file,
                   "Shaders: the vertex shader");
    arguments.path("--model", "FILE", model,
                   "Shaders: what to draw on; a model file, or cube, sphere or plane");
    declare_model_flags(arguments, model_flags);
}

void Settings::declare_picture(Arguments& arguments) {
    arguments.option("--size", "WxH", "Size in pixels (default: the scene's own)",
                     [this](const std::string& text) { play.size = parse_size(text); });
    arguments.option("--time", "SECONDS", "The moment to show (default: the scene's own)",
                     [this](const std::string& text) {
                         time = parse_number(text, 0, kit::longest_scene_seconds);
                     });
    arguments.option("--msaa", "1|4", "Samples per pixel (default: the scene's own)",
                     [this](const std::string& text) {
                         if (text != "1" && text != "4") throw Error("it must be 4, or 1 for none");
                         play.samples = text == "4" ? 4 : 1;
                     });
    arguments.repeated("--set", "OPTION=VALUE",
                       "One of the scene's options (see `list --long`), or a shader's uniform",
                       [this](const std::string& text) { play.set.push_back(text); });
}

void Settings::declare_backend(Arguments& arguments, const std::string& choices) {
    arguments.option("--backend", "NAME", choices,
                     [this](const std::string& text) { backend = parse_backend(text); });
}

void Settings::declare_threads(Arguments& arguments) {
    arguments.option(
        "--threads", "N", "Threads of the tiled back end (default: one a core)",
        [this](const std::string& text) { threads = parse_integer(text, 1, limits::threads); });
}

void Settings::declare_alpha(Arguments& arguments) {
    arguments.flag("--alpha", alpha, "Keep the alpha channel, as a browser shows it over a page");
}

Device Settings::open_device(Backend chosen) const { return Device{chosen, threads}; }

kit::SceneInfo Settings::open_target() const {
    if (std::optional<ShaderTarget> shader = shader_target()) return shader->load();
    if (has_extension(target, {".vert", ".vs", ".vsh"})) {
        throw Error(
            message_quoted(target) +
            " is a vertex shader: give it with --vertex, and the fragment shader as TARGET");
    }
    const kit::Catalog nearby = kit::Catalog::around(target);
    const kit::SceneInfo* found = nearby.find(target);
    if (!found && names_a_file(target)) {
        refuse_shader_flags(*this, message_quoted(target) + " is not one");
        std::vector<std::string> settings = flags_with_background(*this);
        settings.insert(settings.end(), play.set.begin(), play.set.end());
        return open_model(target, settings);
    }
    const kit::SceneInfo& scene = found ? *found : kit::Catalog::registered().at(target);
    refuse_file_flags(target + " is a scene");
    return scene;
}

std::optional<ShaderTarget> Settings::shader_target() const {
    if (!names_a_shader(target)) return std::nullopt;
    const auto warn = [](const std::string& file, const std::string& warning) {
        print_warnings(file, {warning});
    };
    return ShaderTarget{{target, vertex_file, model, flags_with_background(*this), play.set,
                         frames_per_second, warn}};
}

void Settings::refuse_file_flags(const std::string& because) const {
    refuse_shader_flags(*this, because);
    if (model_flags.empty()) return;
    const std::string& flag = model_flags.front();
    throw Error("--" + flag.substr(0, flag.find('=')) + " is for model files, and " + because);
}

window::Options Settings::options_of(const kit::SceneInfo& scene) const try {
    window::Options options{scene.options};
    for (const std::string& assignment : play.set) options.assign(assignment);
    return options;
} catch (const Error& error) {
    throw Error(scene.id + ": " + error.what());
}

void Settings::check_options(const std::vector<const kit::SceneInfo*>& scenes) const {
    for (const kit::SceneInfo* scene : scenes) static_cast<void>(options_of(*scene));
}

Image Settings::render(Device& device, const kit::SceneInfo& scene) const {
    return kit::Player{device, scene, play}.picture(time_of(scene));
}

Image Settings::for_file(Image raw) const {
    if (alpha) {
        for (Rgba8& pixel : raw.pixels()) pixel = unpremultiplied(pixel);
    } else {
        for (Rgba8& pixel : raw.pixels()) pixel.a = 255;
    }
    return raw;
}

bool names_a_file(const std::string& target) {
    std::error_code ignored;
    return target.find('.') != std::string::npos || target.starts_with('/') ||
           std::filesystem::is_regular_file(target, ignored);
}

bool names_a_shader(const std::string& target) {
    return has_extension(target, {".frag", ".fs", ".fsh", ".glsl"});
}

Backend parse_backend(std::string_view text) {
    if (text == "tiled") return Backend::tiled;
    if (text == "reference") return Backend::reference;
    if (text == "opengl") return Backend::opengl;
    throw Error("it must be tiled, reference or opengl");
}

std::vector<const kit::SceneInfo*> select_scenes(const std::string& filter, Workloads workloads) {
    const kit::Catalog& catalog = kit::Catalog::registered();
    auto scenes =
        workloads == Workloads::included ? catalog.matching(filter) : catalog.every_scene(filter);
    if (!scenes.empty()) return scenes;
    if (!catalog.matching(filter).empty()) {
        throw Error(message_quoted(filter) +
                    " matches only benchmark workloads; use `rastrum render` or `rastrum bench`");
    }
    throw Error("no scene id contains " + message_quoted(filter) + catalog.suggestion(filter));
}

}  // namespace rastrum::app
