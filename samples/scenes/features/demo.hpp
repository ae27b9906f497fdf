#pragma once

#include <functional>
#include <map>
#include <rastrum/shaders/diffuse.hpp>
#include <rastrum/shaders/solid_color.hpp>
#include <rastrum/shaders/textured.hpp>

#include "kit/meshes.hpp"
#include "kit/scene/catalog.hpp"

// What the scenes of this collection share, so that each file holds only its feature.
namespace rastrum::scenes::features {

using namespace rastrum::shaders;

inline constexpr glm::vec4 night{0.09f, 0.11f, 0.16f, 1};
inline constexpr glm::vec3 coral{0.95f, 0.42f, 0.33f};
inline constexpr glm::vec3 amber{0.98f, 0.75f, 0.3f};
inline constexpr glm::vec3 teal{0.25f, 0.72f, 0.7f};
inline constexpr glm::vec3 chalk{0.8f, 0.8f, 0.82f};
inline constexpr glm::vec3 to_sun{-0.48f, 0.8f, 0.36f};

/// A warm sun, of which `sunlit` arrives, and a cool sky.
template <Number T> vec3<T> daylight(const vec3<T>& normal, const T& sunlit = T(1)) {
    const T facing_sun = max(dot(normal, to_sun), 0.f) * sunlit;
    return glm::vec3{0.72f, 0.66f, 0.56f} * facing_sun +
           glm::vec3{0.3f, 0.34f, 0.44f} * (0.85f + 0.25f * normal.y);
}

/// Fragment shader: a matte surface in daylight.
struct Matte {
    glm::vec3 tint{1};

    template <Number T> vec4<T> operator()(const SurfaceVaryings<T>& in) const {
        return {vec3<T>(in.color) * tint * daylight(normalize(in.normal)), 1.f};
    }
};

/// Colors around a wheel, once for each whole number.
template <Number T> vec3<T> rainbow(const T& turn) {
    return 0.58f + 0.4f * cos(6.2831853f * (turn - glm::vec3{0, 0.33f, 0.67f}));
}

/// Where the eye starts: it looks at `center` from `distance`, at angles in degrees.
struct Orbit {
    float distance = 6;
    float elevation = 25;
    float azimuth = 25;
    glm::vec3 center{0};
};

class Demo : public kit::Scene {
public:
    explicit Demo(kit::Canvas& canvas, const Orbit& orbit = {}) : Scene(canvas), orbit_(orbit) {}

    void handle(const kit::Event& event) override;
    [[nodiscard]] static std::vector<kit::Control> orbit_controls() {
        return {{"Drag", "move the eye around"}};
    }

protected:
    static constexpr float near = 0.5f;
    static constexpr float far = 60;
    [[nodiscard]] static DrawState solid() { return {.depth = DepthTest::less}; }

    [[nodiscard]] glm::vec3 eye() const;
    [[nodiscard]] glm::mat4 view() const { return look_at(eye(), orbit_.center); }
    /// For the whole frame, or for one of several panes side by side.
    [[nodiscard]] glm::mat4 projection(int panes = 1) const;
    [[nodiscard]] glm::mat4 camera(int panes = 1) const { return projection(panes) * view(); }
    [[nodiscard]] Rect pane(int index, int panes) const;

    /// Draws a mesh as the eye sees it.
    template <class FragmentShader>
    void draw_mesh(const Framebuffer& target, const kit::MeshBuffers& mesh, const glm::mat4& model,
                   const FragmentShader& shader, const DrawState& state = solid()) const {
        target.draw(PassSurface{ObjectMatrices::of(camera(), model)}, shader, mesh.vertices,
                    mesh.indices, state);
    }
    /// Fills the viewport, with uv from 0 to 1.
    template <class FragmentShader>
    void cover(const Framebuffer& target, const FragmentShader& shader,
               const DrawState& state = {}) const {
        target.draw(PassUv{}, shader, quad.vertices, quad.indices, state);
    }
    /// Names the panes, just above a share of the frame's height.
    void caption(std::initializer_list<const char*> names, float above = 0);

    [[nodiscard]] kit::MeshBuffers upload(const kit::Mesh& mesh) const {
        return kit::upload(device, mesh);
    }
    /// A picture of the assets, upright and mipmapped.
    [[nodiscard]] Texture load_texture(std::string_view name) const;
    [[nodiscard]] bool fits_frame(const Framebuffer& other) const {
        return other && other.width() == size().x && other.height() == size().y;
    }

    kit::MeshBuffers quad = upload(kit::quad_mesh());

private:
    Orbit orbit_;
    std::map<std::string, Texture> captions_;
};

/// A picture of a function of the texture coordinates of each texel's center.
[[nodiscard]] Image painted_picture(glm::ivec2 size,
                                    const std::function<glm::vec4(glm::vec2)>& color_at);

/// A square of `radius` around the origin in the plane y = 0.
[[nodiscard]] kit::Mesh ground_mesh(float radius, float texture_repeats = 1);
/// A ring, a ball and a block in color, standing on y = 0.
[[nodiscard]] kit::Mesh still_life_mesh();

}  // namespace rastrum::scenes::features
