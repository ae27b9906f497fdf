#include "program/shader_view/supplies.hpp"

#include <algorithm>
#include <cmath>
#include <rastrum/transforms.hpp>

namespace rastrum::app {
namespace {

/// A scalar or a vector is the start of the first column.
glm::dmat4 as_column(double x, double y = 0, double z = 0, double w = 0) {
    glm::dmat4 matrix{0};
    matrix[0] = {x, y, z, w};
    return matrix;
}

/// Shadertoy's signs: z is negative once the button is up, and w once the click is past.
glm::dmat4 clicks_of(const Mouse& mouse, glm::vec2 size) {
    const glm::vec2 to = glm::round(mouse.dragged_to * size);
    const glm::vec2 from = glm::round(mouse.dragged_from * size);
    // Subtracting, unlike negating, leaves zero without a sign.
    return as_column(to.x, to.y, mouse.held ? from.x : 0 - from.x,
                     mouse.just_pressed ? from.y : 0 - from.y);
}

glm::dmat4 value_of(Quantity quantity, const Moment& now) {
    using enum Quantity;
    const glm::vec2 size{now.size};
    const glm::vec2 pointer = now.mouse.position;
    switch (quantity) {
        case resolution: return as_column(size.x, size.y, 1);
        case surface_size: return as_column(size.x / size.y, 1);
        case pixel_density: return as_column(1);
        case time:
        case channel_times: return as_column(now.time);
        case time_step: return as_column(1 / now.frames_per_second);
        // Frame f is at f / fps, which may round to a little less.
        case frame: return as_column(std::floor(now.time * now.frames_per_second + 1e-6));
        case frame_rate: return as_column(now.frames_per_second);
        // A picture must not depend on the day that it is drawn. Months count from 0.
        case date: return as_column(2000, 0, 1, now.time);
        case sample_rate: return as_column(44100);
        case mouse:
            return as_column(std::round(pointer.x * size.x), std::round(pointer.y * size.y));
        case mouse_share: return as_column(pointer.x, pointer.y);
        case mouse_clicks: return clicks_of(now.mouse, size);
        case eye: return as_column(now.eye.x, now.eye.y, now.eye.z, 1);
        case model: return now.model;
        case view: return now.view;
        case projection: return now.projection;
        case model_view: return now.view * now.model;
        case view_projection: return now.projection * now.view;
        case model_view_projection: return now.projection * now.view * now.model;
        default: return glm::dmat4{1};
    }
}

/// Without the model matrix's scale, since many shaders do not normalize after it.
glm::dmat4 for_normals(const glm::mat3& matrix) {
    return glm::mat4{
        glm::mat3{glm::normalize(matrix[0]), glm::normalize(matrix[1]), glm::normalize(matrix[2])}};
}

/// Every element of an array gets the same.
void set_corner(ShaderProgram& program, const GlslVariable& uniform, const glm::dmat4& value) {
    const int rows = uniform.type.rows;
    std::vector<double> numbers(uniform.components());
    for (int index = 0; index < uniform.components(); ++index) {
        numbers[index] = value[index / rows % uniform.type.columns][index % rows];
    }
    program.set_numbers(uniform.name, numbers);
}

/// glslViewer's u_tex0Resolution and Shadertoy's iChannelResolution; false for other uniforms.
bool set_picture_sizes(ShaderProgram& program, const GlslVariable& uniform,
                       const std::vector<SamplerSetting>& samplers) {
    const bool is_channels = uniform.name == "iChannelResolution";
    if (uniform.type.name() != "vec2" && uniform.type.name() != "vec3") return false;
    bool found = is_channels;  // a channel without a picture has a warning of its own
    for (const auto& [name, pictures] : samplers) {
        GlslVariable element{uniform.name, uniform.type};
        if (is_channels && name.starts_with("iChannel") && name.back() - '0' < uniform.array_size) {
            element.name += {'[', name.back(), ']'};
        } else if (uniform.name != name + "Resolution") {
            continue;
        }
        set_corner(program, element, as_column(pictures[0].width(), pictures[0].height(), 1));
        found = true;
    }
    return found;
}

}  // namespace

Supplies::Supplies(ShaderProgram& program, const UniformSettings& settings,
                   const std::set<Quantity>& absent) {
    using enum Quantity;
    for (const GlslVariable& uniform : program.uniforms()) {
        const std::optional<Quantity> quantity = quantity_named(uniform);
        if (quantity) named_.insert(*quantity);
        if (settings.names.contains(uniform.name)) continue;
        if (quantity && !absent.contains(*quantity)) {
            supplied_.emplace_back(uniform, *quantity);
        } else if (!set_picture_sizes(program, uniform, settings.samplers)) {
            missing_.push_back(uniform);
        }
    }
    // The Programming Guide lights in world space, and the other books in eye space.
    for (auto& [uniform, quantity] : supplied_) {
        if (quantity != normals) continue;
        const bool in_world =
            !has_any({model_view}) && (has_any({model}) || uniform.name == "u_NormalMatrix");
        quantity = in_world ? normals_to_world : normals_to_eye;
    }
}

bool Supplies::has_any(std::initializer_list<Quantity> quantities) const {
    return std::ranges::any_of(quantities, [&](Quantity each) { return named_.contains(each); });
}

/// The books' early shaders have only one or two of the three, which must then do all the work.
void Supplies::fold_absent_matrices(Moment& moment) const {
    using enum Quantity;
    if (has_any({model_view_projection})) return;
    if (!has_any({model, model_view})) moment.view *= std::exchange(moment.model, glm::mat4{1});
    if (!has_any({view, model_view, view_projection})) {
        moment.projection *= std::exchange(moment.view, glm::mat4{1});
    } else if (!has_any({projection, view_projection})) {
        moment.view = moment.projection * moment.view;
    }
}

void Supplies::apply(ShaderProgram& program, Moment moment) const {
    using enum Quantity;
    const glm::dmat4 to_world = for_normals(moment.model);
    const glm::dmat4 to_eye = for_normals(moment.view * moment.model);
    fold_absent_matrices(moment);
    for (const auto& [uniform, quantity] : supplied_) {
        if (quantity == model_picture) continue;
        set_corner(program, uniform,
                   quantity == normals_to_world ? to_world
                   : quantity == normals_to_eye ? to_eye
                                                : value_of(quantity, moment));
    }
}

void Supplies::apply_picture(ShaderProgram& program, const Sampler2D& picture) const {
    for (const auto& [uniform, quantity] : supplied_) {
        if (quantity == Quantity::model_picture) program.set(uniform.name, picture);
    }
}

bool uses_camera(const ShaderProgram& program) {
    return std::ranges::any_of(program.uniforms(), [](const GlslVariable& uniform) {
        const std::optional<Quantity> quantity = quantity_named(uniform);
        return quantity >= Quantity::view && quantity <= Quantity::model_view_projection;
    });
}

}  // namespace rastrum::app
