// An ordinary OpenGL ES 2.0 program that survives the loss of its context, as in the last chapter
// of the WebGL Programming Guide. It draws 60 frames of a turning triangle, without a window:
//
//     rastrum exec --lose-context 20 --frames 30:30 -o triangle.png -- example_lost_context
//
// All that a context owns is made in one place, `start`. The frame's number lives outside it.

#include <EGL/egl.h>
#include <GLES2/gl2.h>

#include <array>
#include <cstdio>
#include <cstdlib>

namespace {

constexpr const char* vertex_shader = R"(
    attribute vec2 position;
    attribute vec3 color;
    uniform float angle;
    varying vec3 tint;
    void main() {
        mat2 turn = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
        gl_Position = vec4(turn * position, 0.0, 1.0);
        tint = color;
    })";

constexpr const char* fragment_shader = R"(
    precision mediump float;
    varying vec3 tint;
    void main() { gl_FragColor = vec4(tint, 1.0); })";

void require(bool succeeded, const char* call) {
    if (succeeded) return;
    std::fprintf(stderr, "%s failed with EGL error 0x%X\n", call, eglGetError());
    std::exit(1);
}

void attach(GLuint program, GLenum stage, const char* source) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

void bind_attribute(GLuint program, const char* name, GLint components, const GLfloat* values) {
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr{sizeof(GLfloat)} * 3 * components, values,
                 GL_STATIC_DRAW);
    const GLint location = glGetAttribLocation(program, name);
    glVertexAttribPointer(location, components, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(location);
}

/// Makes a context and everything in it. Returns the location of the uniform `angle`.
GLint start(EGLDisplay display, EGLConfig config, EGLSurface surface) {
    constexpr std::array version{EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, version.data());
    require(context && eglMakeCurrent(display, surface, surface, context), "making a context");

    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertex_shader);
    attach(program, GL_FRAGMENT_SHADER, fragment_shader);
    glLinkProgram(program);
    glUseProgram(program);

    constexpr std::array<GLfloat, 6> positions{0, 0.8f, -0.7f, -0.4f, 0.7f, -0.4f};
    constexpr std::array<GLfloat, 9> colors{1, 0, 0, 0, 1, 0, 0, 0, 1};
    bind_attribute(program, "position", 2, positions.data());
    bind_attribute(program, "color", 3, colors.data());
    glClearColor(0, 0, 0, 1);
    return glGetUniformLocation(program, "angle");
}

}  // namespace

int main() {
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    require(eglInitialize(display, nullptr, nullptr), "eglInitialize");
    constexpr std::array wishes{EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE,
                                EGL_OPENGL_ES2_BIT, EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0;
    require(eglChooseConfig(display, wishes.data(), &config, 1, &count) && count == 1,
            "eglChooseConfig");
    constexpr std::array size{EGL_WIDTH, 400, EGL_HEIGHT, 400, EGL_NONE};
    EGLSurface surface = eglCreatePbufferSurface(display, config, size.data());

    GLint angle = start(display, config, surface);
    for (int frame = 0; frame < 60;) {
        glClear(GL_COLOR_BUFFER_BIT);
        glUniform1f(angle, static_cast<float>(frame) * 0.05f);
        glDrawArrays(GL_TRIANGLES, 0, 3);

        if (eglSwapBuffers(display, surface)) {
            ++frame;
        } else {
            require(eglGetError() == EGL_CONTEXT_LOST, "eglSwapBuffers");
            std::printf("the context was lost in frame %d; starting again\n", frame);
            eglDestroyContext(display, eglGetCurrentContext());
            angle = start(display, config, surface);
        }
    }
    eglTerminate(display);
}
