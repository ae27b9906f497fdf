#pragma once

#include <rastrum/rastrum.hpp>
#include <string>
#include <vector>

#include "gl/api.hpp"
#include "gl/window_system.hpp"

namespace rastrum::test {

inline constexpr Rgba8 no_color{0, 0, 0, 0};
inline constexpr Rgba8 opaque_black{0, 0, 0, 255};
inline constexpr Rgba8 full_red{255, 0, 0, 255};
inline constexpr Rgba8 full_green{0, 255, 0, 255};
inline constexpr Rgba8 full_blue{0, 0, 255, 255};

/// A current context with a surface, and a listener that keeps what it hears.
class Session : private gles::Listener {
public:
    explicit Session(int size = 4, const FramebufferOptions& surface = {},
                     const gles::ContextOptions& options = {});
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    virtual ~Session();

    void make_current();
    /// The surface's first pixel in memory, without waiting for the draws.
    [[nodiscard]] std::int32_t stored_word() const;

    std::shared_ptr<gles::Context> context;
    std::shared_ptr<gles::Drawable> drawable;
    std::vector<std::string> errors;
    std::vector<std::string> warnings;
    std::vector<std::string> labels;  ///< of the draws on the reference back end
    bool on_reference = false;

private:
    void on_error(std::string_view sentence) override { errors.emplace_back(sentence); }
    void on_warning(std::string_view sentence) override { warnings.emplace_back(sentence); }
    void on_draw(std::string_view call, const Framebuffer& target,
                 const std::function<void()>& draw) override;
};

/// Links and uses it, with `position` at location 0 and `value` at 1.
GLuint use_program(const char* vertex, const char* fragment);
/// A program that passes the attribute `value` to the varying `v`.
GLuint use_fragment_shader(const std::string& main, const std::string& extension = "");
GLuint show_value();
/// Shows `image` at the coordinates `value`.
GLuint show_texture();

/// Over the whole viewport, from a client's array.
void draw_square(float z = 0);
void draw_color(const glm::vec4& color, float z = 0);

Rgba8 pixel_at(int x = 0, int y = 0);
GLint integer_of(GLenum pname);

/// These bind what they make.
GLuint new_texture(GLenum target = GL_TEXTURE_2D);
GLuint new_framebuffer();
GLuint new_renderbuffer(GLenum format, GLenum attachment, int size = 4);
template <class Element> GLuint new_buffer(GLenum target, const std::vector<Element>& elements) {
    GLuint name = 0;
    glGenBuffers(1, &name);
    glBindBuffer(target, name);
    glBufferData(target, std::ssize(elements) * sizeof(Element), elements.data(), GL_STATIC_DRAW);
    return name;
}
void fill_level(GLenum target, int level, int size, Rgba8 color);

}  // namespace rastrum::test

/// The call sets that error, with a sentence that has those words.
#define CHECK_GL_ERROR(session, call, code, words)                              \
    do {                                                                        \
        CHECK(glGetError() == GL_NO_ERROR);                                     \
        (session).errors.assign(1, "no error");                                 \
        call;                                                                   \
        CHECK(glGetError() == (code));                                          \
        CHECK_MESSAGE((session).errors.back().find(words) != std::string::npos, \
                      (session).errors.back());                                 \
    } while (false)
