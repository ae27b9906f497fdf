#include "gl/window_system.hpp"

#include <atomic>
#include <mutex>
#include <optional>

#include "gl/context.hpp"

namespace rastrum::gles {
namespace {

struct Process {
    std::recursive_mutex mutex;
    Backend backend = Backend::tiled;
    int threads = 0;
    std::optional<Device> device;
    std::vector<std::shared_ptr<Context>> current;  ///< on some thread
};

/// Never destroyed, since programs go on calling OpenGL as they exit.
Process& process() {
    static Process& only = *new Process;
    return only;
}

thread_local Context* context_of_thread = nullptr;
std::atomic<Listener*> listener_of_process = nullptr;

}  // namespace

Lock::Lock() { process().mutex.lock(); }
Lock::~Lock() { process().mutex.unlock(); }

void choose_device(Backend backend, int threads) {
    process().backend = backend;
    process().threads = threads;
}

const Device& device() {
    Process& own = process();
    if (!own.device) own.device.emplace(own.backend, own.threads);
    return *own.device;
}

std::shared_ptr<Context> make_context(const ContextOptions& options) {
    return std::make_shared<Context>(options);
}

Context* current_context() { return context_of_thread; }

void make_current(std::shared_ptr<Context> context, std::shared_ptr<Drawable> draw,
                  std::shared_ptr<Drawable> read) {
    if (context_of_thread != nullptr) {
        context_of_thread->draw_surface = context_of_thread->read_surface = nullptr;
        std::erase_if(process().current,
                      [](const auto& held) { return held.get() == context_of_thread; });
    }
    context_of_thread = context.get();
    if (!context) return;

    if (draw && !std::exchange(context->had_surface, true)) {
        context->state.viewport = {0, 0, draw->framebuffer.width(), draw->framebuffer.height()};
        context->state.scissor = context->state.viewport;
    }
    context->read_surface = read ? std::move(read) : draw;
    context->draw_surface = std::move(draw);
    process().current.push_back(std::move(context));
}

void lose(Context& context) {
    context.shared->lost = true;
    context.error = GL_CONTEXT_LOST_KHR;
}
bool is_lost(const Context& context) { return context.shared->lost; }

ImageState state_of(const Context& context, const ImageName& image) {
    if (image.is_renderbuffer) {
        const auto buffer = context.shared->renderbuffers.find(image.object);
        return buffer && buffer->image.surface ? ImageState::usable : ImageState::unusable;
    }
    const auto texture = context.shared->textures.find(image.object);
    if (!texture || (texture->kind == TextureKind::cube) != image.face.has_value())
        return ImageState::unusable;
    const bool needs_mipmaps = image.level != 0 || texture->image({0, 1}).surface;
    if (!texture->incompleteness(needs_mipmaps).empty()) return ImageState::unusable;
    const bool has_level = image.level >= 0 && image.level < texture->chain().level_count();
    return has_level ? ImageState::usable : ImageState::no_such_level;
}

void set_listener(Listener* listener) { listener_of_process = listener; }
Listener* listener() { return listener_of_process; }

}  // namespace rastrum::gles
