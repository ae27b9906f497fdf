// An OpenGL ES program for the tests to run: ten frames of a lit, textured square that turns, drawn
// into a 64x48 pbuffer. Each argument plants a fault; see the uses of `has`.

#include <EGL/egl.h>
#include <GLES2/gl2.h>
#include <GLES2/gl2ext.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <set>
#include <string_view>

namespace {

std::set<std::string_view> faults;
bool has(std::string_view fault) { return faults.contains(fault); }

constexpr const char* vertex_shader = R"(attribute vec2 position;
uniform float angle;
uniform mat3 normal_matrix;
uniform float v_direction;
varying vec2 uv;
varying vec3 normal;
void main() {
    gl_Position = vec4(mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * position * 0.7, 0, 1);
    uv = position * vec2(0.5, 0.5 * v_direction) + 0.5;
    normal = normal_matrix * vec3(position * 0.5, 1);
})";

constexpr const char* fragment_shader = R"(precision mediump float;
uniform sampler2D tiles;
uniform vec3 light;
varying vec2 uv;
varying vec3 normal;
void main() {
    float brightness = dot(normalize(normal), normalize(light));
    gl_FragColor = vec4(texture2D(tiles, uv).rgb * brightness, 1);
})";

EGLSurface open_surface(EGLDisplay display) {
    const std::array wishes{EGL_SURFACE_TYPE,
                            EGL_PBUFFER_BIT,
                            EGL_RENDERABLE_TYPE,
                            EGL_OPENGL_ES2_BIT,
                            EGL_ALPHA_SIZE,
                            8,
                            EGL_SAMPLES,
                            has("multisampled") ? 4 : 0,
                            EGL_NONE};
    const std::array version{EGL_CONTEXT_CLIENT_VERSION, has("es3") ? 3 : 2, EGL_NONE};
    const int scale = has("threads") ? 10 : 1;  // small pictures are drawn by one
    const std::array size{EGL_WIDTH, 64 * scale, EGL_HEIGHT, 48 * scale, EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0;
    eglInitialize(display, nullptr, nullptr);
    eglChooseConfig(display, wishes.data(), &config, 1, &count);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size.data());
    EGLContext context = eglCreateContext(display, config, nullptr, version.data());
    return context && eglMakeCurrent(display, surface, surface, context) ? surface : nullptr;
}

GLuint use_program() {
    const GLuint program = glCreateProgram();
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, stage == GL_VERTEX_SHADER ? &vertex_shader : &fragment_shader,
                       nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);

    const std::array<GLfloat, 9> matrix{1, 0, 0, 0, 1, 0, 0, 0, has("normal-matrix") ? -1.f : 1.f};
    glUniformMatrix3fv(glGetUniformLocation(program, "normal_matrix"), 1, GL_FALSE, matrix.data());
    glUniform1f(glGetUniformLocation(program, "v_direction"), has("flipped-uv") ? -1 : 1);
    glUniform3f(glGetUniformLocation(program, "light"), 0, 0, has("nan") ? 0 : 1);
    return program;
}

void set_up_square() {
    static constexpr std::array<GLfloat, 8> corners{-1, -1, 1, -1, -1, 1, 1, 1};
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners.data());
    glEnableVertexAttribArray(0);
    glEnable(GL_CULL_FACE);
    glFrontFace(has("winding") ? GL_CW : GL_CCW);

    constexpr std::array<GLuint, 4> red_green_blue_white{0xFF0000FF, 0xFF00FF00, 0xFFFF0000, ~0U};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 red_green_blue_white.data());
    if (!has("incomplete")) glGenerateMipmap(GL_TEXTURE_2D);
}

}  // namespace

int main(int count, char** words) {
    faults.insert(words + 1, words + count);
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLSurface surface = open_surface(display);
    if (surface == nullptr) return 3;
    std::printf("%s\n", reinterpret_cast<const char*>(glGetString(GL_RENDERER)));
    const auto push_group =
        reinterpret_cast<PFNGLPUSHDEBUGGROUPKHRPROC>(eglGetProcAddress("glPushDebugGroupKHR"));
    push_group(GL_DEBUG_SOURCE_APPLICATION_KHR, 0, -1, "the square");

    const GLint angle = glGetUniformLocation(use_program(), "angle");
    set_up_square();
    glClearColor(0, 0, 0.2f, 0.4f);
    for (int frame = 0; frame < 10 || has("endless"); ++frame) {
        if (frame == 2 && has("bad-call")) glLineWidth(-1);
        if (frame == 2 && has("crash")) std::raise(SIGABRT);
        glClear(GL_COLOR_BUFFER_BIT);
        glUniform1f(angle, static_cast<float>(frame) / 8);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        if (!has("no-swap")) eglSwapBuffers(display, surface);
    }
    if (has("threads")) {
        std::printf("%td threads\n",
                    std::distance(std::filesystem::directory_iterator{"/proc/self/task"}, {}));
    }
    std::puts("done");
}
