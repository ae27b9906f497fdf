#pragma once

#include <array>
#include <rastrum/state.hpp>
#include <utility>

#include "program/bench/gles_context.hpp"

namespace rastrum::app {

/// Sets the fixed-function state that the workloads use, and only where it has changed. State
/// that it leaves out would make the two sides' pictures differ.
class GlesState {
public:
    explicit GlesState(const GlesContext& gl) : gl_(gl) {}

    void set(const DrawState& state) {
        enable(GL_CULL_FACE, culls_, state.cull == Cull::back);
        enable(GL_DEPTH_TEST, tests_depth_, state.depth.has_value());
        set_scissor(state.scissor);
        set_masks(state.color_mask, !state.depth || state.depth->write);
        set_stencil(state);
        const std::pair blend{factor(state.blend.source), factor(state.blend.destination)};
        enable(GL_BLEND, blends_, blend != std::pair<GLenum, GLenum>{GL_ONE, GL_ZERO});
        if (blends_ && changes(blend_, blend)) gl_.glBlendFunc(blend.first, blend.second);
    }

    void clear(const Clear& clear) {
        set_scissor(clear.scissor);
        set_masks({}, true);
        gl_.glClearColor(clear.color.r, clear.color.g, clear.color.b, clear.color.a);
        gl_.glClear((clear.color_mask != ColorMask::none ? GL_COLOR_BUFFER_BIT : 0) |
                    (clear.depth_mask ? GL_DEPTH_BUFFER_BIT : 0) |
                    (clear.stencil_mask != 0 ? GL_STENCIL_BUFFER_BIT : 0));
    }

    template <class Value> static bool changes(Value& current, const Value& next) {
        return std::exchange(current, next) != next;
    }

private:
    static GLenum factor(BlendFactor factor) {
        const auto index = static_cast<GLenum>(factor);
        return factor <= BlendFactor::one ? index : GL_SRC_COLOR + index - 2;
    }

    void enable(GLenum capability, bool& current, bool next) {
        if (changes(current, next)) (next ? gl_.glEnable : gl_.glDisable)(capability);
    }

    void set_scissor(const std::optional<Rect>& box) {
        enable(GL_SCISSOR_TEST, scissors_, box.has_value());
        if (box && changes(scissor_, *box)) gl_.glScissor(box->x, box->y, box->width, box->height);
    }

    void set_masks(const ColorMask& color, bool depth) {
        if (changes(color_mask_, color))
            gl_.glColorMask(color.red, color.green, color.blue, color.alpha);
        if (changes(depth_mask_, depth)) gl_.glDepthMask(depth);
    }

    void set_stencil(const DrawState& state) {
        enable(GL_STENCIL_TEST, tests_stencil_, state.stencil.has_value());
        if (!state.stencil) return;
        const auto set_operations = [this](GLenum face, const StencilTest& test) {
            constexpr std::array<GLenum, 8> names{GL_KEEP, GL_ZERO,      GL_REPLACE,   GL_INCR,
                                                  GL_DECR, GL_INCR_WRAP, GL_DECR_WRAP, GL_INVERT};
            const auto name = [&](StencilOp operation) {
                return names.at(static_cast<int>(operation));
            };
            gl_.glStencilOpSeparate(face, name(test.fail), name(test.depth_fail), name(test.pass));
        };
        const StencilTest& front = *state.stencil;
        gl_.glStencilFunc(GL_NEVER + static_cast<GLenum>(front.compare), front.reference,
                          front.read_mask);
        set_operations(GL_FRONT, front);
        set_operations(GL_BACK, state.back_stencil.value_or(front));
    }

    const GlesContext& gl_;
    bool culls_ = false;
    bool scissors_ = false;
    bool tests_stencil_ = false;
    bool tests_depth_ = false;
    bool blends_ = false;
    Rect scissor_;
    ColorMask color_mask_;
    bool depth_mask_ = true;
    std::pair<GLenum, GLenum> blend_{GL_ONE, GL_ZERO};
};

}  // namespace rastrum::app
