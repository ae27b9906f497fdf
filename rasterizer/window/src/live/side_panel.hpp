#pragma once

#include <optional>
#include <rastrum/window.hpp>

#include "live/text_field.hpp"

namespace rastrum::window {

[[nodiscard]] bool is_blank(const Sidebar& sidebar);

/// A Sidebar on the screen. One of its options is chosen, and the user may be typing its value.
class SidePanel {
public:
    explicit SidePanel(Sidebar& sidebar) : sidebar_(sidebar) {}

    void paint(Painter& painter, const Area& area);

    void choose(int rows_down);
    /// Chooses the option under a click or a turn of the wheel; returns the steps that it asks for.
    [[nodiscard]] int point(const Event& event);
    /// Along the chosen option's choices, or by a round share of its range, ten times if `fast`. A
    /// text has no steps, and is typed instead.
    void change(int steps, bool fast);

    void begin_typing();
    /// Null unless a value is being typed.
    [[nodiscard]] TextField* field() { return field_ ? &*field_ : nullptr; }
    /// A value that the option refuses is an Error, and stays to be corrected.
    void accept_typing();
    void cancel_typing() { field_.reset(); }

private:
    struct Row {
        Area whole;
        Area value;
    };

    [[nodiscard]] std::size_t chosen() const;
    /// There being none is an Error.
    [[nodiscard]] const Option& chosen_option() const;
    int paint_options(Painter& painter, const Area& area);
    void paint_option(Painter& painter, std::size_t index);

    Sidebar& sidebar_;
    std::string chosen_name_;  ///< the first is chosen while no option has this name
    std::size_t first_in_sight_ = 0;
    std::vector<Row> rows_;  ///< of the options, as last painted; empty for those out of sight
    std::optional<TextField> field_;
};

}  // namespace rastrum::window
