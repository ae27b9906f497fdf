#include "live/sdl.hpp"

#include <internal/system.hpp>
#include <string>

#include "presenter.hpp"

namespace rastrum::window {
namespace {

const char* sdl_file() {
    if (system::family() == system::Family::windows) return "SDL2.dll";
    return system::family() == system::Family::macos ? "libSDL2-2.0.0.dylib" : "libSDL2-2.0.so.0";
}

system::Library load_sdl() {
    system::Library library{sdl_file()};
    if (!library) throw NoDisplay("a window needs SDL2 (libsdl2-2.0-0): " + library.failure());
    return library;
}

}  // namespace

void* sdl_address(const char* name) {
    static const system::Library library = load_sdl();
    if (void* address = library.address_of(name)) return address;
    throw NoDisplay("the installed SDL2 is too old: it lacks " + std::string{name});
}

}  // namespace rastrum::window
