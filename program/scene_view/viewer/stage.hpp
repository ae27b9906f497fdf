#pragma once

#include <rastrum/debug.hpp>

#include "program/scene_view/viewer/frame_time.hpp"
#include "program/scene_view/viewer/live_scene.hpp"
#include "program/scene_view/viewer/painting.hpp"

namespace rastrum::window::viewer {

/// Draws a live scene in the way that the user has chosen: on one back end, on two beside their
/// difference, or as one of the debugging views.
class Stage {
public:
    explicit Stage(Backend backend);

    void next_backend(int steps);
    void next_view(int steps);
    /// Forgets the pictures that were last drawn.
    void clear();

    [[nodiscard]] int pane_count() const { return comparing() ? 3 : 1; }
    /// The back end whose copy of the scene fills the first pane.
    [[nodiscard]] Backend backend() const;
    /// What the panes show, and how long they took to draw.
    [[nodiscard]] std::string description() const;

    /// Draws each pane at this size.
    void draw(LiveScene& scene, glm::ivec2 size);
    void paint(Image& screen, const Layout& layout) const;

    /// A pixel of a pane as last drawn, if there is one.
    [[nodiscard]] std::optional<Rgba8> color_at(std::size_t pane, glm::ivec2 pixel) const;
    /// The panes as last drawn, in a row.
    [[nodiscard]] Image picture() const;
    /// From the CPU, whichever back end is shown.
    [[nodiscard]] std::string history_of(LiveScene& scene, glm::ivec2 pixel) const;

private:
    enum class Source { tiled, reference, opengl, side_by_side };
    enum class Look { shaded, wireframe, depth, overdraw };

    struct Pane {
        Image picture;
        std::string caption;
    };

    [[nodiscard]] bool comparing() const;
    [[nodiscard]] Backend cpu_backend() const;
    [[nodiscard]] Pane draw_pane(LiveScene& scene, Backend backend, glm::ivec2 size);

    Source source_;
    Look look_ = Look::shaded;
    std::vector<Pane> panes_;
    std::map<Backend, FrameTime> draw_times_;
};

}  // namespace rastrum::window::viewer
