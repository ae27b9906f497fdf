#pragma once

#include <concepts>
#include <memory>

#include "gl/debug_log.hpp"
#include "gl/state.hpp"
#include "gl/vertex_input.hpp"
#include "gl/window_system.hpp"

namespace rastrum::gles {

/// The objects that contexts can share.
struct ShareGroup {
    Names<BufferObject> buffers;
    Names<TextureObject> textures;
    Names<RenderbufferObject> renderbuffers;
    Names<FramebufferObject> framebuffers;
    Programs programs;
    bool lost = false;
};

/// By TextureKind.
using TextureUnit = std::array<std::shared_ptr<TextureObject>, 2>;

class Context {
public:
    explicit Context(const ContextOptions& options);
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    ~Context();

    std::shared_ptr<ShareGroup> shared;
    Names<VertexArrayObject> vertex_arrays;

    // What is bound. Textures and the vertex array have an object 0; the others are then null.
    std::shared_ptr<BufferObject> array_buffer;
    const std::shared_ptr<VertexArrayObject> default_vertex_array;
    std::shared_ptr<VertexArrayObject> vertex_array;
    const TextureUnit default_textures;
    std::array<TextureUnit, shader_limits.combined_texture_units> units;
    std::size_t active_unit = 0;
    std::shared_ptr<RenderbufferObject> renderbuffer;
    std::shared_ptr<FramebufferObject> framebuffer;
    std::shared_ptr<ProgramObject> program;

    FixedState state;
    AttributeConstants constants;
    PixelStore pack;
    PixelStore unpack;

    // Framebuffer 0.
    std::shared_ptr<Drawable> draw_surface;
    std::shared_ptr<Drawable> read_surface;
    bool draws_to_surface = true;
    bool had_surface = false;

    GLenum error = GL_NO_ERROR;  ///< the first since glGetError
    DebugLog debug_log;
    const bool robust_access;
    const bool notifies_of_reset;
    bool reset_was_queried = false;
    bool loss_was_explained = false;

    [[nodiscard]] std::shared_ptr<TextureObject>& texture(TextureKind kind) {
        return units[active_unit][static_cast<std::size_t>(kind)];
    }
    /// Null if glPixelStorei has no such setting.
    [[nodiscard]] GLint* pixel_setting(GLenum pname);
    void use(std::shared_ptr<ProgramObject> next);

    [[nodiscard]] FramebufferStatus framebuffer_status() const;
    /// These fail if the framebuffer is incomplete.
    [[nodiscard]] Target target() const;
    [[nodiscard]] Surface color_to_read() const;

    void log(DebugMessage message);
    void report(std::string_view function, const Failure& failure);
    /// Of something that is allowed, but probably not meant.
    void warn(std::string_view function, std::initializer_list<Words> words,
              GLenum source = GL_DEBUG_SOURCE_API_KHR);
    /// Whether anything would hear a warning.
    [[nodiscard]] bool is_heard() const;
};

/// These two are the window system's, and may be null.
[[nodiscard]] Context* current_context();
[[nodiscard]] Listener* listener();

/// The boundary of every call: it takes the lock, finds the context, and lets nothing be thrown.
void run_call(const char* function, void (*body)(Context&, const void*), const void* closure);

template <std::invocable<Context&> Body> void call(const char* function, const Body& body) {
    run_call(
        function,
        [](Context& gl, const void* closure) { (*static_cast<const Body*>(closure))(gl); }, &body);
}

/// For a function with a result, which is `on_failure` unless the body ends.
template <class Result, std::invocable<Context&> Body>
Result ask(const char* function, Result on_failure, const Body& body) {
    Result result = on_failure;
    call(function, [&](Context& gl) { result = body(gl); });
    return result;
}

}  // namespace rastrum::gles
