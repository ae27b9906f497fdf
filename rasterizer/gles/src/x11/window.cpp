#include "x11/window.hpp"

#include <cstdlib>
#include <glm/common.hpp>
#include <rastrum/error.hpp>
#include <rastrum/limits.hpp>
#include <vector>

#include "x11/server_image.hpp"

namespace rastrum::egl {
namespace {

std::shared_ptr<void> open_connection() {
    const char* const name = std::getenv("DISPLAY");
    if (name == nullptr || *name == '\0') throw Error("DISPLAY is not set");
    ::Display* const opened = xlib().XOpenDisplay(name);
    if (opened == nullptr) throw Error(std::string{"cannot open the X display "} + name);
    return std::shared_ptr<::Display>{opened, xlib().XCloseDisplay};
}

}  // namespace

XScreen::XScreen(void* connection, std::optional<int> number)
    : connection_(connection != nullptr ? std::shared_ptr<void>{connection, [](void*) {}}
                                        : open_connection()) {
    auto* const display = static_cast<::Display*>(connection_.get());
    const int screen = number.value_or(DefaultScreen(display));
    if (screen < 0 || screen >= ScreenCount(display)) {
        throw Error("the X display has no screen " + std::to_string(screen));
    }
    // Programs that never ask for a config's visual get the default one, so that is preferred.
    const Visual* visual = DefaultVisual(display, screen);
    if (visual->c_class != TrueColor) {
        XVisualInfo found{};
        if (xlib().XMatchVisualInfo(display, screen, 24, TrueColor, &found) == 0) {
            throw Error("the X screen has no TrueColor visual");
        }
        visual = found.visual;
    }
    visual_ = static_cast<int>(visual->visualid);
}

struct XWindow::Parts {
    ::Display* connection = nullptr;
    Window id = 0;
    XWindowAttributes attributes{};
    GC context = nullptr;
    std::optional<ServerImage> image{};
};

XWindow::XWindow(const XScreen& screen, unsigned long id)
    : parts_(new Parts{static_cast<::Display*>(screen.connection()), id}) {
    Parts& parts = *parts_;
    if (!try_requests(parts.connection, [&] {
            xlib().XGetWindowAttributes(parts.connection, id, &parts.attributes);
        })) {
        throw Error("the X display has no such window");
    }
    if (parts.attributes.c_class != InputOutput || parts.attributes.visual->c_class < TrueColor) {
        throw Error("the window's visual is neither TrueColor nor DirectColor");
    }
    try_requests(parts.connection,
                 [&] { parts.context = xlib().XCreateGC(parts.connection, id, 0, nullptr); });
}

XWindow::~XWindow() {
    try_requests(parts_->connection, [&] {
        parts_->image.reset();
        xlib().XFreeGC(parts_->connection, parts_->context);
    });
}

unsigned long XWindow::id() const { return parts_->id; }

std::optional<glm::ivec2> XWindow::size() const {
    Window root = 0;
    glm::ivec2 corner{};
    glm::uvec2 size{};
    unsigned border = 0;
    unsigned depth = 0;
    if (!try_requests(parts_->connection, [&] {
            xlib().XGetGeometry(parts_->connection, parts_->id, &root, &corner.x, &corner.y,
                                &size.x, &size.y, &border, &depth);
        })) {
        return std::nullopt;
    }
    return glm::min(glm::ivec2{size}, limits::image_size);
}

void XWindow::show(glm::ivec2 size, const RowReader& read_row) {
    Parts& parts = *parts_;
    if (!parts.image || parts.image->size() != size) {
        parts.image.emplace(parts.connection, parts.attributes, size);
    }
    std::vector<Rgba8> pixels(size.x);
    for (int row = 0; row < size.y; ++row) {
        read_row(size.y - 1 - row, pixels);
        parts.image->set_row(row, pixels);
    }
    // Waiting for the server also keeps the next frame out of memory that it is still reading.
    try_requests(parts.connection, [&] { parts.image->put(parts.id, parts.context); });
}

}  // namespace rastrum::egl
