#pragma once

#include <rastrum/window/input.hpp>

#include "live/painter.hpp"

namespace rastrum::window {

/// A page of fixed-width text over the dimmed window: the help, or a pixel's history.
class Overlay {
public:
    Overlay(std::string heading, std::string text)
        : heading_(std::move(heading)), text_(std::move(text)) {}

    [[nodiscard]] const std::string& heading() const { return heading_; }
    void paint(Painter& painter, const Area& area);
    /// The wheel, the arrows, PageUp and PageDown scroll.
    void handle(const Event& event);

private:
    std::string heading_;
    std::string text_;
    std::vector<std::string> lines_;  ///< the text, wrapped to `wrapped_width_`
    int wrapped_width_ = 0;
    int first_line_ = 0;
    int lines_in_sight_ = 1;
};

}  // namespace rastrum::window
