// Skipped by default: ctest runs this suite under an Xvfb with a screen of 24 bits and one of 16.

#include "egl/session.hpp"

// Last, here and in the batch, because of its macros.
#include <X11/Xlib.h>
#include <X11/Xutil.h>

namespace rastrum::test {
namespace {

constexpr unsigned long orange_24_bits = 0xFF8000;
constexpr unsigned long blue_24_bits = 0x0000FF;

/// A mapped window of 21x10 pixels, with a surface that is current.
class OpenWindow {
public:
    explicit OpenWindow(EGLAttrib screen = 0)
        : egl(eglGetPlatformDisplay(
              EGL_PLATFORM_X11_KHR, x.get(),
              std::array<EGLAttrib, 3>{EGL_PLATFORM_X11_SCREEN_KHR, screen, EGL_NONE}.data())),
          id(XCreateSimpleWindow(x.get(), RootWindow(x.get(), screen), 0, 0, 21, 10, 0, 0, 0)) {
        XMapWindow(x.get(), id);
        EGLConfig config = egl.configs({EGL_SURFACE_TYPE, EGL_WINDOW_BIT}).at(0);
        CHECK(egl.of_config(config, EGL_NATIVE_VISUAL_ID) ==
              DefaultVisual(x.get(), screen)->visualid);
        surface = eglCreateWindowSurface(egl.display, config, id, nullptr);
        REQUIRE(egl.use(surface, egl.context()));
    }

    /// Orange, with a blue bottom row.
    EGLBoolean draw_and_swap() const {
        clear_to(orange);
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 1000, 1);
        clear_to(blue);
        glDisable(GL_SCISSOR_TEST);
        return eglSwapBuffers(egl.display, surface);
    }

    [[nodiscard]] unsigned long shown_at(int column, int row) const {
        XImage* const image = XGetImage(x.get(), id, column, row, 1, 1, AllPlanes, ZPixmap);
        const unsigned long pixel = XGetPixel(image, 0, 0);
        XDestroyImage(image);
        return pixel;
    }

    std::unique_ptr<Display, int (*)(Display*)> x{XOpenDisplay(nullptr), XCloseDisplay};
    Session egl;
    Window id;
    EGLSurface surface = nullptr;
};

TEST_SUITE("X11" * doctest::skip()) {
    TEST_CASE("a swap shows the frame in the window, the right way up") {
        const OpenWindow window;
        clear_to(orange);
        glFinish();
        CHECK(window.shown_at(0, 0) == 0);
        CHECK(window.draw_and_swap());
        CHECK(window.shown_at(0, 0) == orange_24_bits);
        CHECK(window.shown_at(20, 8) == orange_24_bits);
        CHECK(window.shown_at(20, 9) == blue_24_bits);
    }

    TEST_CASE("a screen of 16 bits gets each channel's top bits") {
        const OpenWindow window{1};
        CHECK(window.draw_and_swap());
        CHECK(window.shown_at(0, 0) == 0b11111'100000'00000);
        CHECK(window.shown_at(20, 9) == 0b00000'000000'11111);
    }

    TEST_CASE("the first frame after a resize fills the window") {
        const OpenWindow window;
        CHECK(window.draw_and_swap());
        XResizeWindow(window.x.get(), window.id, 50, 30);
        SUBCASE("if the program sets the viewport") { glViewport(0, 0, 50, 30); }
        SUBCASE("if it asks for the size") {
            CHECK(window.egl.of_surface(window.surface, EGL_HEIGHT) == 30);
        }
        SUBCASE("or else the second") { CHECK(window.draw_and_swap()); }
        CHECK(window.draw_and_swap());
        CHECK(window.shown_at(49, 28) == orange_24_bits);
        CHECK(window.shown_at(49, 29) == blue_24_bits);
    }

    TEST_CASE("a window that is taken or gone is an error, and does not end the program") {
        const OpenWindow window;
        const auto another_surface = [&] {
            return eglCreateWindowSurface(window.egl.display, window.egl.config(), window.id,
                                          nullptr);
        };
        CHECK_EGL_ERROR(another_surface(), EGL_BAD_ALLOC);
        XDestroyWindow(window.x.get(), window.id);
        CHECK_EGL_ERROR(window.draw_and_swap(), EGL_BAD_NATIVE_WINDOW);
        CHECK(eglDestroySurface(window.egl.display, window.surface));
        CHECK_EGL_ERROR(another_surface(), EGL_BAD_NATIVE_WINDOW);
    }

    TEST_CASE("the default display has windows") {
        const Session egl{eglGetDisplay(EGL_DEFAULT_DISPLAY)};
        CHECK(egl.configs({EGL_SURFACE_TYPE, EGL_WINDOW_BIT}).size() == 16);
    }
}

}  // namespace
}  // namespace rastrum::test
