#pragma once

#include <algorithm>
#include <deque>
#include <vector>

#include "program/bench/gles_state.hpp"
#include "scenes/bench/door.hpp"

namespace rastrum::app {

/// Makes the calls that a careful OpenGL ES 2 program would: buffers and uniform locations are
/// kept, and nothing is bound or set twice. Its objects go with the context.
class GlesDoor final : public scenes::bench::Door, private scenes::bench::NumberVisitor {
    using Point = scenes::bench::Point<float>;
    using MeshId = scenes::bench::MeshId;
    using TextureId = scenes::bench::TextureId;

public:
    GlesDoor(const GlesContext& gl, glm::ivec2 size, Format color) : gl_(gl), state_(gl) {
        target(size, color, SamplerState::linear_clamped);
        GLuint depth = 0;
        gl_.glGenRenderbuffers(1, &depth);
        gl_.glBindRenderbuffer(GL_RENDERBUFFER, depth);
        gl_.glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8_OES, size.x, size.y);
        for (const GLenum attachment : {GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT}) {
            gl_.glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, depth);
        }
        for (const GLuint attribute : {0, 1, 2}) gl_.glEnableVertexAttribArray(attribute);
    }

    MeshId mesh(std::span<const Point> vertices, std::span<const std::uint32_t> indices) override {
        meshes_.push_back(
            {buffer(GL_ARRAY_BUFFER, std::as_bytes(vertices)),
             indices.empty() ? 0 : buffer(GL_ELEMENT_ARRAY_BUFFER, std::as_bytes(indices)),
             indices.empty() ? vertices.size() : indices.size()});
        mesh_ = nullptr;
        return static_cast<MeshId>(meshes_.size() - 1);
    }

    TextureId texture(std::span<const Image> pictures, Format format,
                      const SamplerState& sampler) override {
        const bool is_cube = pictures.size() == 6;
        const glm::ivec2 size{pictures[0].width(), pictures[0].height()};
        const TextureId id =
            new_texture(is_cube ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D, size, sampler);
        GLenum face = is_cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : GL_TEXTURE_2D;
        for (const Image& picture : pictures) {
            std::vector<std::uint8_t> bytes;
            for (const Rgba8 pixel : picture.pixels()) {
                bytes.push_back(pixel.r);
                if (format != Format::luminance8_alpha8)
                    bytes.insert(bytes.end(), {pixel.g, pixel.b});
                bytes.push_back(pixel.a);
            }
            define(face++, size, format, bytes.data());
        }
        if (sampler == SamplerState::trilinear) generate_mipmaps(id);
        return id;
    }

    TextureId target(glm::ivec2 size, Format format, const SamplerState& sampler) override {
        const TextureId id = new_texture(GL_TEXTURE_2D, size, sampler);
        define(GL_TEXTURE_2D, size, format, nullptr);
        gl_.glGenFramebuffers(1, &textures_.back().framebuffer);
        draw_into(id);
        gl_.glFramebufferTexture2D(
            GL_FRAMEBUFFER, format == Format::depth24 ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0,
            GL_TEXTURE_2D, textures_.back().name, 0);
        if (gl_.glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            throw Error(
                "this OpenGL ES cannot draw into a texture of the workload's format and size");
        }
        return id;
    }

    void update_vertices(MeshId mesh, std::span<const Point> first_ones) override {
        bind(mesh);
        gl_.glBufferSubData(GL_ARRAY_BUFFER, 0, bytes_in(first_ones), first_ones.data());
    }
    void update_indices(MeshId mesh, std::span<const std::uint32_t> indices,
                        std::size_t first) override {
        bind(mesh);
        gl_.glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLintptr>(first * sizeof(GLuint)),
                            bytes_in(indices), indices.data());
    }
    void update_texels(TextureId texture, const Image& picture, glm::ivec2 corner) override {
        gl_.glTexSubImage2D(bind(texture), 0, corner.x, corner.y, picture.width(), picture.height(),
                            GL_RGBA, GL_UNSIGNED_BYTE, picture.pixels().data());
    }
    void generate_mipmaps(TextureId texture) override { gl_.glGenerateMipmap(bind(texture)); }

    void clear(TextureId target, const Clear& clear) override {
        draw_into(target);
        state_.clear(clear);
    }

    void submit(const scenes::bench::Shaders& shaders, const scenes::bench::Call& call) override {
        draw_into(call.target);
        bind(call.mesh);
        if (call.map != TextureId::none) bind(call.map);
        state_.set(call.state);
        if (GlesState::changes(program_, &program_for(shaders))) gl_.glUseProgram(program_->name);
        next_uniform_ = 0;
        shaders.visit_uniforms(*this);

        const DrawState& state = call.state;
        const GLenum mode = state.mode == Mode::points  ? GL_POINTS
                            : state.mode == Mode::lines ? GL_LINES
                                                        : GL_TRIANGLES;
        const auto count = static_cast<GLsizei>(state.count.value_or(mesh_->count - state.first));
        if (mesh_->indices == 0)
            return gl_.glDrawArrays(mode, static_cast<GLint>(state.first), count);
        gl_.glDrawElements(mode, count, GL_UNSIGNED_INT, at_offset(state.first * sizeof(GLuint)));
    }

    void read_pixels(std::span<Rgba8> pixels) override { read(GL_UNSIGNED_BYTE, pixels.data()); }
    void read(GLenum type, void* pixels) {
        draw_into(TextureId::screen);
        gl_.glReadPixels(0, 0, target_->size.x, target_->size.y, GL_RGBA, type, pixels);
    }

