#pragma once

#include <rastrum/window/input.hpp>

#include "live/painter.hpp"

namespace rastrum::window {

/// One line of UTF-8 that is being typed. At first all of it is selected.
class TextField {
public:
    explicit TextField(std::string text) : text_(std::move(text)), caret_(text_.size()) {}

    [[nodiscard]] const std::string& text() const { return text_; }

    /// Leaves out control characters.
    void insert(std::string_view typed);
    /// Left, Right, Home, End, Backspace, Delete and Ctrl+A.
    void handle(const Event& event);
    void paint(Painter& painter, const Area& area);

private:
    [[nodiscard]] std::size_t before_caret() const;
    [[nodiscard]] std::size_t after_caret() const;
    /// Or the selection, if there is one.
    void erase(std::size_t from, std::size_t to);

    std::string text_;
    std::size_t caret_;  ///< in bytes
    bool all_selected_ = true;
    int scrolled_ = 0;  ///< pixels that are out of sight on the left
};

}  // namespace rastrum::window
