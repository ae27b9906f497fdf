#include <rastrum/models/model_pose.hpp>

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <optional>
#include <rastrum/error.hpp>
#include <rastrum/quaternions.hpp>

namespace rastrum::models {
namespace {

using Interpolation = AnimationChannel::Interpolation;
using Property = AnimationChannel::Property;

/// The end of a clip shows its last key; only later times start it again.
double time_in_loop(double time, double length) {
    if (length <= 0 || time <= length) return time;
    return std::fmod(time, length);
}

glm::quat quaternion_at(const float* xyzw) { return {xyzw[3], xyzw[0], xyzw[1], xyzw[2]}; }

std::vector<float> sample_channel(const AnimationChannel& channel, float time) {
    const std::size_t width = channel.width();
    const bool cubic = channel.interpolation == Interpolation::cubic;
    const auto value_of = [&](std::size_t key) {
        return channel.values.data() + (cubic ? 3 * key + 1 : key) * width;
    };

    // Outside its keys a channel holds the nearest one.
    const std::vector<float>& times = channel.times;
    const std::size_t next = std::upper_bound(times.begin(), times.end(), time) - times.begin();
    const float* from = value_of(next == 0 ? 0 : next - 1);
    std::vector<float> value(from, from + width);
    if (next == 0 || next == times.size() || channel.interpolation == Interpolation::step) {
        return value;
    }

    const float* to = value_of(next);
    const float span = times[next] - times[next - 1];
    const float t = (time - times[next - 1]) / span;
    if (channel.property == Property::rotation && !cubic) {
        const glm::quat turn = spherical_mix(glm::normalize(quaternion_at(from)),
                                             glm::normalize(quaternion_at(to)), t);
        return {turn.x, turn.y, turn.z, turn.w};
    }
    for (std::size_t i = 0; i < width; ++i) {
        value[i] += (to[i] - from[i]) * (cubic ? t * t * (3 - 2 * t) : t);
        if (!cubic) continue;
        // A Hermite spline, whose tangents are stored on either side of each value.
        const float leaving = (from + width)[i];
        const float arriving = (to - width)[i];
        value[i] += span * t * (1 - t) * ((1 - t) * leaving - t * arriving);
    }
    return value;
}

glm::vec3 unit_or_zero(const glm::dvec3& direction) {
    const double length = glm::length(direction);
    return length > 0 && std::isfinite(length) ? glm::vec3(direction / length) : glm::vec3(0);
}

/// Cofactors keep a normal perpendicular even where the matrix flattens the mesh.
glm::dvec3 transformed_normal(const glm::dmat3& matrix, const glm::dvec3& normal) {
    return glm::cross(matrix[1], matrix[2]) * normal.x +
           glm::cross(matrix[2], matrix[0]) * normal.y +
           glm::cross(matrix[0], matrix[1]) * normal.z;
}

double handedness(const glm::dmat3& matrix) { return glm::determinant(matrix) < 0 ? -1 : 1; }

}  // namespace

std::vector<MeshInstance> instances_of(const Model& model) {
    std::vector<MeshInstance> instances;
    for (int node = 0; node < std::ssize(model.nodes); ++node) {
        for (const int mesh : model.nodes[node].meshes) instances.push_back({node, mesh});
    }
    return instances;
}

void ModelBounds::include(const glm::dvec3& point) {
    min = glm::min(min, point);
    max = glm::max(max, point);
}

double ModelBounds::longest_side() const {
    return std::max({max.x - min.x, max.y - min.y, max.z - min.z});
}

ModelBounds rest_bounds(const Model& model) {
    const ModelPose pose(model);
    ModelBounds bounds;
    for (const MeshInstance instance : instances_of(model)) {
        for (const ModelVertex& vertex : model.meshes[instance.mesh].vertices) {
            const glm::dvec3 point = pose.matrix(instance.node) * glm::dvec4(vertex.position, 1);
            if (!std::isfinite(point.x + point.y + point.z)) {
                throw Error("a vertex's position is infinite or not a number");
            }
            bounds.include(point);
        }
    }
    return bounds;
}

ModelPose::ModelPose(const Model& model, const ModelAnimation* animation, double time)
    : model_(&model) {
    for (const ModelNode& node : model.nodes) morph_weights_.push_back(node.morph_weights);

    std::vector<std::optional<NodePlacement>> moved(model.nodes.size());
    if (animation != nullptr) {
        const auto clip_time = static_cast<float>(time_in_loop(time, animation->seconds()));
        for (const AnimationChannel& channel : animation->channels) {
            const std::vector<float> value = sample_channel(channel, clip_time);
            if (channel.property == Property::morph_weights) {
                morph_weights_[channel.node] = value;
                continue;
            }
            std::optional<NodePlacement>& placement = moved[channel.node];
            if (!placement) placement = model.nodes[channel.node].placement;
            const glm::dvec3 vector{value[0], value[1], value[2]};
            if (channel.property == Property::translation) placement->translation = vector;
            if (channel.property == Property::rotation) placement->rotation = {value[3], vector};
            if (channel.property == Property::scale) placement->scale = vector;
        }
    }

    for (std::size_t i = 0; i < model.nodes.size(); ++i) {
        const ModelNode& node = model.nodes[i];
        const glm::dmat4 local = moved[i] ? moved[i]->matrix() : node.matrix;
        matrices_.push_back(node.parent == no_index ? local : matrices_[node.parent] * local);
    }
}

ModelVertex ModelPose::morphed(MeshInstance instance, std::size_t vertex) const {
    const ModelMesh& mesh = model_->meshes[instance.mesh];
    const std::vector<float>& weights = morph_weights_[instance.node];
    ModelVertex result = mesh.vertices[vertex];
    for (std::size_t i = 0; i < std::min(weights.size(), mesh.targets.size()); ++i) {
        if (weights[i] == 0) continue;
        const MorphTarget& target = mesh.targets[i];
        result.position += weights[i] * target.positions[vertex];
        if (!target.normals.empty()) result.normal += weights[i] * target.normals[vertex];
    }
    return result;
}

/// Hands each morphed vertex and its matrix to `visit`, for as long as that returns true.
template <class Visit> void ModelPose::visit_vertices(MeshInstance instance, Visit visit) const {
    const ModelMesh& mesh = model_->meshes[instance.mesh];
    std::vector<glm::dmat4> palette;
    palette.reserve(mesh.joints.size());
    for (const SkinJoint& joint : mesh.joints) {
        palette.push_back(matrices_[joint.node] * glm::dmat4(joint.inverse_bind));
    }
    const auto matrix_of = [&](std::size_t vertex) {
        if (palette.empty()) return matrices_[instance.node];
        const Influences& influences = mesh.influences[vertex];
        glm::dmat4 sum{0};
        double total = 0;
        for (int i = 0; i < Influences::most && influences.weights[i] > 0; ++i) {
            sum += palette[influences.joints[i]] * double{influences.weights[i]};
            total += influences.weights[i];
        }
        return total > 0 ? sum / total : matrices_[instance.node];
    };
    for (std::size_t vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
        if (!visit(morphed(instance, vertex), matrix_of(vertex))) return;
    }
}

std::vector<glm::dvec3> ModelPose::positions(MeshInstance instance) const {
    std::vector<glm::dvec3> placed;
    placed.reserve(model_->meshes[instance.mesh].vertices.size());
    visit_vertices(instance, [&](const ModelVertex& vertex, const glm::dmat4& matrix) {
        placed.emplace_back(matrix * glm::dvec4(vertex.position, 1));
        return true;
    });
    return placed;
}

std::vector<ModelVertex> ModelPose::vertices(MeshInstance instance,
                                             const glm::dmat4& from_model) const {
    std::vector<ModelVertex> placed;
    placed.reserve(model_->meshes[instance.mesh].vertices.size());
    visit_vertices(instance, [&](ModelVertex vertex, const glm::dmat4& to_model) {
        const glm::dmat3 linear = glm::dmat3(from_model) * glm::dmat3(to_model);
        const double sign = handedness(linear);
        vertex.position = from_model * (to_model * glm::dvec4(vertex.position, 1));
        vertex.normal = unit_or_zero(sign * transformed_normal(linear, vertex.normal));
        vertex.tangent = {unit_or_zero(linear * glm::dvec3(vertex.tangent)),
                          sign * vertex.tangent.w};
        placed.push_back(vertex);
        return true;
    });
    return placed;
}

bool ModelPose::mirrored(MeshInstance instance) const {
    bool result = false;
    visit_vertices(instance, [&](const ModelVertex& /*first*/, const glm::dmat4& matrix) {
        result = handedness(matrix) < 0;
        return false;
    });
    return result;
}

}  // namespace rastrum::models
