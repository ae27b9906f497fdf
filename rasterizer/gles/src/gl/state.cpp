#include "gl/state.hpp"

#include <algorithm>

namespace rastrum::gles {
namespace {

struct Capability {
    Named name;
    bool Switches::*member;
};

constexpr Capability capabilities[]{
    {RASTRUM_NAMED(GL_BLEND), &Switches::blend},
    {RASTRUM_NAMED(GL_CULL_FACE), &Switches::cull_face},
    {RASTRUM_NAMED(GL_DEPTH_TEST), &Switches::depth_test},
    {RASTRUM_NAMED(GL_DITHER), &Switches::dither},
    {RASTRUM_NAMED(GL_POLYGON_OFFSET_FILL), &Switches::polygon_offset},
    {RASTRUM_NAMED(GL_SAMPLE_ALPHA_TO_COVERAGE), &Switches::alpha_to_coverage},
    {RASTRUM_NAMED(GL_SAMPLE_COVERAGE), &Switches::sample_coverage},
    {RASTRUM_NAMED(GL_SCISSOR_TEST), &Switches::scissor_test},
    {RASTRUM_NAMED(GL_STENCIL_TEST), &Switches::stencil_test},
    {RASTRUM_NAMED(GL_DEBUG_OUTPUT_KHR), &Switches::debug_output},
    {RASTRUM_NAMED(GL_DEBUG_OUTPUT_SYNCHRONOUS_KHR), &Switches::debug_synchronous}};

StencilTest test_of(const StencilFace& face) {
    StencilTest test = face.test;
    test.read_mask = static_cast<std::uint8_t>(face.read_mask);
    test.write_mask = static_cast<std::uint8_t>(face.write_mask);
    return test;
}

}  // namespace

bool* Switches::find(GLenum capability) {
    for (const auto& [name, member] : capabilities) {
        if (name.value == capability) return &(this->*member);
    }
    return nullptr;
}

bool& Switches::operator[](GLenum capability) {
    if (bool* const found = find(capability)) return *found;
    std::array<Named, std::size(capabilities)> names{};
    std::ranges::transform(capabilities, names.begin(), &Capability::name);
    return this->*capabilities[place_among(names, "cap", capability)].member;
}

DrawState FixedState::for_draw(const Target& target) const {
    // A viewport that starts further out than this shows nothing either way.
    const auto near_enough = [](int start) {
        return std::clamp(start, -2 * limits::image_size, 2 * limits::image_size);
    };
    DrawState state{.viewport = Rect{near_enough(viewport.x), near_enough(viewport.y),
                                     viewport.width, viewport.height},
                    .depth_range = depth_range,
                    .front_face = front_face,
                    .line_width = line_width,
                    .alpha_to_coverage = enabled.alpha_to_coverage,
                    .color_mask = target.has_color ? color_mask : ColorMask::none};
    constexpr std::array culls{Cull::back, Cull::front, Cull::front_and_back};
    if (enabled.cull_face) state.cull = culls[static_cast<std::size_t>(culled)];
    if (enabled.polygon_offset) state.polygon_offset = polygon_offset;
    if (enabled.scissor_test) state.scissor = scissor;
    if (enabled.sample_coverage) state.sample_coverage = sample_coverage;
    if (enabled.stencil_test && target.has_stencil) {
        state.stencil = test_of(front_stencil);
        state.back_stencil = test_of(back_stencil);
    }
    if (enabled.depth_test && target.has_depth) state.depth = depth;
    if (enabled.blend) state.blend = blend;
    return state;
}

Clear FixedState::for_clear(const Target& target, GLbitfield buffers) const {
    const bool colors = (buffers & GL_COLOR_BUFFER_BIT) != 0 && target.has_color;
    const bool depths = (buffers & GL_DEPTH_BUFFER_BIT) != 0 && target.has_depth;
    const bool stencils = (buffers & GL_STENCIL_BUFFER_BIT) != 0 && target.has_stencil;
    return {.color = clear_color,
            .depth = clear_depth,
            .stencil = clear_stencil,
            .scissor = enabled.scissor_test ? std::optional(scissor) : std::nullopt,
            .color_mask = colors ? color_mask : ColorMask::none,
            .depth_mask = depths && depth.write,
            .stencil_mask = static_cast<std::uint8_t>(stencils ? front_stencil.write_mask : 0)};
}

}  // namespace rastrum::gles
