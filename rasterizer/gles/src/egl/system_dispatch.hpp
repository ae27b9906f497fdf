#pragma once

namespace rastrum::egl {

/// A program may make its context with EGL but take its functions from the system's libGL or
/// libOpenGL, or from glXGetProcAddress. Those all jump through libglvnd's table for the thread,
/// which the system's libEGL would fill; unfilled, they silently do nothing. This fills it with
/// Rastrum's functions, or empties it again. It does nothing in a program without libglvnd.
void route_system_functions(bool to_rastrum);

}  // namespace rastrum::egl
