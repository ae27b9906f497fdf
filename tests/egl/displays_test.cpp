#include <dlfcn.h>
#include <link.h>

#include <cstdio>
#include <memory>
#include <rastrum/device.hpp>

#include "egl/session.hpp"
#include "helpers/errors.hpp"

namespace rastrum::test {
namespace {

std::vector<std::string> symbols_of(const std::string& library, const std::string& options) {
    const std::string command = RASTRUM_NM " --defined-only --format=just-symbols " + options +
                                " '" RASTRUM_GLES_FOLDER "/" + library + "'";
    const std::unique_ptr<FILE, int (*)(FILE*)> output{::popen(command.c_str(), "r"), ::pclose};
    std::vector<std::string> names{""};
    for (int letter = 0; (letter = std::fgetc(output.get())) != EOF;) {
        letter == '\n' ? void(names.emplace_back()) : names.back().push_back(char(letter));
    }
    names.pop_back();
    return names;
}

TEST_CASE("each library exports its API alone, and eglGetProcAddress finds the same functions") {
    const auto exports = [](const std::string& library, const char* prefix) {
        void* const loaded = ::dlopen((RASTRUM_GLES_FOLDER "/" + library).c_str(), RTLD_NOW);
        REQUIRE(loaded != nullptr);
        const std::vector<std::string> names = symbols_of(library, "--dynamic");
        for (const std::string& name : names) {
            INFO(name);
            CHECK(name.starts_with(prefix));
            if (name.ends_with("RASTRUM")) continue;
            CHECK(reinterpret_cast<void*>(eglGetProcAddress(name.c_str())) ==
                  ::dlsym(loaded, name.c_str()));
        }
        return names.size();
    };
    CHECK(exports("libEGL.so", "egl") > 44);
    CHECK(exports("libGLESv2.so", "gl") == 142);
    CHECK_FALSE(bool(eglGetProcAddress("glBegin")));
}

TEST_CASE("libEGL does not contain the OpenGL back end") {
    const std::vector<std::string> names = symbols_of("libEGL.so", "--demangle");
    const auto has = [&](std::string_view part) {
        return std::ranges::any_of(names, [&](const auto& name) { return contains(name, part); });
    };
    CHECK(has("make_tiled_renderer"));
    CHECK_FALSE(has("opengl::load_functions"));
}

// They are at fixed offsets, in room that all libraries that are loaded by dlopen must share.
TEST_CASE("libEGL's thread-local variables take little of the C library's 1,664 spare bytes") {
    std::size_t bytes = 0;
    ::dl_iterate_phdr(
        [](dl_phdr_info* library, std::size_t, void* found) {
            for (const auto& segment : std::span{library->dlpi_phdr, library->dlpi_phnum}) {
                if (segment.p_type != PT_TLS || !contains(library->dlpi_name, "libEGL")) continue;
                *static_cast<std::size_t*>(found) = segment.p_memsz;
            }
            return 0;
        },
        &bytes);
    CHECK(bytes > 0);
    CHECK(bytes <= 640);
}

TEST_CASE("the OpenGL back end refuses to take this library for its oracle") {
    const std::string error = error_of([] { Device{Backend::opengl}; });
    INFO(error);
    CHECK((contains(error, "is Rastrum's own") || contains(error, "libepoxy")));
}

TEST_CASE("a display is EGL 1.5 between eglInitialize and eglTerminate") {
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    CHECK(display == eglGetDisplay(EGL_DEFAULT_DISPLAY));
    CHECK_EGL_ERROR(eglQueryString(display, EGL_VENDOR), EGL_NOT_INITIALIZED);
    CHECK(eglGetError() == EGL_SUCCESS);

    EGLint major = 0;
    EGLint minor = 0;
    REQUIRE(eglInitialize(display, &major, &minor));
    CHECK(major * 10 + minor == 15);
    CHECK(std::string{eglQueryString(display, EGL_VENDOR)} == "Rastrum");
    CHECK_EGL_ERROR(eglQueryString(display, EGL_WIDTH), EGL_BAD_PARAMETER);
    CHECK(eglTerminate(display));
    CHECK(eglTerminate(display));
    CHECK_EGL_ERROR(eglQueryString(display, EGL_VENDOR), EGL_NOT_INITIALIZED);
    CHECK_EGL_ERROR(eglInitialize(&major, nullptr, nullptr), EGL_BAD_DISPLAY);
}

TEST_CASE("without an X display there are pbuffers, but no windows") {
    const Session egl{eglGetDisplay(EGL_DEFAULT_DISPLAY)};
    CHECK(egl.configs({}).size() == 16);
    CHECK(egl.configs({EGL_SURFACE_TYPE, EGL_WINDOW_BIT}).empty());
    CHECK_EGL_ERROR(eglCreateWindowSurface(egl.display, egl.config(), 1, nullptr),
                    EGL_BAD_NATIVE_WINDOW);
    EGLDisplay x11 = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, nullptr, nullptr);
    CHECK_EGL_ERROR(eglInitialize(x11, nullptr, nullptr), EGL_NOT_INITIALIZED);
    CHECK_EGL_ERROR(eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, nullptr, nullptr),
                    EGL_BAD_PARAMETER);
}

