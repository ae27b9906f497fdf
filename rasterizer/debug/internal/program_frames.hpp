#pragma once

#include <functional>
#include <rastrum/framebuffer.hpp>

/// The frames of a program that `rastrum` has launched: they are counted, sent to be saved, or
/// watched for a Task. In a program that links Rastrum, one ends when a framebuffer is read.
namespace rastrum::debug {

/// For a window system, which then ends the frames itself. `surface` gives the framebuffer that the
/// calling thread would show, or an empty one.
void take_over_frames(std::function<Framebuffer()> surface);

/// Does not return if the launcher has waited for this frame.
void end_frame(const Framebuffer& picture);

/// Whether the launcher waits for a frame, and then ends the program.
[[nodiscard]] bool frames_are_awaited();

/// Of the frame that is being drawn, from 0.
[[nodiscard]] int frame_number();

}  // namespace rastrum::debug
