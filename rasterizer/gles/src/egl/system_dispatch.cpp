#include "egl/system_dispatch.hpp"

#include <dlfcn.h>

#include <optional>

#include "gl/window_system.hpp"

namespace rastrum::egl {
namespace {

/// libGLdispatch installs no header. This is version 1 of its interface, which it can be asked for.
struct ThreadState {
    int window_system = 1;  ///< EGL
    void (*on_thread_end)(ThreadState*) = nullptr;
    void* its_own = nullptr;
};

struct Dispatcher {
    ThreadState* (*current_state)();
    unsigned char (*make_current)(ThreadState*, void* table, int vendor, const void* patches);
    void (*lose_current)();
    void* table;
    int vendor;
};

template <class Function> Function* function_in(void* library, const char* name) {
    return reinterpret_cast<Function*>(::dlsym(library, name));
}

std::optional<Dispatcher> join_dispatcher() {
    void* const library = ::dlopen("libGLdispatch.so.0", RTLD_LAZY | RTLD_NOLOAD);
    if (library == nullptr) return std::nullopt;
    const auto version = function_in<int()>(library, "__glDispatchGetABIVersion");
    if (version == nullptr || version() != 1) return std::nullopt;

    using Finder = gles::EntryPoint (*)(const char* name, void* argument);
    const Finder find = [](const char* name, void*) { return gles::find_entry_point(name); };
    function_in<void()>(library, "__glDispatchInit")();
    return Dispatcher{
        function_in<ThreadState*()>(library, "__glDispatchGetCurrentThreadState"),
        function_in<unsigned char(ThreadState*, void*, int, const void*)>(
            library, "__glDispatchMakeCurrent"),
        function_in<void()>(library, "__glDispatchLoseCurrent"),
        function_in<void*(Finder, void*)>(library, "__glDispatchCreateTable")(find, nullptr),
        function_in<int()>(library, "__glDispatchNewVendorID")()};
}

}  // namespace

void route_system_functions(bool to_rastrum) {
    static std::optional<Dispatcher> dispatcher;
    thread_local ThreadState ours;
    if (!dispatcher && to_rastrum) dispatcher = join_dispatcher();
    if (!dispatcher) return;

    // If the state is somebody else's, a GLX context is current, and keeps the functions.
    const ThreadState* const state = dispatcher->current_state();
    if (to_rastrum && state == nullptr) {
        dispatcher->make_current(&ours, dispatcher->table, dispatcher->vendor, nullptr);
    }
    if (!to_rastrum && state == &ours) dispatcher->lose_current();
}

}  // namespace rastrum::egl
