// One frame that uses most of OpenGL ES, so that tools/matrix can hold every build to its bytes.

#include <rastrum/doctest.hpp>

#include "gles/session.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

constexpr int picture_size = 192;

void draw_vertices(GLenum mode, const std::vector<glm::vec4>& positions,
                   const std::vector<glm::vec4>& values) {
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, positions.data());
    glVertexAttribPointer(1, 4, GL_FLOAT, GL_FALSE, 0, values.data());
    for (const GLuint location : {0, 1}) glEnableVertexAttribArray(location);
    glDrawArrays(mode, 0, static_cast<GLsizei>(positions.size()));
    for (const GLuint location : {0, 1}) glDisableVertexAttribArray(location);
}

/// Rings, drawn into a texture of 16 bits a pixel, which then gets mipmaps and stays bound.
void paint_tile() {
    constexpr int size = 64;
    const GLuint tile = new_texture();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, size, size, 0, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, nullptr);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, tile, 0);
    glViewport(0, 0, size, size);
    use_fragment_shader(R"(void main() {
        highp float radius = length(gl_FragCoord.xy - 32.0);
        gl_FragColor = vec4(0.5 + 0.5 * cos(radius * vec3(0.3, 0.2, 0.1)), 1.0);
    })");
    draw_square();
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, picture_size, picture_size);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

/// It begins behind the eye, and marks its pixels in the stencil buffer.
void draw_floor() {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    show_texture();
    draw_vertices(GL_TRIANGLE_STRIP,
                  {{-4, -1, -2, -1}, {4, -1, -2, -1}, {-4, -1, 8, 9}, {4, -1, 8, 9}},
                  {{0, 0, 0, 0}, {6, 0, 0, 0}, {0, 8, 0, 0}, {6, 8, 0, 0}});
    glDisable(GL_STENCIL_TEST);
}

void draw_mirror_ball() {
    new_texture(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; ++face) {
        const auto channel = [&](int bit) -> GLubyte { return ((face + 1) & bit) != 0 ? 230 : 40; };
        fill_level(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 2,
                   {channel(1), channel(2), channel(4), 255});
    }
    use_fragment_shader(R"(uniform samplerCube sky;
    void main() {
        if (dot(v.xy, v.xy) > 1.0) discard;
        vec3 normal = vec3(v.xy, sqrt(1.0 - dot(v.xy, v.xy)));
        vec3 mirrored = reflect(vec3(0.0, 0.0, -1.0), normal);
        float shine = pow(max(dot(mirrored, normalize(vec3(-1.0, 1.0, 2.0))), 0.0), 20.0);
        gl_FragColor = vec4(textureCube(sky, mirrored).rgb * normal.z + shine, 1.0);
    })");
    draw_vertices(GL_TRIANGLE_FAN,
                  {{-.8f, -.3f, 0, 1}, {.1f, -.3f, 0, 1}, {.1f, .6f, 0, 1}, {-.8f, .6f, 0, 1}},
                  {{-1, -1, 0, 0}, {1, -1, 0, 0}, {1, 1, 0, 0}, {-1, 1, 0, 0}});
}

/// The glass cuts through the ball, and leaves out the floor.
void draw_glass_and_outline() {
    const std::vector<glm::vec4> corners{
        {-.6f, .9f, .5f, 1}, {.3f, -.7f, -.5f, 1}, {.9f, .5f, 0, 1}};
    const std::vector<glm::vec4> colors{{1, 0, 0, .8f}, {0, 1, 0, .5f}, {0, 0, 1, .2f}};
    show_value();
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0, 0xFF);
    draw_vertices(GL_TRIANGLES, corners, colors);
    glDisable(GL_STENCIL_TEST);
    glDisable(GL_DEPTH_TEST);
    draw_vertices(GL_LINE_LOOP, corners, colors);
}

Image es_picture(int samples) {
    const Session session(picture_size, {.samples = samples});
    paint_tile();
    glClearColor(.8f, .85f, .9f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    draw_floor();
    draw_mirror_ball();
    draw_glass_and_outline();

    Image picture(picture_size, picture_size);
    for (int y = 0; y < picture_size; ++y) {
        glReadPixels(0, y, picture_size, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                     &picture.at(0, picture_size - 1 - y));
    }
    CHECK(glGetError() == GL_NO_ERROR);
    return picture;
}

TEST_CASE("a frame of OpenGL ES gives the same bytes in every build") {
    CHECK_GOLDEN(es_picture(1), "frame");
    CHECK_GOLDEN(es_picture(4), "multisampled_frame");
}

}  // namespace
}  // namespace rastrum::test
