#pragma once

// Everything needed to draw.

#include "rastrum/buffer.hpp"
#include "rastrum/device.hpp"
#include "rastrum/error.hpp"
#include "rastrum/framebuffer.hpp"
#include "rastrum/glsl.hpp"
#include "rastrum/image.hpp"
#include "rastrum/limits.hpp"
#include "rastrum/sampler.hpp"
#include "rastrum/shader.hpp"
#include "rastrum/state.hpp"
#include "rastrum/texture.hpp"
#include "rastrum/transforms.hpp"
#include "rastrum/vertex_layout.hpp"
