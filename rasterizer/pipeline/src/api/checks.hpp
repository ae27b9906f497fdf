#pragma once

#include <cstdint>
#include <memory>
#include <sstream>
#include <string>
#include <string_view>

#include "core/renderer.hpp"
#include "rastrum/error.hpp"
#include "rastrum/state.hpp"

// The wording that the checks on public calls share.
namespace rastrum::detail {

template <class... Parts>
[[noreturn]] __attribute__((cold, noinline)) void fail(const Parts&... parts) {
    std::ostringstream message;
    (message << ... << parts);
    throw Error(message.str());
}

inline void check_range(std::string_view name, std::int64_t value, std::int64_t low,
                        std::int64_t high) {
    if (value < low || value > high) fail(name, " is ", value, "; it must be ", low, " to ", high);
}

inline void check_size(std::string_view what, int width, int height, int limit) {
    if (width < 1 || height < 1 || width > limit || height > limit) {
        fail(what, " size is ", width, "x", height,
             "; each side must be at least 1 and at most the limit of ", limit);
    }
}

inline void check_rect(std::string_view name, const Rect& rect) {
    if (rect.width < 0 || rect.height < 0) {
        fail(name, " is ", rect.width, "x", rect.height, "; its size may not be negative");
    }
}

/// What a handle points to.
template <class Pointee>
Pointee& checked(const std::shared_ptr<Pointee>& pointer, std::string_view handle) {
    if (!pointer) fail("the ", handle, " is empty; get one from a Device");
    return *pointer;
}

inline void check_device(std::string_view what, std::uint64_t owner, const Renderer& renderer) {
    if (owner != renderer.id()) fail(what, " belongs to another device");
}

inline const SurfaceView& color_attachment(const RenderTarget& target, int attachment) {
    if (attachment < 0 || attachment >= std::ssize(target.colors)) {
        fail("attachment is ", attachment, ", but the framebuffer has ", target.colors.size(),
             " color attachments");
    }
    return target.pictures()[attachment];
}

inline const SurfaceView& depth_attachment(const RenderTarget& target) {
    if (!target.depth) fail("the framebuffer has no depth attachment");
    return target.depth;
}

}  // namespace rastrum::detail
