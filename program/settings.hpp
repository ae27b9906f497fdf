#pragma once

#include <optional>
#include <string>
#include <vector>

#include "kit/scene/catalog.hpp"
#include "kit/scene/player.hpp"
#include "program/command_line/command.hpp"
#include "program/shader_view/shader_target.hpp"

namespace rastrum::app {

/// The options that commands share. A command declares the groups that make sense for it.
struct Settings {
    /// TARGET, and the flags that are for model and shader files.
    void declare_target(Arguments& arguments, Need need = Need::required);
    void declare_file_flags(Arguments& arguments);
    /// --size, --time, --msaa and --set.
    void declare_picture(Arguments& arguments);
    void declare_backend(Arguments& arguments,
                         const std::string& choices = "tiled (the default), reference or opengl");
    void declare_threads(Arguments& arguments);
    void declare_alpha(Arguments& arguments);

    [[nodiscard]] Device open_device() const { return open_device(backend); }
    [[nodiscard]] Device open_device(Backend chosen) const;
    /// The scene, model file or shader file that TARGET names.
    [[nodiscard]] kit::SceneInfo open_target() const;
    /// Nothing unless TARGET is a shader file.
    [[nodiscard]] std::optional<ShaderTarget> shader_target() const;
    /// For a command that is about to draw scenes: refuses the flags that are for files.
    void refuse_file_flags(const std::string& because) const;
    [[nodiscard]] double time_of(const kit::SceneInfo& scene) const {
        return time.value_or(scene.still_time());
    }
    /// The scene's options after --set.
    [[nodiscard]] window::Options options_of(const kit::SceneInfo& scene) const;
    /// Refuses a --set that any of the scenes lacks, before a long run has begun.
    void check_options(const std::vector<const kit::SceneInfo*>& scenes) const;
    /// The scene with these settings, as the framebuffer's raw RGBA.
    [[nodiscard]] Image render(Device& device, const kit::SceneInfo& scene) const;
    /// What a PNG file holds of a framebuffer: opaque RGB, or with --alpha what a browser shows.
    [[nodiscard]] Image for_file(Image raw) const;

    std::string target;
    std::vector<std::string> model_flags;  ///< "azimuth=30" for --azimuth 30
    std::string vertex_file;
    std::string model;              ///< for a shader file
    double frames_per_second = 60;  ///< by which a shader file counts frames
    kit::PlaySettings play;
    std::optional<double> time;
    Backend backend = Backend::tiled;
    int threads = 0;  ///< 0 for one a core
    bool alpha = false;
};

/// No scene id has a dot, so a name with one was meant as a file even if there is none.
[[nodiscard]] bool names_a_file(const std::string& target);
[[nodiscard]] bool names_a_shader(const std::string& target);

[[nodiscard]] Backend parse_backend(std::string_view text);

enum class Workloads { excluded, included };

/// The scenes whose id contains the filter; that there are none is an Error.
[[nodiscard]] std::vector<const kit::SceneInfo*> select_scenes(const std::string& filter,
                                                               Workloads workloads);

}  // namespace rastrum::app
