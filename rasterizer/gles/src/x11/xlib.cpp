#include "x11/xlib.hpp"

#include <internal/system.hpp>
#include <rastrum/error.hpp>

namespace rastrum::egl {
namespace {

Xlib load_xlib() {
    system::Library library{"libX11.so.6"};
    if (!library) throw Error("libX11.so.6 is missing (package libx11-6)");
    Xlib loaded;
#define RASTRUM_LOAD(name) \
    loaded.name = reinterpret_cast<decltype(loaded.name)>(library.address_of(#name));
    RASTRUM_XLIB_FUNCTIONS(RASTRUM_LOAD)
    library = system::Library{"libXext.so.6"};
    if (!library) return loaded;
    RASTRUM_XSHM_FUNCTIONS(RASTRUM_LOAD)
#undef RASTRUM_LOAD
    return loaded;
}

/// Xlib has one error handler for the whole process, so other errors go on to the program's.
struct ErrorTrap {
    ::Display* connection = nullptr;
    unsigned long first_request = 0;
    XErrorHandler programs_handler = nullptr;
    bool sprung = false;
} trap;

int catch_error(::Display* connection, XErrorEvent* error) {
    if (connection != trap.connection || error->serial < trap.first_request) {
        return trap.programs_handler(connection, error);
    }
    trap.sprung = true;
    return 0;
}

}  // namespace

const Xlib& xlib() {
    static const Xlib functions = load_xlib();
    return functions;
}

bool try_requests(::Display* connection, const std::function<void()>& requests) {
    trap = {connection, NextRequest(connection), xlib().XSetErrorHandler(catch_error)};
    requests();
    if (LastKnownRequestProcessed(connection) + 1 != NextRequest(connection)) {
        xlib().XSync(connection, False);
    }
    xlib().XSetErrorHandler(trap.programs_handler);
    return !trap.sprung;
}

}  // namespace rastrum::egl
