#pragma once

#include <GLES2/gl2.h>

#include "gl/entry_points.hpp"

namespace rastrum::egl {

struct ForwardedFunctions {
#define RASTRUM_POINTER(name) decltype(&::name) name;  // NOLINT(bugprone-macro-parentheses)
    RASTRUM_GL_CORE_FUNCTIONS(RASTRUM_POINTER)
#undef RASTRUM_POINTER
};

/// All the code is in libEGL, so that there is one copy of the state. This is how libGLESv2 finds
/// its share; it is named as a vendor's extension of EGL would be.
extern "C" const ForwardedFunctions eglFunctionsOfGLESv2RASTRUM;

}  // namespace rastrum::egl
