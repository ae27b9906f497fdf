#include <rastrum/models/model_stage.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <rastrum/glsl.hpp>
#include <rastrum/models/model_pose.hpp>
#include <rastrum/transforms.hpp>
#include <utility>

#include "finite_point.hpp"
#include "painter/strays.hpp"

namespace rastrum::models {
namespace {

/// Between the moments that were measured, an animation may reach out of the unit sphere.
constexpr float stage_radius = 1.5f;
constexpr float picture_share = 0.88f;

std::vector<double> moments_to_measure(const Model& model, int animation) {
    if (animation == no_index) return {0};
    constexpr std::size_t point_budget = 4'000'000;
    std::size_t vertices = 1;
    for (const MeshInstance instance : instances_of(model)) {
        vertices += model.meshes[instance.mesh].positions.size();
    }
    const auto steps = static_cast<int>(std::clamp<std::size_t>(point_budget / vertices, 2, 32));
    std::vector<double> moments;
    for (int step = 0; step <= steps; ++step) {
        moments.push_back(model.animations[animation].seconds() * step / steps);
    }
    return moments;
}

glm::vec3 mean_normal(const Model& model, const ModelPose& pose, const Crowd& crowd) {
    glm::dvec3 sum{0};
    double area = 0;
    for (const MeshInstance instance : instances_of(model)) {
        const ModelMesh& mesh = model.meshes[instance.mesh];
        if (mesh.topology != Topology::triangles) continue;
        const PosedMesh posed = pose.mesh(instance);
        const double side = posed.mirrored() ? -1 : 1;
        // What bears a picture is more worth seeing than the board behind it.
        const double interest = model.materials[mesh.material].surface.base_color_map ? 3 : 1;
        for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
            const glm::dvec3 a = posed.position(mesh.indices[i]);
            const glm::dvec3 b = posed.position(mesh.indices[i + 1]);
            const glm::dvec3 c = posed.position(mesh.indices[i + 2]);
            if (!crowd.holds(a) || !crowd.holds(b) || !crowd.holds(c)) continue;
            const glm::dvec3 across = glm::cross(b - a, c - a);
            sum += interest * side * across;
            area += interest * glm::length(across);
        }
    }
    return area > 0 && std::isfinite(area) ? sum / area : glm::dvec3(0);
}

/// Visits each vertex at several moments of the animation, wherever it is finite.
template <std::invocable<glm::dvec3> Visit>
void for_each_point(const Model& model, int animation, Visit visit) {
    const std::vector<MeshInstance> instances = instances_of(model);
    for (const double moment : moments_to_measure(model, animation)) {
        const ModelPose pose(model, animation, moment);
        for (const MeshInstance instance : instances) {
            const PosedMesh posed = pose.mesh(instance);
            for (std::size_t i = 0; i < model.meshes[instance.mesh].positions.size(); ++i) {
                const glm::dvec3 point = posed.position(i);
                if (is_finite_point(point)) visit(point);
            }
        }
    }
}

/// The corners of flat faces repeat each position several times, and soon.
class RecentPoints {
public:
    bool is_new(const glm::vec3& point) {
        std::uint32_t hash = 0;
        for (int axis = 0; axis < 3; ++axis) {
            hash = (std::rotl(hash, 13) ^ std::bit_cast<std::uint32_t>(point[axis])) * 0x9E3779B1u;
        }
        return std::exchange(points_[hash >> (32 - bits)], point) != point;
    }

private:
    static constexpr int bits = 14;
    std::vector<glm::vec3> points_{1 << bits, glm::vec3(std::numeric_limits<float>::max())};
};

}  // namespace

glm::mat4 StageCamera::view_projection() const {
    const float near = std::max(offset.z - stage_radius, offset.z / 500);
    return perspective(field_of_view, aspect, near, offset.z + stage_radius) *
           translation(-offset) * glm::mat4(glm::transpose(orientation));
}

glm::mat3 orientation_from(const glm::vec3& up, ViewAngles angles) {
    // With y up, the front is seen from +z; with z up, as in CAD, from -y.
    const glm::vec3 right = up.x == 0 ? glm::vec3(1, 0, 0) : glm::vec3(0, -up.x, 0);
    const glm::mat3 level{right, up, glm::cross(right, up)};
    return level * glm::mat3(rotation_y(angles.azimuth) * rotation_x(-angles.elevation));
}

