#pragma once

#include <functional>
#include <glm/vec2.hpp>
#include <memory>
#include <optional>
#include <rastrum/image.hpp>
#include <span>

// Showing pictures in X11 windows. Xlib is loaded when it is first needed, so that a machine
// without it still has pbuffers. What goes wrong is thrown as an Error.
namespace rastrum::egl {

class XScreen {
public:
    /// Without a connection, opens the one that DISPLAY names. Without a number, it is that
    /// connection's default screen.
    XScreen(void* connection, std::optional<int> number);
    XScreen(const XScreen&) = delete;
    XScreen& operator=(const XScreen&) = delete;

    [[nodiscard]] void* connection() const { return connection_.get(); }
    /// The id of the TrueColor visual for programs to make their windows with.
    [[nodiscard]] int visual() const { return visual_; }

private:
    std::shared_ptr<void> connection_;
    int visual_ = 0;
};

/// The program's window. The screen must outlive this.
class XWindow {
public:
    XWindow(const XScreen& screen, unsigned long id);
    XWindow(const XWindow&) = delete;
    XWindow& operator=(const XWindow&) = delete;
    ~XWindow();

    [[nodiscard]] unsigned long id() const;
    /// Asks the server; nothing if the window is gone.
    [[nodiscard]] std::optional<glm::ivec2> size() const;
    /// Fills a row of the picture, counted from the bottom.
    using RowReader = std::function<void(int y, std::span<Rgba8> pixels)>;
    void show(glm::ivec2 size, const RowReader& read_row);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace rastrum::egl
