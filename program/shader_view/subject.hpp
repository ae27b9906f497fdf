#pragma once

#include <memory>
#include <optional>
#include <rastrum/models/model.hpp>
#include <rastrum/state.hpp>

#include "program/model_view/model_options.hpp"

namespace rastrum::app {

struct SubjectVertex {
    glm::vec3 position{0};
    glm::vec3 normal{0};
    glm::vec4 tangent{0};
    glm::vec2 uv{0};
    glm::vec4 color{1};  ///< sRGB, as the books' shaders expect
};

/// What one draw takes.
struct SubjectPart {
    std::vector<SubjectVertex> vertices;
    std::vector<std::uint32_t> indices;
    Mode mode = Mode::triangles;
    Winding front_face = Winding::counterclockwise;
    const Image* picture = nullptr;  ///< its material's base color map
};

/// What a shader file is drawn on.
class Subject {
public:
    /// Two triangles that fill clip space.
    [[nodiscard]] static Subject screen();
    /// "cube", "sphere" or "plane", each from -1 to 1; nothing for another name.
    [[nodiscard]] static std::optional<Subject> stock(std::string_view name);
    Subject(std::shared_ptr<const models::Model> model, const ModelOptions& options);

    /// In the coordinates of the file. The pictures live as long as the subject does.
    [[nodiscard]] std::vector<SubjectPart> parts_at(double time) const;
    [[nodiscard]] bool moves() const { return animation_ != models::no_index; }
    [[nodiscard]] bool has_pictures() const;

    /// The model matrix, which makes it as large as a stock mesh, centered, and upright.
    [[nodiscard]] glm::mat4 to_world(const std::optional<glm::vec3>& up) const;
    /// World units in one unit of the file.
    [[nodiscard]] double scale() const { return scale_; }
    /// Of the sphere around it, in world units.
    [[nodiscard]] float radius() const { return radius_; }

private:
    explicit Subject(SubjectPart stock);

    SubjectPart stock_;
    std::shared_ptr<const models::Model> model_;
    int animation_ = models::no_index;
    glm::dvec3 center_{0};
    double scale_ = 1;
    float radius_ = 0;
};

}  // namespace rastrum::app
