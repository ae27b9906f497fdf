#pragma once

#include <rastrum/compiler.hpp>

#include "program/shader_view/conventions.hpp"
#include "program/shader_view/uniform_settings.hpp"

namespace rastrum::app {

/// Positions are shares of the picture, from its bottom left; all is zero until the mouse moves.
struct Mouse {
    glm::vec2 position{0};
    glm::vec2 dragged_from{0};
    glm::vec2 dragged_to{0};
    bool held = false;
    bool just_pressed = false;
};

/// What the quantities of one picture are worked out from.
struct Moment {
    glm::ivec2 size{};
    double time = 0;
    double frames_per_second = 0;
    Mouse mouse{};
    glm::vec3 eye{0};
    glm::mat4 model{1};
    glm::mat4 view{1};
    glm::mat4 projection{1};
};

/// Gives values to the uniforms that have conventional names, unless the user has set them.
class Supplies {
public:
    /// The sizes of the pictures never change, so those are set at once. `absent` is what this
    /// scene does not have.
    Supplies(ShaderProgram& program, const UniformSettings& settings,
             const std::set<Quantity>& absent);

    void apply(ShaderProgram& program, Moment moment) const;
    void apply_picture(ShaderProgram& program, const Sampler2D& picture) const;

    /// The uniforms that the shaders read and that nothing gives a value.
    [[nodiscard]] const std::vector<GlslVariable>& missing() const { return missing_; }

private:
    [[nodiscard]] bool has_any(std::initializer_list<Quantity> quantities) const;
    void fold_absent_matrices(Moment& moment) const;

    std::vector<std::pair<GlslVariable, Quantity>> supplied_;
    std::set<Quantity> named_;  ///< also those that the user has set
    std::vector<GlslVariable> missing_;
};

/// Whether the shaders have a view or a projection matrix, alone or in a product.
[[nodiscard]] bool uses_camera(const ShaderProgram& program);

}  // namespace rastrum::app
