#include "gl/context.hpp"

#include <new>

#include "core/access.hpp"
#include "core/render_target.hpp"
#include "rastrum/detail/shading_context.hpp"

namespace rastrum::gles {
namespace {

void check_complete(const Context& gl) {
    const FramebufferStatus status = gl.framebuffer_status();
    if (status.code == GL_FRAMEBUFFER_COMPLETE) return;
    refuse(GL_INVALID_FRAMEBUFFER_OPERATION,
           {"framebuffer ", name_of(gl.framebuffer), " is incomplete: ", status.reason});
}

void run_and_report(Context& gl, const char* function, void (*body)(Context&, const void*),
                    const void* closure) {
    try {
        body(gl, closure);
    } catch (const Failure& failure) {
        gl.report(function, failure);
    } catch (const detail::ShaderMisuse& misuse) {
        // A loop that does not end, in this draw or in an earlier one that the call waited for.
        gl.report(function, {GL_INVALID_OPERATION, misuse.what()});
    } catch (const std::bad_alloc&) {
        gl.report(function, {GL_OUT_OF_MEMORY, "there is not enough memory"});
    } catch (const std::exception& exception) {
        // The arguments were checked, so the pipeline has run into one of its limits.
        gl.report(function, {GL_OUT_OF_MEMORY, exception.what()});
    }
}

}  // namespace

Context::Context(const ContextOptions& options)
    : shared(options.share_with ? options.share_with->shared : std::make_shared<ShareGroup>()),
      default_vertex_array(std::make_shared<VertexArrayObject>()),
      vertex_array(default_vertex_array),
      default_textures{std::make_shared<TextureObject>(TextureKind::flat),
                       std::make_shared<TextureObject>(TextureKind::cube)},
      robust_access(options.robust_access),
      notifies_of_reset(options.notify_of_reset) {
    units.fill(default_textures);
    constants.fill({0, 0, 0, 1});
    state.enabled.debug_output = options.debug;
}

Context::~Context() { use(nullptr); }

GLint* Context::pixel_setting(GLenum pname) {
    switch (pname) {
        case GL_PACK_ALIGNMENT: return &pack.alignment;
        case GL_UNPACK_ALIGNMENT: return &unpack.alignment;
        case GL_UNPACK_ROW_LENGTH_EXT: return &unpack.row_length;
        case GL_UNPACK_SKIP_ROWS_EXT: return &unpack.skip_rows;
        case GL_UNPACK_SKIP_PIXELS_EXT: return &unpack.skip_pixels;
        default: return nullptr;
    }
}

void Context::use(std::shared_ptr<ProgramObject> next) {
    if (next) ++next->uses;
    if (program) shared->programs.release(*program);
    program = std::move(next);
}

FramebufferStatus Context::framebuffer_status() const {
    if (framebuffer) return framebuffer->status();
    if (draw_surface) return {};
    return {GL_FRAMEBUFFER_UNDEFINED_OES, "the context was made current without a surface"};
}

Target Context::target() const {
    if (const Target* const known = framebuffer ? framebuffer->unchanged_target() : nullptr) {
        return *known;
    }
    check_complete(*this);
    if (framebuffer) return framebuffer->make_target();
    const detail::RenderTarget& own = *detail::Access::target(draw_surface->framebuffer);
    return {draw_surface->framebuffer, draws_to_surface, static_cast<bool>(own.depth),
            own.has_stencil()};
}

Surface Context::color_to_read() const {
    check_complete(*this);
    if (!framebuffer) return read_surface->framebuffer.color_texture();
    if (const GlImage* const image = framebuffer->attachments[0].image()) return image->surface;
    refuse(GL_INVALID_OPERATION,
           {"framebuffer ", framebuffer->name, " has no GL_COLOR_ATTACHMENT0 to read"});
}

void Context::log(DebugMessage message) {
    if (state.enabled.debug_output) debug_log.add(std::move(message));
}

bool Context::is_heard() const { return state.enabled.debug_output || listener() != nullptr; }

void Context::report(std::string_view function, const Failure& failure) {
    if (error == GL_NO_ERROR) error = failure.code;
    if (!is_heard()) return;
    std::string text =
        sentence({function, ": ", name_of_error(failure.code), ": ", failure.reason});
    if (listener() != nullptr) listener()->on_error(text);
    log({GL_DEBUG_SOURCE_API_KHR, GL_DEBUG_TYPE_ERROR_KHR, failure.code, GL_DEBUG_SEVERITY_HIGH_KHR,
         std::move(text)});
}

void Context::warn(std::string_view function, std::initializer_list<Words> words, GLenum source) {
    if (!is_heard()) return;
    std::string text = sentence({function, ": ", sentence(words)});
    if (listener() != nullptr) listener()->on_warning(text);
    log({source, GL_DEBUG_TYPE_OTHER_KHR, 0, GL_DEBUG_SEVERITY_MEDIUM_KHR, std::move(text)});
}

void run_call(const char* function, void (*body)(Context&, const void*), const void* closure) {
    Context* const gl = current_context();
    if (gl == nullptr && listener() == nullptr) return;
    const Lock lock;
    try {
        if (gl == nullptr) {
            listener()->on_warning(
                sentence({function, ": it does nothing, because the thread has no context"}));
        } else if (!gl->shared->lost) {
            run_and_report(*gl, function, body, closure);
        } else if (!std::exchange(gl->loss_was_explained, true)) {
            gl->report(function, {GL_CONTEXT_LOST_KHR, "the context is lost; make a new one"});
        } else if (gl->error == GL_NO_ERROR) {
            gl->error = GL_CONTEXT_LOST_KHR;
        }
    } catch (const std::exception&) {
        // There was no memory even for the sentence.
        if (gl != nullptr && gl->error == GL_NO_ERROR) gl->error = GL_OUT_OF_MEMORY;
    }
}

}  // namespace rastrum::gles
