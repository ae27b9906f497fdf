#pragma once

#include <map>
#include <memory>
#include <optional>
#include <thread>

#include "egl/call.hpp"
#include "x11/window.hpp"

// EGL's objects, and how a handle finds one.
namespace rastrum::egl {

/// The buffers that a surface has.
struct Config {
    EGLint id = 0;
    bool has_alpha = false;
    Format depth = Format::none;
    int samples = 1;
    EGLint visual = 0;  ///< of the X windows that can show it; 0 if there are none
};

struct Display;

/// What a thread can make current. It outlives its handle for as long as it is.
struct Bindable {
    void* handle = nullptr;
    Display* display = nullptr;
    std::optional<Config> config;  ///< only a context may lack one
    std::thread::id thread;        ///< where it is current
};

struct Context : Bindable {
    std::shared_ptr<gles::Context> gl;
    bool notifies_of_reset = false;
    bool has_surface = false;
};

struct Surface : Bindable {
    std::shared_ptr<gles::Drawable> drawable = std::make_shared<gles::Drawable>();
    std::unique_ptr<XWindow> window;  ///< null for a pbuffer, and once the handle is destroyed
    /// What eglQuerySurface answers.
    std::map<EGLint, EGLint> attributes;
};

/// A fence is signaled from the start, since making it finishes the commands before it.
struct Fence {};

struct SharedImage {};

/// No handle is ever used twice, so a stale one is always an error.
[[nodiscard]] void* new_handle();

/// The live objects of one kind.
template <class Object, EGLint error> class Handles {
public:
    explicit Handles(const char* noun) : noun_(noun) {}

    void* add(std::shared_ptr<Object> object) {
        void* const handle = new_handle();
        objects_[handle] = std::move(object);
        return handle;
    }
    [[nodiscard]] const std::shared_ptr<Object>& at(void* handle) const {
        const auto found = objects_.find(handle);
        if (found == objects_.end()) fail(error, std::string{"the display has no such "} + noun_);
        return found->second;
    }
    std::shared_ptr<Object> remove(void* handle) {
        std::shared_ptr<Object> object = at(handle);
        objects_.erase(handle);
        return object;
    }
    void clear() { objects_.clear(); }

    [[nodiscard]] auto begin() const { return objects_.begin(); }
    [[nodiscard]] auto end() const { return objects_.end(); }

private:
    const char* noun_;
    std::map<void*, std::shared_ptr<Object>> objects_;
};

/// What a program asks for; the same request gives the same display.
struct Platform {
    enum class Kind { any, x11, surfaceless };
    Kind kind = Kind::any;
    void* connection = nullptr;  ///< Xlib's Display; null for the one that DISPLAY names
    std::optional<int> screen{};

    friend bool operator==(const Platform&, const Platform&) = default;
};

struct Display {
    Platform platform;
    bool initialized = false;
    std::optional<XScreen> screen{};
    std::vector<Config> configs{};

    Handles<Context, EGL_BAD_CONTEXT> contexts{"context"};
    Handles<Surface, EGL_BAD_SURFACE> surfaces{"surface"};
    Handles<Fence, EGL_BAD_PARAMETER> fences{"sync object"};
    Handles<SharedImage, EGL_BAD_PARAMETER> images{"image"};

    [[nodiscard]] const Config& config(EGLConfig handle) const;
};

[[nodiscard]] Display& known_display(EGLDisplay handle);
[[nodiscard]] Display& initialized_display(EGLDisplay handle);
[[nodiscard]] std::vector<Config> all_configs(EGLint visual);

/// What the calling thread has made current: nothing, a context, or one with both surfaces.
struct Current {
    std::shared_ptr<Context> context;
    std::shared_ptr<Surface> draw;
    std::shared_ptr<Surface> read;
};
[[nodiscard]] const Current& current();

/// As after a reset of the GPU.
void lose_every_context();

/// Gives a window's surface the window's size. False if the window is gone.
bool follow_window(Surface& surface);

}  // namespace rastrum::egl
