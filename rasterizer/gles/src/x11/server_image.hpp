#pragma once

#include <glm/vec2.hpp>
#include <memory>
#include <rastrum/image.hpp>
#include <span>
#include <vector>

#include "x11/xlib.hpp"

namespace rastrum::egl {

/// A picture in the window's own format: in memory shared with the server, where that is possible.
class ServerImage {
public:
    ServerImage(::Display* connection, const XWindowAttributes& window, glm::ivec2 size);
    ServerImage(const ServerImage&) = delete;
    ServerImage& operator=(const ServerImage&) = delete;
    ~ServerImage();

    [[nodiscard]] glm::ivec2 size() const { return {image_->width, image_->height}; }
    /// Rows count from the top.
    void set_row(int row, std::span<const Rgba8> pixels);
    void put(Window window, GC context);

private:
    /// The memory is not Xlib's to free.
    struct Destroy {
        void operator()(XImage* image) const {
            image->data = image->obdata = nullptr;
            XDestroyImage(image);
        }
    };

    bool share(std::size_t bytes);

    ::Display* connection_;
    std::unique_ptr<XImage, Destroy> image_;
    XShmSegmentInfo segment_{};
    std::vector<char> own_memory_;
};

}  // namespace rastrum::egl
