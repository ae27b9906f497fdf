#include "fuzz/gles/calls.hpp"
#include "fuzz/promises.hpp"

// Arguments are chosen in statements of their own, so that their order is fixed.
namespace rastrum::test {

EglCaller::EglCaller(Choices& choices)
    : dice_(choices),
      display_(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)),
      configs_(64) {
    EGLint count = 0;
    eglInitialize(display_, nullptr, nullptr);
    eglGetConfigs(display_, configs_.data(), 64, &count);
    configs_.resize(count);

    const std::array version{EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE};
    const std::array size{EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
    for (EGLSurface& surface : surfaces_) {
        surface = eglCreatePbufferSurface(display_, configs_.at(dice_.byte() % count), size.data());
    }
    for (EGLContext& context : contexts_) {
        context = eglCreateContext(display_, EGL_NO_CONFIG_KHR, contexts_[0], version.data());
    }
    return_to_start();
    promise(eglGetCurrentContext() != EGL_NO_CONTEXT, "a sequence starts with a context");
}

EglCaller::~EglCaller() {
    eglReleaseThread();
    eglTerminate(display_);
}

void EglCaller::return_to_start() {
    eglMakeCurrent(display_, surfaces_[0], surfaces_[0], contexts_[0]);
}

void EglCaller::make_random_call() {
    const auto kind = dice_.among({&EglCaller::create, &EglCaller::destroy, &EglCaller::ask,
                                   &EglCaller::make_current, &EglCaller::make_current});
    (this->*kind)();
    const EGLint error = eglGetError();
    promise(error >= EGL_SUCCESS && error <= EGL_CONTEXT_LOST, "an error is one of EGL's");
}

void EglCaller::create() {
    EGLDisplay on = display();
    EGLConfig kind = config();
    EGLContext context = one_of(contexts_);
    const int place = dice_.integer(0, 2);
    const int what = dice_.integer(0, 5);
    if (what == 0) {
        others_[place] = eglCreateSyncKHR(on, EGL_SYNC_FENCE, attributes({}, {EGL_NONE}).data());
    } else if (what == 1) {
        const EGLenum target = dice_.among(
            {EGL_GL_TEXTURE_2D, EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, EGL_GL_RENDERBUFFER});
        auto* const name = std::bit_cast<EGLClientBuffer>(std::intptr_t{dice_.integer(0, 4)});
        const std::vector list = attributes({}, {EGL_GL_TEXTURE_LEVEL, EGL_IMAGE_PRESERVED});
        others_[place] = eglCreateImageKHR(on, context, target, name, list.data());
    } else if (what < 4) {
        const std::vector list = attributes({EGL_CONTEXT_MAJOR_VERSION, 2},
                                            {EGL_CONTEXT_FLAGS_KHR, EGL_CONTEXT_OPENGL_DEBUG,
                                             EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY});
        contexts_[place] = eglCreateContext(on, kind, context, list.data());
    } else {
        // The height stays small, for the sake of memory.
        std::vector list = attributes({EGL_WIDTH, dice_.whole_number(0, 70)},
                                      {EGL_LARGEST_PBUFFER, EGL_GL_COLORSPACE, EGL_TEXTURE_FORMAT});
        list.insert(list.end() - 1, {EGL_HEIGHT, dice_.integer(-1, 20)});
        surfaces_[place] = eglCreatePbufferSurface(on, kind, list.data());
    }
}

void EglCaller::destroy() {
    EGLDisplay on = display();
    switch (dice_.integer(0, 9)) {
        case 0: eglDestroySync(on, one_of(others_)); break;
        case 1: eglDestroyImage(on, one_of(others_)); break;
        case 2: eglReleaseThread(); break;
        case 3: dice_.one_in(4) ? eglTerminate(on) : eglInitialize(on, nullptr, nullptr); break;
        case 4:
        case 5:
        case 6: eglDestroyContext(on, one_of(contexts_)); break;
        default: eglDestroySurface(on, one_of(surfaces_));
    }
}

void EglCaller::make_current() {
    EGLDisplay on = display();
    EGLSurface draw = one_of(surfaces_);
    EGLSurface read = dice_.one_in(4) ? one_of(surfaces_) : draw;
    EGLContext context = one_of(contexts_);
    EGLContext before = eglGetCurrentContext();
    const bool is_made = eglMakeCurrent(on, draw, read, context) == EGL_TRUE;
    promise(eglGetCurrentContext() == (is_made ? context : before), "the right context is current");
}

void EglCaller::ask() {
    EGLDisplay on = display();
    EGLSurface surface = one_of(surfaces_);
    const EGLint name = name_from(EGL_BUFFER_SIZE);
    EGLint answer = 0;
    EGLint* const value = dice_.one_in(16) ? nullptr : &answer;
    std::array<EGLConfig, 4> found{};
    switch (dice_.integer(0, 11)) {
        case 0: eglQuerySurface(on, surface, name, value); break;
        case 1: eglQueryContext(on, one_of(contexts_), name, value); break;
        case 2: eglGetConfigAttrib(on, config(), name, value); break;
        case 3: eglGetSyncAttribKHR(on, one_of(others_), name_from(EGL_SYNC_STATUS), value); break;
        case 4: eglSurfaceAttrib(on, surface, name, name_from(EGL_BUFFER_PRESERVED)); break;
        case 5: eglQueryString(on, name); break;
        case 6: eglWaitSync(on, one_of(others_), 0); break;
        case 7: eglBindTexImage(on, surface, name); break;
        case 8: eglWaitClient(); break;
        case 9: {
            const std::vector list = attributes({}, {name, EGL_SAMPLES, EGL_SURFACE_TYPE});
            eglChooseConfig(on, list.data(), found.data(), dice_.integer(-1, 4), value);
            break;
        }
        default: eglSwapBuffers(on, surface);
    }
}

EGLDisplay EglCaller::display() { return dice_.one_in(32) ? one_of(surfaces_) : display_; }

EGLConfig EglCaller::config() {
    return dice_.one_in(4) ? one_of({}) : configs_[dice_.byte() % configs_.size()];
}

void* EglCaller::one_of(const Handles& handles) {
    if (!dice_.one_in(8)) return handles[dice_.integer(0, 2)];
    return dice_.among<void*>({nullptr, nullptr, contexts_[0], surfaces_[0], display_, this});
}

EGLint EglCaller::name_from(EGLint first) { return first + dice_.integer(0, 127); }

std::vector<EGLint> EglCaller::attributes(std::vector<EGLint> list,
                                          std::initializer_list<EGLint> names) {
    while (dice_.one_in(3)) {
        list.push_back(dice_.one_in(8) ? name_from(EGL_BUFFER_SIZE) : dice_.among(names));
        list.push_back(dice_.among(
            {dice_.whole_number(-1, 4), EGL_GL_COLORSPACE_SRGB, EGL_LOSE_CONTEXT_ON_RESET}));
    }
    list.push_back(EGL_NONE);
    return list;
}

}  // namespace rastrum::test
