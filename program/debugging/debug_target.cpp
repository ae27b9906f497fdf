#include "program/debugging/debug_target.hpp"

#include <internal/escape.hpp>
#include <internal/words.hpp>

namespace rastrum::app {

void DebugTarget::declare(Arguments& arguments, Settings& settings) {
    settings.declare_picture(arguments);
    settings.declare_backend(arguments);
    settings.declare_threads(arguments);
    settings.declare_target(arguments);
}

DebugTarget::DebugTarget(const Settings& settings)
    : scene_(settings.open_target()),
      device_(settings.open_device()),
      player_(device_, scene_, settings.play) {
    player_.advance(settings.time_of(scene_));
}

std::string debug_command(const Settings& settings) {
    const window::PlaySettings& play = settings.play;
    const std::string folder = settings.target.starts_with('-') ? "./" : "";
    std::string command = "./run debug " + shell_quoted(folder + settings.target);
    if (play.size) {
        command += " --size " + std::to_string(play.size->x) + "x" + std::to_string(play.size->y);
    }
    if (settings.time) command += " --time " + to_text(*settings.time);
    if (play.samples) command += " --msaa " + std::to_string(*play.samples);
    for (const std::string& assignment : play.set) command += " --set " + shell_quoted(assignment);
    for (const std::string& flag : settings.model_flags) command += " " + shell_quoted("--" + flag);
    return command;
}

}  // namespace rastrum::app
