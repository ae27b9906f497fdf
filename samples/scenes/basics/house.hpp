#pragma once

#include "scenes/basics/post.hpp"

namespace rastrum::scenes::basics {

/// Three axes and a house as one line strip, which goes over some of its segments twice.
inline Buffer<Vertex> house_strip(const Device& device) {
    // clang-format off
    return device.buffer<Vertex>({
        // The axes, each with an arrowhead
        {{-1, 0, 0}}, {{.9f, 0, 0}}, {{.9f, .05f, 0}}, {{1, 0, 0}}, {{.9f, -.05f, 0}},
        {{.9f, 0, 0}}, {{0, 0, 0}},
        {{0, -1, 0}}, {{0, .9f, 0}}, {{.05f, .9f, 0}}, {{0, 1, 0}}, {{-.05f, .9f, 0}},
        {{0, .9f, 0}}, {{0, 0, 0}},
        {{0, 0, -1}}, {{0, 0, .9f}}, {{0, .05f, .9f}}, {{0, 0, 1}}, {{0, -.05f, .9f}},
        {{0, 0, .9f}}, {{0, 0, 0}},
        // Gable and door
        {{0, .4f, 0}}, {{.3f, .65f, 0}}, {{.6f, .4f, 0}}, {{0, .4f, 0}}, {{0, 0, 0}}, {{.2f, 0, 0}},
        {{.2f, .28f, 0}}, {{.4f, .28f, 0}}, {{.4f, 0, 0}}, {{.6f, 0, 0}}, {{.6f, .4f, 0}},
        // Roof
        {{.6f, .4f, .8f}}, {{.3f, .65f, .8f}}, {{.3f, .65f, 0}}, {{0, .4f, 0}}, {{0, .4f, .8f}},
        {{.3f, .65f, .8f}}, {{.6f, .4f, .8f}},
        // Walls
        {{.6f, 0, .8f}}, {{.6f, 0, 0}}, {{.6f, .4f, 0}}, {{.6f, .4f, .8f}}, {{0, .4f, .8f}},
        {{0, 0, .8f}}, {{.6f, 0, .8f}},
    });
    // clang-format on
}

}  // namespace rastrum::scenes::basics
