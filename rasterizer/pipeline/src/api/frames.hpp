#pragma once

#include "rastrum/framebuffer.hpp"

// How `rastrum trace --frame N -- PROGRAM` finds its frame. The debug room defines these; in a
// program that no such command has launched, they do nothing.
namespace rastrum::detail {

/// Before a clear or a draw.
void note_drawing(const Framebuffer& target);
/// Before a framebuffer is read.
void note_reading(const Framebuffer& framebuffer);

}  // namespace rastrum::detail
