#pragma once

#include <cstdint>
#include <functional>
#include <rastrum/hand_written_glsl.hpp>
#include <span>
#include <string_view>

#include "kit/scene/scene_info.hpp"

namespace rastrum::scenes::bench {

/// A vertex, and in world space the varyings too. Where there is no light, `normal` is a color.
template <class T> struct Point {
    glsl::vec3<T> position;
    glsl::vec3<T> normal;
    glsl::vec2<T> uv;
};

enum class MeshId : int {};
/// The others are numbered as they are made.
enum class TextureId : int { none = -1, screen = 0 };

struct Call {
    TextureId target = TextureId::screen;
    MeshId mesh{};
    TextureId map = TextureId::none;  ///< what the fragment shader's one sampler, `map`, reads
    DrawState state{};
};

/// A call's resources, as a device has them.
struct Bound {
    const Framebuffer& target;
    const Buffer<Point<float>>& vertices;
    const IndexBuffer& indices;  ///< may be empty
    const Sampler2D& map;
    const SamplerCube& cube;
};

/// A vertex and a fragment functor, and the GLSL that they carry.
class Shaders {
public:
    const std::string_view vertex_text;
    const std::string_view fragment_text;

    /// The samplers among them are empty.
    virtual void visit_uniforms(UniformVisitor& visit) const = 0;
    virtual void draw(const Bound& bound, const DrawState& state) const = 0;

protected:
    Shaders(std::string_view vertex, std::string_view fragment)
        : vertex_text(vertex), fragment_text(fragment) {}
    ~Shaders() = default;
};

template <CarriesGlsl Vertex, CarriesGlsl Fragment> class ShaderPair final : public Shaders {
public:
    ShaderPair(const Vertex& vertex, const Fragment& fragment)
        : Shaders(Vertex::glsl_source, Fragment::glsl_source),
          vertex_(vertex),
          fragment_(fragment) {}

    void visit_uniforms(UniformVisitor& visit) const override {
        vertex_.visit_uniforms(visit);
        if constexpr (requires { fragment_.visit_uniforms(visit); }) {
            fragment_.visit_uniforms(visit);
        }
    }

    void draw(const Bound& bound, const DrawState& state) const override {
        Fragment fragment = fragment_;
        if constexpr (requires { fragment.map = bound.map; }) fragment.map = bound.map;
        if constexpr (requires { fragment.map = bound.cube; }) fragment.map = bound.cube;
        if (bound.indices) {
            bound.target.draw(vertex_, fragment, bound.vertices, bound.indices, state);
        } else {
            bound.target.draw(vertex_, fragment, bound.vertices, state);
        }
    }

private:
    const Vertex& vertex_;
    const Fragment& fragment_;
};

/// For a door that hands a functor's numbers to its GLSL, and binds the sampler itself.
class NumberVisitor : public UniformVisitor {
protected:
    ~NumberVisitor() = default;

private:
    void operator()(std::string_view /*name*/, const Sampler2D& /*sampler*/) override {}
    void operator()(std::string_view /*name*/, const SamplerCube& /*sampler*/) override {}
    void operator()(std::string_view /*name*/, const Sampler2DShadow& /*sampler*/) override {}
    void visit_integer(std::string_view /*name*/, int /*value*/) override {
        throw Error("a workload's uniforms are floats, vec2s and mat4s");
    }
};

/// What a workload draws through: functors, GLSL text, or OpenGL ES 2 in any library. So each
/// workload is stated once.
class Door {
public:
    Door() = default;
    Door(const Door&) = delete;
    Door& operator=(const Door&) = delete;
    virtual ~Door() = default;

    /// Without indices, its vertices are drawn in order.
    virtual MeshId mesh(std::span<const Point<float>> vertices,
                        std::span<const std::uint32_t> indices) = 0;
    /// Of one picture, or of a cube's six. It has mipmaps if the sampler is trilinear.
    virtual TextureId texture(std::span<const Image> pictures, Format format,
                              const SamplerState& sampler) = 0;
    /// A texture to draw into, of a color or a depth format.
    virtual TextureId target(glm::ivec2 size, Format format, const SamplerState& sampler) = 0;

    virtual void update_vertices(MeshId mesh, std::span<const Point<float>> first_ones) = 0;
    virtual void update_indices(MeshId mesh, std::span<const std::uint32_t> indices,
                                std::size_t first) = 0;
    virtual void update_texels(TextureId texture, const Image& picture, glm::ivec2 corner) = 0;
    virtual void generate_mipmaps(TextureId texture) = 0;

    virtual void clear(TextureId target, const Clear& clear) = 0;
    virtual void submit(const Shaders& shaders, const Call& call) = 0;
    /// The whole screen, bottom row first.
    virtual void read_pixels(std::span<Rgba8> pixels) = 0;

    template <CarriesGlsl Vertex, CarriesGlsl Fragment>
    void draw(const Vertex& vertex, const Fragment& fragment, const Call& call) {
        submit(ShaderPair{vertex, fragment}, call);
    }
};

/// What a workload is asked for.
struct Setup {
    Door& door;
    glm::ivec2 size;
    const window::Options& options;
};

/// Clears and draws one frame, with resources that were made once.
using Frame = std::function<void()>;

/// The `create` of a scene in bench/. The benchmark finds it there, to open other doors for it.
struct Workload {
    std::string_view group;  ///< of `rastrum bench`
    Frame (*prepare)(const Setup&);

    std::unique_ptr<kit::Scene> operator()(kit::Canvas& canvas) const;
};

}  // namespace rastrum::scenes::bench
