#include "live/sdl.hpp"

#include <dlfcn.h>

#include <string>

#include "presenter.hpp"

namespace rastrum::window {
namespace {

void* load_sdl() {
#ifdef __APPLE__
    const char* const file = "libSDL2-2.0.0.dylib";
#else
    const char* const file = "libSDL2-2.0.so.0";
#endif
    if (void* library = ::dlopen(file, RTLD_LAZY)) return library;
    throw NoDisplay("a window needs SDL2 (libsdl2-2.0-0): " + std::string{::dlerror()});
}

}  // namespace

void* sdl_address(const char* name) {
    static void* const library = load_sdl();
    if (void* address = ::dlsym(library, name)) return address;
    throw NoDisplay("the installed SDL2 is too old: it lacks " + std::string{name});
}

}  // namespace rastrum::window
