#include <rastrum/models/model_pose.hpp>

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <optional>
#include <rastrum/error.hpp>
#include <rastrum/quaternions.hpp>

#include "finite_point.hpp"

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

double handedness(const glm::dmat3& matrix) { return glm::determinant(matrix) < 0 ? -1 : 1; }

struct VertexTransform {
    glm::dmat4 to_model;
    glm::dmat3 linear;
    glm::dmat3 cofactors;  ///< they keep a normal perpendicular even where the mesh is flattened
    double sign;

    VertexTransform(const glm::dmat4& from_model, const glm::dmat4& matrix)
        : to_model(matrix),
          linear(glm::dmat3(from_model) * glm::dmat3(matrix)),
          cofactors(glm::cross(linear[1], linear[2]), glm::cross(linear[2], linear[0]),
                    glm::cross(linear[0], linear[1])),
          sign(handedness(linear)) {}

    [[nodiscard]] glm::vec3 normal(const glm::dvec3& rest) const {
        return unit_or_zero(sign * (cofactors * rest));
    }
    [[nodiscard]] glm::vec4 tangent(const glm::dvec3& rest, float side) const {
        return {unit_or_zero(linear * rest), sign * side};
    }
};

}  // namespace

std::vector<MeshInstance> instances_of(const Model& model) {
    std::vector<MeshInstance> instances;
    std::vector<bool> hidden;
    for (int index = 0; index < std::ssize(model.nodes); ++index) {
        const ModelNode& node = model.nodes[index];
        hidden.push_back(node.hidden || (node.parent != no_index && hidden[node.parent]));
        if (hidden.back()) continue;
        for (const int mesh : node.meshes) instances.push_back({index, mesh});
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
        for (const glm::vec3& position : model.meshes[instance.mesh].positions) {
            const glm::dvec3 point = pose.matrix(instance.node) * glm::dvec4(position, 1);
            if (!is_finite_point(point)) {
                throw Error("a vertex's position is infinite or not a number");
            }
            bounds.include(point);
        }
    }
    return bounds;
}

ModelPose::ModelPose(const Model& model, int animation, double seconds) : model_(&model) {
    if (animation < no_index || animation >= std::ssize(model.animations)) {
        throw Error("the model has no animation " + std::to_string(animation) + ": it has " +
                    std::to_string(model.animations.size()));
    }
    for (const ModelNode& node : model.nodes) morph_weights_.push_back(node.morph_weights);

    std::vector<std::optional<NodePlacement>> moved(model.nodes.size());
    if (animation != no_index) {
        const ModelAnimation& clip = model.animations[animation];
        const auto clip_time = static_cast<float>(time_in_loop(seconds, clip.seconds()));
        for (const AnimationChannel& channel : clip.channels) {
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

std::vector<glm::dmat4> ModelPose::skinning_matrices(int mesh) const {
    std::vector<glm::dmat4> palette;
    for (const SkinJoint& joint : model_->meshes[mesh].joints) {
        palette.push_back(matrices_[joint.node] * glm::dmat4(joint.inverse_bind));
    }
    return palette;
}

PosedMesh ModelPose::mesh(MeshInstance instance) const {
    PosedMesh posed;
    posed.mesh_ = &model_->meshes[instance.mesh];
    posed.matrix_ = matrices_[instance.node];
    posed.palette_ = skinning_matrices(instance.mesh);
    posed.morph_weights_ = morph_weights_[instance.node];
    posed.morph_weights_.resize(posed.mesh_->targets.size());
    return posed;
}

glm::vec3 PosedMesh::morphed(glm::vec3 rest, std::vector<glm::vec3> MorphTarget::*offsets,
                             std::size_t vertex) const {
    for (std::size_t i = 0; i < morph_weights_.size(); ++i) {
        const std::vector<glm::vec3>& added = mesh_->targets[i].*offsets;
        if (morph_weights_[i] != 0 && !added.empty()) rest += morph_weights_[i] * added[vertex];
    }
    return rest;
}

glm::dmat4 PosedMesh::matrix_of(std::size_t vertex) const {
    if (palette_.empty()) return matrix_;
    const Influences& influences = mesh_->influences[vertex];
    glm::dmat4 sum{0};
    double total = 0;
    for (int i = 0; i < Influences::most && influences.weights[i] > 0; ++i) {
        sum += palette_[influences.joints[i]] * double{influences.weights[i]};
        total += influences.weights[i];
    }
    return total > 0 ? sum / total : matrix_;
}

glm::dvec3 PosedMesh::position(std::size_t vertex) const {
    const glm::dvec4 local{morphed(mesh_->positions[vertex], &MorphTarget::positions, vertex), 1};
    return palette_.empty() ? matrix_ * local : matrix_of(vertex) * local;
}

bool PosedMesh::mirrored() const { return handedness(matrix_of(0)) < 0; }

MeshShape PosedMesh::shape(const glm::dmat4& from_model) const {
    MeshShape result{mesh_->positions, mesh_->normals, mesh_->tangents};
    reshape(result, from_model);
    return result;
}

void PosedMesh::reshape(MeshShape& rest, const glm::dmat4& from_model) const {
    VertexTransform transform(from_model, matrix_);
    for (std::size_t i = 0; i < rest.positions.size(); ++i) {
        if (!palette_.empty()) transform = VertexTransform(from_model, matrix_of(i));
        const glm::dvec4 position{morphed(rest.positions[i], &MorphTarget::positions, i), 1};
        rest.positions[i] = from_model * (transform.to_model * position);
        if (!rest.normals.empty()) {
            rest.normals[i] = transform.normal(morphed(rest.normals[i], &MorphTarget::normals, i));
        }
        if (!rest.tangents.empty()) {
            const glm::vec4 tangent = rest.tangents[i];
            rest.tangents[i] =
                transform.tangent(morphed(tangent, &MorphTarget::tangents, i), tangent.w);
        }
    }
}

}  // namespace rastrum::models
