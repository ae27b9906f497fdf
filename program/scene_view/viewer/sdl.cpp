#include "program/scene_view/viewer/sdl.hpp"

#include <dlfcn.h>

#include <rastrum/error.hpp>
#include <string>

namespace rastrum::window::viewer {
namespace {

void* load_sdl() {
#ifdef __APPLE__
    const char* const file = "libSDL2-2.0.0.dylib";
#else
    const char* const file = "libSDL2-2.0.so.0";
#endif
    if (void* library = ::dlopen(file, RTLD_LAZY)) return library;
    throw Error("the window needs SDL2 (libsdl2-2.0-0), which `rastrum render` does not: " +
                std::string{::dlerror()});
}

}  // namespace

void* sdl_address(const char* name) {
    static void* const library = load_sdl();
    if (void* address = ::dlsym(library, name)) return address;
    throw Error("the installed SDL2 is too old: it lacks " + std::string{name});
}

}  // namespace rastrum::window::viewer
