#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <rastrum/device.hpp>
#include <string_view>

// All that a window system, such as EGL, needs of OpenGL ES. Call these with a Lock held.
namespace rastrum::gles {

/// Every context draws with one device, which one thread at a time may use. Locks may nest.
class Lock {
public:
    Lock();
    Lock(const Lock&) = delete;
    Lock& operator=(const Lock&) = delete;
    ~Lock();
};

/// Has an effect only before the first call of `device`.
void choose_device(Backend backend, int threads);
/// Its `finish` completes the commands of every context.
[[nodiscard]] const Device& device();

/// A window or pbuffer: what framebuffer 0 means. Its bit depths and samples are those of
/// `framebuffer`, which is made by `device` and may be replaced at any time, as on a resize.
struct Drawable {
    Framebuffer framebuffer;
    /// May be empty. Called when a viewport of another size hints that the window was resized.
    std::function<void()> follow_window{};
};

class Context;

struct ContextOptions {
    std::shared_ptr<Context> share_with{};
    bool debug = false;            ///< KHR_debug's output starts enabled
    bool robust_access = false;    ///< only reported: every context is robust
    bool notify_of_reset = false;  ///< GL_LOSE_CONTEXT_ON_RESET, not GL_NO_RESET_NOTIFICATION
};

/// The context lives while it is current or the pointer is held.
[[nodiscard]] std::shared_ptr<Context> make_context(const ContextOptions& options);

/// For the calling thread. A null context releases the current one; null drawables leave it without
/// a default framebuffer. The first drawable of a context sets its viewport and scissor box.
void make_current(std::shared_ptr<Context> context, std::shared_ptr<Drawable> draw,
                  std::shared_ptr<Drawable> read);

/// Loses the context and all that share with it, as KHR_robustness describes.
void lose(Context& context);
[[nodiscard]] bool is_lost(const Context& context);

/// A renderbuffer, or a level of a texture.
struct ImageName {
    unsigned object = 0;
    bool is_renderbuffer = false;
    std::optional<int> face{};  ///< of a cube map
    int level = 0;
};
enum class ImageState { usable, unusable, no_such_level };
/// A texture is usable if it is complete, or if level 0 is wanted and is all that it has.
[[nodiscard]] ImageState state_of(const Context& context, const ImageName& image);

using EntryPoint = void (*)();
/// A function of OpenGL ES or of one of its extensions; null for any other name.
[[nodiscard]] EntryPoint find_entry_point(std::string_view name);

/// Sees what all contexts do.
class Listener {
public:
    /// As "glTexImage2D: GL_INVALID_VALUE: level is -1; it must be 0 to 14".
    virtual void on_error(std::string_view sentence) = 0;
    /// For what is legal but shows nothing, or black: a draw without a program, an incomplete
    /// texture. The sentence starts with the call too.
    virtual void on_warning(std::string_view sentence) = 0;
    /// Must call `draw` once, which submits one draw to `target`: it is a debug::Drawing.
    virtual void on_draw(std::string_view call, const Framebuffer& target,
                         const std::function<void()>& draw) = 0;

protected:
    ~Listener() = default;
};

/// Null for none.
void set_listener(Listener* listener);

}  // namespace rastrum::gles
