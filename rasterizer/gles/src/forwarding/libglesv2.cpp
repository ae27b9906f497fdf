// The whole of libGLESv2. Each name is an indirect function: the dynamic linker asks once where it
// is, and the program then calls libEGL's code directly.

#include "forwarding/table.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses)
#define RASTRUM_FORWARD(name)                                  \
    extern "C" decltype(&name) rastrum_find_##name() {         \
        return rastrum::egl::eglFunctionsOfGLESv2RASTRUM.name; \
    }                                                          \
    extern "C" decltype(name) name __attribute__((ifunc("rastrum_find_" #name)));
// NOLINTEND(bugprone-macro-parentheses)

RASTRUM_GL_CORE_FUNCTIONS(RASTRUM_FORWARD)
