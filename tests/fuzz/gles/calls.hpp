#pragma once

#include <array>

#include "egl/call.hpp"
#include "rig/choices.hpp"

// The calls that gles/random_calls.hpp does not make.
namespace rastrum::test {

/// Any function of OpenGL ES that keeps no pointer, with arguments that fit only its types.
void call_any_function(Choices& choices);

/// The surfaceless display, with a current context and surface at first. Later its handles may be
/// stale, null or of the wrong kind.
class EglCaller {
public:
    explicit EglCaller(Choices& choices);
    EglCaller(const EglCaller&) = delete;
    EglCaller& operator=(const EglCaller&) = delete;
    ~EglCaller();

    void make_random_call();
    /// The first context and surface, if they still exist.
    void return_to_start();

private:
    using Handles = std::array<void*, 3>;

    void create();
    void destroy();
    void make_current();
    void ask();

    EGLDisplay display();
    EGLConfig config();
    void* one_of(const Handles& handles);
    EGLint name_from(EGLint first);
    std::vector<EGLint> attributes(std::vector<EGLint> list, std::initializer_list<EGLint> names);

    Choices& dice_;
    EGLDisplay display_;
    std::vector<EGLConfig> configs_;
    Handles contexts_{};
    Handles surfaces_{};
    Handles others_{};  ///< fences and images
};

}  // namespace rastrum::test
