#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "rastrum/buffer.hpp"
#include "rastrum/detail/shader_adapter.hpp"
#include "rastrum/image.hpp"
#include "rastrum/state.hpp"
#include "rastrum/texture.hpp"
#include "rastrum/vertex_layout.hpp"

namespace rastrum {

class ShaderProgram;

/// For a framebuffer that makes its own attachments.
struct FramebufferOptions {
    Format color = Format::rgba8;
    Format depth = Format::depth24_stencil8;
    int samples = 1;  ///< 1 or 4; samples are averaged whenever the color is read or looked up
};

/// For a framebuffer that draws into textures, all of one size.
struct Attachments {
    std::vector<Surface> colors{};  ///< the shader's color k goes to colors[k]
    Surface depth{};                ///< and stencil, if its format has one
};

namespace detail {

template <class Source> struct VertexOf {};
template <class Vertex> struct VertexOf<Buffer<Vertex>> { using Type = Vertex; };
template <class Vertex> struct VertexOf<VertexLayout<Vertex>> { using Type = Vertex; };

}  // namespace detail

/// A Buffer of a vertex shader's input struct, or a VertexLayout for it.
template <class Source>
concept VertexSource = requires {
    typename detail::VertexOf<Source>::Type;
};

/// A handle to something to draw into; copies share it. It starts as zeros, at depth 1.
class Framebuffer {
public:
    Framebuffer() = default;

    [[nodiscard]] int width() const;
    [[nodiscard]] int height() const;
    [[nodiscard]] int samples() const;
    [[nodiscard]] float aspect() const;  ///< width over height
    [[nodiscard]] explicit operator bool() const { return target_ != nullptr; }

    void clear(const Clear& clear = {}) const;

    /// WebGL's drawArrays. Shaders may be called from several threads at once, more than once for
    /// a vertex or fragment, and not at all for a hidden one. Generic shaders that hold only values
    /// and samplers are copied and may run later, unless they say `reads_globals`; all others have
    /// finished when this returns.
    template <class VertexShader, class FragmentShader, VertexSource Vertices>
    void draw(const VertexShader& vertex_shader, const FragmentShader& fragment_shader,
              const Vertices& vertices, const DrawState& state = {}) const {
        erase_and_submit(vertex_shader, fragment_shader, vertices, nullptr, state);
    }

    /// WebGL's drawElements.
    template <class VertexShader, class FragmentShader, VertexSource Vertices,
              std::same_as<IndexBuffer> Indices>
    void draw(const VertexShader& vertex_shader, const FragmentShader& fragment_shader,
              const Vertices& vertices, const Indices& indices, const DrawState& state = {}) const {
        erase_and_submit(vertex_shader, fragment_shader, vertices, &indices, state);
    }

    /// The same two for shaders in GLSL. They are part of rastrum::compiler.
    void draw(const ShaderProgram& program, const DrawState& state = {}) const;
    void draw(const ShaderProgram& program, const IndexBuffer& indices,
              const DrawState& state = {}) const;

    /// A color attachment as a picture, top row first. Reading waits for the draws.
    [[nodiscard]] Image read(int attachment = 0) const;
    /// WebGL's readPixels: the region's bottom row first. What lies outside is left as it is.
    void read_pixels(const Rect& region, std::span<Rgba8> pixels, int attachment = 0) const;
    /// One pixel, counted from the bottom left.
    [[nodiscard]] Rgba8 read_pixel(int x, int y, int attachment = 0) const;
    /// These give the bottom row first; depth and stencil are those of each pixel's first sample.
    [[nodiscard]] std::vector<glm::vec4> read_floats(int attachment = 0) const;
    [[nodiscard]] std::vector<float> read_depth() const;
    [[nodiscard]] std::vector<std::uint8_t> read_stencil() const;

    /// The attachments, to look up in later draws. Multisampled depth cannot be looked up.
    [[nodiscard]] Texture color_texture(int attachment = 0) const;
    [[nodiscard]] Texture depth_texture() const;

private:
    friend struct detail::Access;

    template <class VertexShader, class FragmentShader, VertexSource Vertices>
    void erase_and_submit(const VertexShader& vertex_shader, const FragmentShader& fragment_shader,
                          const Vertices& vertices, const IndexBuffer* indices,
                          const DrawState& state) const {
        using Vertex = typename detail::VertexOf<Vertices>::Type;
        detail::with_program<Vertex>(
            vertex_shader, fragment_shader, [&](const detail::Program& program) {
                submit(program, array_of(vertices, detail::fields_of<Vertex>()), indices, state);
            });
    }

    using ArrayPointer = std::shared_ptr<const detail::VertexArray>;
    static ArrayPointer array_of(const UntypedBuffer& buffer,
                                 std::span<const detail::Field> fields);
    static ArrayPointer array_of(const detail::UntypedLayout& layout,
                                 std::span<const detail::Field> fields);
    void submit(const detail::Program& program, ArrayPointer vertices, const IndexBuffer* indices,
                const DrawState& state) const;
    void submit(const ShaderProgram& program, const IndexBuffer* indices,
                const DrawState& state) const;

    std::shared_ptr<detail::Renderer> renderer_;
    std::shared_ptr<detail::RenderTarget> target_;
};

}  // namespace rastrum
