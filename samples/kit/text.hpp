#pragma once

// draw_text, text_size and fill_rectangle: text in a picture, the same on every system.
#include <internal/stroke_font.hpp>

#include "kit/kit.hpp"
