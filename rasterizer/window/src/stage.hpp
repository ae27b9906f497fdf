#pragma once

#include <array>
#include <optional>
#include <rastrum/debug/views.hpp>
#include <rastrum/window.hpp>
#include <span>

#include "frame_time.hpp"

namespace rastrum::window {

/// The pictures of a frame: one, as it is or in a debugging view, or two and their difference.
class Stage {
public:
    struct Pane {
        Image picture;
        std::string caption;
    };

    /// If it throws, the last pictures stay.
    void draw(std::span<const Picture> pictures, std::optional<debug::View> view = {});

    [[nodiscard]] const std::vector<Pane>& panes() const { return panes_; }
    /// The panes side by side.
    [[nodiscard]] Image row() const;

private:
    std::vector<Pane> panes_;
    std::array<FrameTime, 2> draw_times_;
    std::array<std::string, 2> timed_names_;  ///< what each of those is the time of
};

}  // namespace rastrum::window
