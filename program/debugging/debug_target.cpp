#include "program/debugging/debug_target.hpp"

#include <internal/escape.hpp>
#include <internal/system.hpp>
#include <internal/words.hpp>
#include <utility>

#include "program/command_line/sequence.hpp"
#include "program/exec/launch.hpp"
#include "program/output_files.hpp"

namespace rastrum::app {
namespace {

/// No scene id or file to draw is a bare word, or an executable without an extension.
bool is_program(const std::filesystem::path& word) {
    if (word.has_extension()) return word.extension() == ".exe";
    return word.has_parent_path() ? system::is_executable(word) : !std::filesystem::exists(word);
}

}  // namespace

void DebugTarget::declare(Arguments& arguments) {
    arguments.option(
        "--frame", "N", "In place of TARGET: this frame, from 0, of the program after --",
        [this](const std::string& text) { frame_ = parse_integer(text, 0, last_frame_limit); });
    settings_.declare_picture(arguments);
    settings_.declare_backend(arguments);
    settings_.declare_threads(arguments);
    settings_.declare_target(arguments, Need::optional);
    arguments.rest(program_);
}

std::string DebugTarget::perform(debug::Task task, const std::string& picture_file) {
    settle_arguments();
    task.debug_command = debug_command();
    task.inspect.title =
        frame_ ? program_[0] + ", frame " + std::to_string(*frame_) : settings_.target;
    return frame_ ? perform_in_program(task, picture_file) : perform_on_target(task, picture_file);
}

void DebugTarget::settle_arguments() {
    if (!frame_) {
        // Without --frame, -- only protects a TARGET that starts with a dash.
        if (program_.size() + (settings_.target.empty() ? 0 : 1) > 1 ||
            (!program_.empty() && is_program(program_[0]))) {
            throw Error("a program needs --frame N, to say which of its frames to look into");
        }
        if (!program_.empty()) settings_.target = std::exchange(program_, {})[0];
        if (settings_.target.empty())
            throw Error("TARGET is required, or else --frame N -- PROGRAM");
        return;
    }
    if (program_.empty() || !settings_.target.empty()) {
        throw Error(
            "--frame is for a program, which goes after --; a scene or a file takes --time");
    }
    const kit::PlaySettings& play = settings_.play;
    if (play.size || play.samples || settings_.time || !play.set.empty() ||
        !settings_.model_flags.empty() || !settings_.vertex_file.empty() ||
        !settings_.model.empty()) {
        throw Error(
            "a program chooses its own picture; --size, --time, --msaa, --set and the flags for "
            "files are for a TARGET");
    }
}

std::string DebugTarget::perform_on_target(const debug::Task& task,
                                           const std::string& picture_file) const {
    const kit::SceneInfo scene = settings_.open_target();
    Device device = settings_.open_device();
    kit::Player player{device, scene, settings_.play};
    player.advance(settings_.time_of(scene));
    std::string output = debug::perform(task, player.frame(), [&] { player.draw(); });
    if (!picture_file.empty())
        write_output(picture_file, settings_.for_file(player.frame().read()));
    return output;
}

std::string DebugTarget::perform_in_program(const debug::Task& task,
                                            const std::string& picture_file) const {
    Launch launch{program_, launcher::Message{}, true};
    launch.request.set("count frames", "yes").set("first", frame_);
    if (!picture_file.empty()) launch.request.set("send pictures", "yes");
    debug::put_task(launch.request, task);

    std::string output;
    const Launched launched = launch.run(settings_, [&](const launcher::Message& report, int) {
        if (!report.has("output")) return false;
        output = report.text("output");
        if (!picture_file.empty())
            write_output(picture_file, settings_.for_file(debug::picture_in(report)));
        return true;
    });
    if (launched.status) throw Error(launched.why_no_frame(*frame_));
    return output;
}

std::string DebugTarget::debug_command() const {
    if (frame_) {
        std::string command = "./run debug --frame " + std::to_string(*frame_) + " --";
        for (const std::string& word : program_) command += " " + shell_quoted(word);
        return command;
    }
    const kit::PlaySettings& play = settings_.play;
    const std::string folder = settings_.target.starts_with('-') ? "./" : "";
    std::string command = "./run debug " + shell_quoted(folder + settings_.target);
    if (play.size) {
        command += " --size " + std::to_string(play.size->x) + "x" + std::to_string(play.size->y);
    }
    if (settings_.time) command += " --time " + to_text(*settings_.time);
    if (play.samples) command += " --msaa " + std::to_string(*play.samples);
    for (const std::string& assignment : play.set) command += " --set " + shell_quoted(assignment);
    for (const std::string& flag : settings_.model_flags)
        command += " " + shell_quoted("--" + flag);
    if (!settings_.vertex_file.empty()) {
        command += " --vertex-shader " + shell_quoted(settings_.vertex_file);
    }
    if (!settings_.model.empty()) command += " --model " + shell_quoted(settings_.model);
    return command;
}

}  // namespace rastrum::app
