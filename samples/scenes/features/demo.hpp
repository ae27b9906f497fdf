#pragma once

#include <map>
#include <rastrum/shaders/solid_color.hpp>
#include <rastrum/window/cameras.hpp>

#include "kit/passes.hpp"
#include "kit/scene/assets.hpp"
#include "kit/scene/catalog.hpp"
#include "kit/viewports.hpp"
#include "scenes/features/daylight.hpp"
#include "scenes/features/still_life.hpp"

// What the scenes of this collection share, so that each file holds only its feature.
namespace rastrum::scenes::features {

/// An eye that the mouse moves, panes side by side, and their captions.
class Demo : public kit::Scene {
public:
    explicit Demo(kit::Canvas& canvas, const kit::OrbitCamera& orbit = {})
        : Scene(canvas), orbit_(orbit) {}

    void handle(const kit::Event& event) override;
    [[nodiscard]] static std::vector<kit::Control> orbit_controls() {
        return {{"Drag", "move the eye around"}};
    }

protected:
    static constexpr float near = 0.5f;
    static constexpr float far = 60;
    [[nodiscard]] static DrawState solid() { return {.depth = DepthTest::less}; }

    [[nodiscard]] glm::vec3 eye() const { return orbit_.eye(); }
    [[nodiscard]] glm::mat4 view() const { return orbit_.view(); }
    /// For the whole frame, or for one of several panes side by side.
    [[nodiscard]] glm::mat4 projection(int panes = 1) const;
    [[nodiscard]] glm::mat4 camera(int panes = 1) const { return projection(panes) * view(); }
    [[nodiscard]] Rect pane(int index, int panes) const {
        return kit::grid_cell(size(), {panes, 1}, index);
    }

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
        screen_.draw(target, shader, state);
    }
    /// Names the panes, just above a share of the frame's height.
    void caption(std::initializer_list<const char*> names, float above = 0);

    [[nodiscard]] kit::MeshBuffers upload(const kit::Mesh& mesh) const {
        return kit::upload(device, mesh);
    }

    kit::MeshBuffers quad = upload(kit::quad_mesh());

private:
    kit::OrbitCamera orbit_;
    kit::ScreenQuad screen_{device};
    std::map<std::string, Texture> captions_;
};

}  // namespace rastrum::scenes::features
