#pragma once

#include <string>

#include "gl/window_system.hpp"

// What `rastrum exec` and the debugging commands ask of a program. Without them, these only
// finish and count frames. Call them with the Lock held.
namespace rastrum::egl {

/// Chooses the back end; before the device is first used.
void follow_launcher();
/// A context has become current.
void begin_drawing();
/// False if the context is lost, and then the frame does not count.
[[nodiscard]] bool end_frame(const Framebuffer& picture, const gles::Context& context);

void explain_error(const std::string& sentence);

}  // namespace rastrum::egl
