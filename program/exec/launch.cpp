#include "program/exec/launch.hpp"

#include <internal/escape.hpp>
#include <internal/number_text.hpp>

namespace rastrum::app {

std::string Launched::summary() const {
    const std::string ending = message_quoted(name) + " " + how_it_ended;
    if (!loaded && !drawing) {
        return ending + (may_link_rastrum ? " without a draw by a Rastrum of this release," : "") +
               " and never loaded Rastrum's libEGL: it may use GLX or Vulkan, bring its own "
               "libEGL, "
               "reset LD_LIBRARY_PATH, or be static, sandboxed or setuid";
    }
    if (!drawing) {
        return ending + " and never drew with Rastrum" +
               (refusal.empty() ? ": it may have chosen GLX, or found no display"
                                : "; its last error was " + refusal);
    }
    if (frames == 0) {
        return ending + " in its first frame; a frame ends " +
               (loaded ? "at eglSwapBuffers" : "when a framebuffer is read or shown");
    }
    return ending + " after " + counted(frames, "frame", "frames") + ", numbered from 0";
}

std::string Launched::why_no_frame(int frame) const {
    return "frame " + std::to_string(frame) + " never came: " + summary();
}

}  // namespace rastrum::app