ModelStage::ModelStage(const Model& model, int animation) {
    const ModelPose start(model, animation);
    // What is far off in an animation may be about to arrive.
    const Crowd crowd = animation == no_index ? without_strays(model, start) : Crowd({});
    facing_ = mean_normal(model, start, crowd);

    ModelBounds bounds;
    std::size_t count = 0;
    for_each_point(model, animation, [&](const glm::dvec3& point) {
        const bool is_held = crowd.holds(point);
        if (is_held) bounds.include(point);
        ++(is_held ? count : strays_);
    });
    if (bounds.min.x > bounds.max.x) return;

    const double side = bounds.longest_side();
    const double radius = side > 0 ? side * glm::length((bounds.max - bounds.min) / side) / 2 : 1;
    from_model_ = glm::dmat4(1 / radius);
    from_model_[3] = {-bounds.center() / radius, 1};
    points_.reserve(count);
    RecentPoints recent;
    for_each_point(model, animation, [&](const glm::dvec3& point) {
        const glm::vec3 staged = (point - bounds.center()) / radius;
        if (crowd.holds(point) && recent.is_new(staged)) points_.push_back(staged);
    });
}

ViewAngles ModelStage::best_angles(const glm::vec3& up) const {
    constexpr float clearly_open = 0.1f;
    constexpr float mostly_flat = 0.7f;
    const glm::vec3 facing = facing_ * orientation_from(up, {});  // along right, up and front
    ViewAngles angles{30, 20};
    if (std::abs(facing.y) > mostly_flat) {
        angles.elevation = facing.y > 0 ? 50 : -50;
    } else if (std::abs(facing.x) > std::max(std::abs(facing.z), clearly_open)) {
        angles = {facing.x > 0 ? 70.f : -70.f, 12};
    } else if (std::abs(facing.z) > clearly_open) {
        angles = {facing.z > 0 ? 20.f : 200.f, 12};
    }
    return angles;
}

float ModelStage::reach_along(const glm::vec3& direction,
                              const std::optional<glm::vec3>& turning_axis) const {
    float reach = points_.empty() ? 0 : std::numeric_limits<float>::lowest();
    if (!turning_axis) {
        for (const glm::vec3& point : points_) reach = std::max(reach, glm::dot(point, direction));
        return reach;
    }
    // Each point sweeps out a circle.
    const float along = glm::dot(direction, *turning_axis);
    const float across = glm::length(glm::cross(direction, *turning_axis));
    for (const glm::vec3& point : points_) {
        const float radius = glm::length(glm::cross(point, *turning_axis));
        reach = std::max(reach, along * glm::dot(point, *turning_axis) + across * radius);
    }
    return reach;
}

glm::vec3 ModelStage::fitting_offset(const StageCamera& camera,
                                     const std::optional<glm::vec3>& turning_axis) const {
    const float half_height = picture_share * glsl::tan(glm::radians(camera.field_of_view) / 2);
    const glm::vec2 half_size{half_height * camera.aspect, half_height};  // at distance 1
    const glm::vec3& back = camera.orientation[2];

    // Push each side of the view's pyramid against the model; the eye is where opposite ones meet.
    constexpr float least_clearance = 0.1f;
    glm::vec3 offset{0, 0, std::max(reach_along(back, turning_axis), 0.f) + least_clearance};
    for (int axis = 0; axis < 2; ++axis) {
        const glm::vec3 sideways = camera.orientation[axis] / half_size[axis];
        const float high = reach_along(back + sideways, turning_axis);
        const float low = reach_along(back - sideways, turning_axis);
        offset[axis] = half_size[axis] * (high - low) / 2;
        offset.z = std::max(offset.z, (high + low) / 2);
    }
    return offset;
}

glm::dmat4 standing_on_ground(const Model& model) {
    const ModelStage stage(model);
    glm::dmat4 upright{glm::transpose(orientation_from(model.up))};
    upright[3].y = stage.reach_along(-model.up);
    return upright * stage.from_model();
}

}  // namespace rastrum::models
