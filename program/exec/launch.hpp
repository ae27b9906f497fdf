#pragma once

#include <functional>
#include <internal/launcher.hpp>
#include <string>
#include <vector>

#include "program/settings.hpp"

// Programs are launched in linux/. On another system, whatever needs that is an Error.
namespace rastrum::app {

/// How far a launched program came.
struct Launched {
    std::string name;
    bool may_link_rastrum = false;  ///< which would have done as well as libEGL
    bool loaded = false;            ///< it, or a descendant, loaded Rastrum's libEGL
    bool drawing = false;           ///< it made a context current, or drew
    std::string refusal;            ///< the last EGL error before that
    int frames = 0;                 ///< the most that one process has ended
    /// As waitpid gives it; nothing if the program was still running when it had done enough.
    std::optional<int> status;
    std::string how_it_ended;  ///< the same in words

    /// "'game' crashed ... after 3 frames", or why it drew none.
    [[nodiscard]] std::string summary() const;
    [[nodiscard]] std::string why_no_frame(int frame) const;
};

struct Launch {
    std::vector<std::string> words;  ///< the program and its arguments
    launcher::Message request;
    bool output_to_errors = false;

    /// Sees each report and the process that made it, and says whether the program has done enough.
    using Listener = std::function<bool(const launcher::Message& report, int sender)>;

    /// Runs the program, with Rastrum's EGL and OpenGL ES in place of the system's if they are
    /// built.
    [[nodiscard]] Launched run(const Settings& settings, const Listener& is_enough) const;
};

[[nodiscard]] bool is_running(int process);

/// Gives the exit status for us to end with, or ends us with the signal that ended the program.
[[nodiscard]] int pass_on(int status);

/// The folder of libEGL.so.1 and libGLESv2.so.2; nothing in a build without them.
[[nodiscard]] std::optional<std::string> gles_folder();

}  // namespace rastrum::app