private:
    struct Mesh {
        GLuint vertices;
        GLuint indices;
        std::size_t count;
    };
    struct Map {
        GLenum kind;
        glm::ivec2 size;
        GLuint name = 0;
        GLuint framebuffer = 0;
    };
    struct Uniform {
        GLint location;
        std::vector<float> numbers{};
    };
    struct Program {
        std::array<const char*, 2> texts;
        GLuint name;
        std::vector<Uniform> uniforms{};  ///< in the order of their visits
    };

    template <class Element> static GLsizeiptr bytes_in(std::span<Element> elements) {
        return static_cast<GLsizeiptr>(elements.size_bytes());
    }
    static const void* at_offset(std::size_t bytes) { return std::bit_cast<const void*>(bytes); }

    GLuint buffer(GLenum kind, std::span<const std::byte> bytes) {
        GLuint name = 0;
        gl_.glGenBuffers(1, &name);
        gl_.glBindBuffer(kind, name);
        gl_.glBufferData(kind, bytes_in(bytes), bytes.data(), GL_STATIC_DRAW);
        return name;
    }

    TextureId new_texture(GLenum kind, glm::ivec2 size, const SamplerState& sampler) {
        const auto id = static_cast<TextureId>(textures_.size());
        gl_.glGenTextures(1, &textures_.emplace_back(Map{kind, size}).name);
        bind(id);
        const GLint mag = sampler.mag == Filter::linear ? GL_LINEAR : GL_NEAREST;
        const GLint wrap = sampler.wrap_s == Wrap::repeat ? GL_REPEAT : GL_CLAMP_TO_EDGE;
        gl_.glTexParameteri(kind, GL_TEXTURE_MAG_FILTER, mag);
        gl_.glTexParameteri(kind, GL_TEXTURE_MIN_FILTER,
                            sampler.min == sampler.mag ? mag : GL_LINEAR_MIPMAP_LINEAR);
        gl_.glTexParameteri(kind, GL_TEXTURE_WRAP_S, wrap);
        gl_.glTexParameteri(kind, GL_TEXTURE_WRAP_T, wrap);
        return id;
    }

    void define(GLenum face, glm::ivec2 size, Format format, const void* texels) {
        const auto as = [&](GLint stored, GLenum channels, GLenum type) {
            gl_.glTexImage2D(face, 0, stored, size.x, size.y, 0, channels, type, texels);
        };
        switch (format) {
            case Format::srgb8_alpha8:
                return gl_.is_version_2()
                           ? as(GL_SRGB_ALPHA_EXT, GL_SRGB_ALPHA_EXT, GL_UNSIGNED_BYTE)
                           : as(GL_SRGB8_ALPHA8_EXT, GL_RGBA, GL_UNSIGNED_BYTE);
            case Format::luminance8_alpha8:
                return as(GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE);
            case Format::rgba16f: return as(GL_RGBA, GL_RGBA, GL_HALF_FLOAT_OES);
            case Format::rgba32f: return as(GL_RGBA32F_EXT, GL_RGBA, GL_FLOAT);  // needs version 3
            case Format::depth24:
                return as(GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);
            default: return as(GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE);
        }
    }

    void bind(MeshId id) {
        if (!GlesState::changes(mesh_, &meshes_[static_cast<int>(id)])) return;
        gl_.glBindBuffer(GL_ARRAY_BUFFER, mesh_->vertices);
        gl_.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh_->indices);
        for (const GLuint attribute : {0, 1, 2}) {
            gl_.glVertexAttribPointer(attribute, attribute < 2 ? 3 : 2, GL_FLOAT, GL_FALSE,
                                      sizeof(Point), at_offset(attribute * sizeof(glm::vec3)));
        }
    }

    GLenum bind(TextureId id) {
        if (GlesState::changes(map_, &textures_[static_cast<int>(id)]))
            gl_.glBindTexture(map_->kind, map_->name);
        return map_->kind;
    }

    void draw_into(TextureId id) {
        if (!GlesState::changes(target_, &textures_[static_cast<int>(id)])) return;
        gl_.glBindFramebuffer(GL_FRAMEBUFFER, target_->framebuffer);
        gl_.glViewport(0, 0, target_->size.x, target_->size.y);
    }

    Program& program_for(const scenes::bench::Shaders& shaders) {
        const std::array texts{shaders.vertex_text.data(), shaders.fragment_text.data()};
        const auto known = std::ranges::find(programs_, texts, &Program::texts);
        if (known != programs_.end()) return *known;

        const GLuint program = gl_.glCreateProgram();
        for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
            const std::string_view text =
                stage == GL_VERTEX_SHADER ? shaders.vertex_text : shaders.fragment_text;
            const std::string older =
                std::string{"#version 100"}.append(text.substr(text.find('\n')));
            const char* const start = older.c_str();
            const GLuint shader = gl_.glCreateShader(stage);
            gl_.glShaderSource(shader, 1, &start, nullptr);
            gl_.glCompileShader(shader);
            gl_.glAttachShader(program, shader);
        }
        for (GLuint location = 0; const char* name : {"a_position", "a_normal", "a_uv"}) {
            gl_.glBindAttribLocation(program, location++, name);
        }
        GLint linked = GL_FALSE;
        gl_.glLinkProgram(program);
        gl_.glGetProgramiv(program, GL_LINK_STATUS, &linked);
        if (linked == GL_FALSE) throw Error("this OpenGL ES does not take the workload's shaders");
        return programs_.emplace_back(Program{texts, program});
    }

    void visit_numbers(std::string_view name, std::span<const float> numbers,
                       const detail::ValueType& type) override {
        if (next_uniform_ == program_->uniforms.size()) {
            program_->uniforms.push_back(
                {gl_.glGetUniformLocation(program_->name, std::string{name}.c_str())});
        }
        Uniform& uniform = program_->uniforms[next_uniform_++];
        if (std::ranges::equal(uniform.numbers, numbers)) return;
        uniform.numbers.assign(numbers.begin(), numbers.end());
        const GLsizei count = static_cast<GLsizei>(numbers.size()) / type.size();
        if (type.size() == 16)
            return gl_.glUniformMatrix4fv(uniform.location, count, GL_FALSE, numbers.data());
        (type.size() == 2 ? gl_.glUniform2fv : gl_.glUniform1fv)(uniform.location, count,
                                                                 numbers.data());
    }

    const GlesContext& gl_;
    GlesState state_;
    std::deque<Mesh> meshes_;
    std::deque<Map> textures_;
    std::deque<Program> programs_;

    // What is bound.
    Mesh* mesh_ = nullptr;
    Map* map_ = nullptr;
    Map* target_ = nullptr;
    Program* program_ = nullptr;
    std::size_t next_uniform_ = 0;
};

}  // namespace rastrum::app
