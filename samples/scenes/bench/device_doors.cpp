// A workload as a scene: drawn on a device, with functors or with their GLSL.

#if __has_include(<rastrum/compiler.hpp>)
#include <rastrum/compiler.hpp>
#endif

#include <algorithm>
#include <vector>

#include "scenes/bench/door.hpp"

namespace rastrum::scenes::bench {
namespace {

class FunctorDoor : public Door {
public:
    FunctorDoor(Device& device, const Framebuffer& screen) : device_(device), textures_(1) {
        show_on(screen);
    }

    void show_on(const Framebuffer& screen) {
        textures_[0] = drawable(screen, screen.color_texture(), SamplerState::linear_clamped);
    }

    MeshId mesh(std::span<const Point<float>> vertices,
                std::span<const std::uint32_t> indices) override {
        meshes_.push_back(
            {device_.buffer(vertices), indices.empty() ? IndexBuffer{} : device_.indices(indices)});
        return static_cast<MeshId>(meshes_.size() - 1);
    }

    TextureId texture(std::span<const Image> pictures, Format format,
                      const SamplerState& sampler) override {
        const TextureOptions options{format, false, sampler == SamplerState::trilinear};
        if (pictures.size() == 6) {
            return add({.cube = {device_.cube_texture(pictures.first<6>(), options), sampler}});
        }
        return add(drawable({}, device_.texture(pictures[0], options), sampler));
    }

    TextureId target(glm::ivec2 size, Format format, const SamplerState& sampler) override {
        const Texture texture = device_.texture(size.x, size.y, format);
        const Attachments attachments = format == Format::depth24
                                            ? Attachments{.depth = texture}
                                            : Attachments{.colors = {texture}};
        return add(drawable(device_.framebuffer(attachments), texture, sampler));
    }

    void update_vertices(MeshId mesh, std::span<const Point<float>> first_ones) override {
        at(mesh).vertices.update(first_ones);
    }
    void update_indices(MeshId mesh, std::span<const std::uint32_t> indices,
                        std::size_t first) override {
        at(mesh).indices.update(indices, first);
    }
    void update_texels(TextureId texture, const Image& picture, glm::ivec2 corner) override {
        const Rect region{corner.x, corner.y, picture.width(), picture.height()};
        at(texture).texture.upload(picture, {.region = region});
    }
    void generate_mipmaps(TextureId texture) override { at(texture).texture.generate_mipmaps(); }

    void clear(TextureId target, const Clear& clear) override { at(target).frame.clear(clear); }
    void submit(const Shaders& shaders, const Call& call) override {
        shaders.draw(bound(call), call.state);
    }
    void read_pixels(std::span<Rgba8> pixels) override {
        const Framebuffer& screen = at(TextureId::screen).frame;
        screen.read_pixels({0, 0, screen.width(), screen.height()}, pixels);
    }

protected:
    [[nodiscard]] Bound bound(const Call& call) const {
        const Handles& map = call.map == TextureId::none ? nothing_ : at(call.map);
        const Mesh& mesh = at(call.mesh);
        return {at(call.target).frame, mesh.vertices, mesh.indices, map.sampler, map.cube};
    }

private:
    struct Mesh {
        Buffer<Point<float>> vertices;
        IndexBuffer indices;
    };
    struct Handles {
        Framebuffer frame{};
        Texture texture{};
        Sampler2D sampler{};
        SamplerCube cube{};
    };

    static Handles drawable(const Framebuffer& frame, const Texture& texture,
                            const SamplerState& sampler) {
        return {frame, texture, {texture, sampler}};
    }
    TextureId add(const Handles& handles) {
        textures_.push_back(handles);
        return static_cast<TextureId>(textures_.size() - 1);
    }
    [[nodiscard]] const Mesh& at(MeshId id) const { return meshes_[static_cast<int>(id)]; }
    [[nodiscard]] const Handles& at(TextureId id) const { return textures_[static_cast<int>(id)]; }

    Device& device_;
    std::vector<Mesh> meshes_;
    std::vector<Handles> textures_;
    Handles nothing_;
};

#if __has_include(<rastrum/compiler.hpp>)

class GlslDoor final : public FunctorDoor, private NumberVisitor {
public:
    using FunctorDoor::FunctorDoor;

    void submit(const Shaders& shaders, const Call& call) override {
        const Bound resources = bound(call);
        program_ = &program_for(shaders, call.mesh, resources.vertices);
        shaders.visit_uniforms(*this);
        if (resources.map) program_->set("map", resources.map);
        if (resources.cube) program_->set("map", resources.cube);
        if (resources.indices) {
            resources.target.draw(*program_, resources.indices, call.state);
        } else {
            resources.target.draw(*program_, call.state);
        }
    }

private:
    using Key = std::tuple<const char*, const char*, MeshId>;

    ShaderProgram& program_for(const Shaders& shaders, MeshId mesh,
                               const Buffer<Point<float>>& vertices) {
        const Key key{shaders.vertex_text.data(), shaders.fragment_text.data(), mesh};
        for (auto& [known, program] : programs_) {
            if (known == key) return program;
        }
        return programs_
            .emplace_back(key, ShaderProgram{shaders.vertex_text, shaders.fragment_text})
            .second.bind("a_position", vertices, &Point<float>::position)
            .bind("a_normal", vertices, &Point<float>::normal)
            .bind("a_uv", vertices, &Point<float>::uv);
    }

    void visit_numbers(std::string_view name, std::span<const float> numbers,
                       const detail::ValueType& type) override {
        const auto set = [&]<class Value>(Value /*example*/) {
            program_->set(name, std::span{reinterpret_cast<const Value*>(numbers.data()),
                                          numbers.size() / type.size()});
        };
        if (type.size() == 16) return set(glm::mat4{});
        return type.size() == 2 ? set(glm::vec2{}) : set(float{});
    }

    std::vector<std::pair<Key, ShaderProgram>> programs_;
    ShaderProgram* program_ = nullptr;
};

#else

struct GlslDoor : FunctorDoor {
    GlslDoor(Device& device, const Framebuffer& screen) : FunctorDoor(device, screen) {
        throw Error("GLSL needs a build with the packages glslang-dev and spirv-headers");
    }
};

#endif

class WorkloadScene : public kit::Scene {
public:
    WorkloadScene(kit::Canvas& canvas, const Workload& workload)
        : Scene(canvas), workload_(workload) {}

    void draw() override {
        if (size() != prepared_size_) prepare();
        door_->show_on(frame);
        draw_frame_();
    }

private:
    void prepare() {
        if (options.text("shaders") == "glsl") {
            door_ = std::make_unique<GlslDoor>(device, frame);
        } else {
            door_ = std::make_unique<FunctorDoor>(device, frame);
        }
        draw_frame_ = workload_.prepare({*door_, size(), options});
        prepared_size_ = size();
    }

    Workload workload_;
    std::unique_ptr<FunctorDoor> door_;
    Frame draw_frame_;
    glm::ivec2 prepared_size_{};
};

}  // namespace

std::unique_ptr<kit::Scene> Workload::operator()(kit::Canvas& canvas) const {
    return std::make_unique<WorkloadScene>(canvas, *this);
}

}  // namespace rastrum::scenes::bench
