#pragma once

#include <rastrum/device.hpp>
#include <rastrum/image.hpp>

/// A pool of water, some seconds after a drop fell into it.
rastrum::Image draw_ripples(const rastrum::Device& device, float seconds);