TEST_CASE("eglChooseConfig puts first the config with the least that will do") {
    const Session egl;
    const auto first = [&](const List& wishes) {
        List sizes;
        for (const EGLint name : {EGL_ALPHA_SIZE, EGL_SAMPLES, EGL_DEPTH_SIZE, EGL_STENCIL_SIZE}) {
            sizes.push_back(egl.of_config(egl.configs(wishes).at(0), name));
        }
        return sizes;
    };
    CHECK(first({EGL_RED_SIZE, 5}) == List{0, 0, 0, 0});
    CHECK(first({EGL_ALPHA_SIZE, 1, EGL_DEPTH_SIZE, 1}) == List{8, 0, 16, 0});
    CHECK(first({EGL_DEPTH_SIZE, 17, EGL_SAMPLES, 2}) == List{0, 4, 24, 0});
    CHECK(first({EGL_STENCIL_SIZE, 1, EGL_SAMPLES, EGL_DONT_CARE}) == List{0, 0, 24, 8});
    CHECK(first({EGL_CONFIG_ID, 16, EGL_RED_SIZE, 99}) == List{8, 4, 24, 8});
    CHECK(egl.configs({EGL_RENDERABLE_TYPE, EGL_OPENGL_ES3_BIT}).empty());

    EGLint count = 0;
    const List not_a_wish{EGL_WIDTH, 1, EGL_NONE};
    CHECK_EGL_ERROR(eglChooseConfig(egl.display, not_a_wish.data(), nullptr, 0, &count),
                    EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(eglGetConfigs(egl.display, nullptr, 0, nullptr), EGL_BAD_PARAMETER);
}

TEST_CASE("each config's surface has the buffers that the config names") {
    const Session egl;
    EGLContext context = egl.context();
    for (EGLConfig config : egl.configs({})) {
        const List size{EGL_WIDTH, 3, EGL_HEIGHT, 3, EGL_NONE};
        REQUIRE(egl.use(eglCreatePbufferSurface(egl.display, config, size.data()), context));
        CHECK(gl_integer(GL_ALPHA_BITS) == egl.of_config(config, EGL_ALPHA_SIZE));
        CHECK(gl_integer(GL_DEPTH_BITS) == egl.of_config(config, EGL_DEPTH_SIZE));
        CHECK(gl_integer(GL_STENCIL_BITS) == egl.of_config(config, EGL_STENCIL_SIZE));
        CHECK(gl_integer(GL_SAMPLES) == egl.of_config(config, EGL_SAMPLES));
        clear_to({1, 2, 3, 4});
        CHECK(first_pixel().a == (gl_integer(GL_ALPHA_BITS) > 0 ? 4 : 255));
    }
}

TEST_CASE("a pbuffer's size and color space are checked") {
    const Session egl;
    CHECK(egl.of_surface(egl.pbuffer({}), EGL_WIDTH) == 0);
    CHECK_EGL_ERROR(egl.pbuffer({EGL_WIDTH, -1}), EGL_BAD_PARAMETER);
    CHECK_EGL_ERROR(egl.pbuffer({EGL_WIDTH, 20000, EGL_HEIGHT, 1}), EGL_BAD_ALLOC);
    CHECK_EGL_ERROR(egl.pbuffer({EGL_RENDER_BUFFER, EGL_BACK_BUFFER}), EGL_BAD_ATTRIBUTE);
    CHECK_EGL_ERROR(egl.pbuffer({EGL_TEXTURE_TARGET, EGL_TEXTURE_2D}), EGL_BAD_MATCH);
    EGLSurface largest = egl.pbuffer({EGL_WIDTH, 20000, EGL_LARGEST_PBUFFER, EGL_TRUE});
    CHECK(egl.of_surface(largest, EGL_WIDTH) == 16384);

    REQUIRE(egl.use(
        egl.pbuffer({EGL_WIDTH, 1, EGL_HEIGHT, 1, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB}),
        egl.context()));
    clear_to({128, 0, 255, 128});
    CHECK(first_pixel() == Rgba8{188, 0, 255, 128});
}

}  // namespace
}  // namespace rastrum::test
