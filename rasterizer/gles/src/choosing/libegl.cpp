// The whole of the packaged libEGL. It loads the build that suits the processor, from a folder
// beside it, and each of its functions is one jump into that. Indirect functions would not do: the
// dynamic linker resolves those at a time when no library can be loaded.

#include <dlfcn.h>

#include <climits>
#include <cstring>
#include <internal/instruction_sets.hpp>

#include "egl/entry_points.hpp"
#include "gl/entry_points.hpp"

// A jump leaves the arguments where they are, so their types do not matter.
#define RASTRUM_JUMP(name)                                               \
    [[gnu::visibility("hidden")]] void* rastrum_chosen_##name = nullptr; \
    [[gnu::naked]] void name() { asm("jmp *rastrum_chosen_" #name "(%rip)"); }
#define RASTRUM_ADDRESS(name) name,

extern "C" {
RASTRUM_EGL_ENTRY_POINTS(RASTRUM_JUMP)
RASTRUM_GL_CORE_FUNCTIONS(RASTRUM_JUMP)

/// As in forwarding/table.hpp.
void (*eglFunctionsOfGLESv2RASTRUM[])(){RASTRUM_GL_CORE_FUNCTIONS(RASTRUM_ADDRESS)};
}

namespace {

void* load_chosen_library() {
    Dl_info own{};
    std::array<char, PATH_MAX + 32> path{};
    if (::dladdr(rastrum::instruction_sets.data(), &own) == 0) return nullptr;
    if (::realpath(own.dli_fname, path.data()) == nullptr) return nullptr;
    std::snprintf(std::strrchr(path.data(), '/'), 32, "/%s/libEGL.so.1",
                  rastrum::choose_instruction_set());
    return ::dlopen(path.data(), RTLD_NOW | RTLD_LOCAL);
}

[[gnu::constructor]] void aim_jumps() {
    void* const library = load_chosen_library();
    if (library == nullptr) {
        const char* const reason = ::dlerror();
        std::fprintf(stderr,
                     "rastrum: libEGL.so.1 needs the folders that were installed beside it: %s\n",
                     reason != nullptr ? reason : "it cannot find itself");
        std::_Exit(2);
    }
    auto* const* next = static_cast<void* const*>(::dlsym(library, "eglFunctionsOfGLESv2RASTRUM"));
#define RASTRUM_AIM_EGL(name) rastrum_chosen_##name = ::dlsym(library, #name);
#define RASTRUM_AIM_GL(name) rastrum_chosen_##name = *next++;
    RASTRUM_EGL_ENTRY_POINTS(RASTRUM_AIM_EGL)
    RASTRUM_GL_CORE_FUNCTIONS(RASTRUM_AIM_GL)
}

}  // namespace
