#include "program/model_view/model_painter.hpp"

#include <algorithm>
#include <cmath>
#include <rastrum/models/classic_material.hpp>

#include "kit/mesh.hpp"
#include "program/model_view/draw_order.hpp"
#include "program/model_view/model_backdrop.hpp"
#include "program/model_view/model_materials.hpp"

namespace rastrum::app {
namespace {

using Show = shaders::MetallicRoughness::Show;

/// Pushes faces back a little, so that lines and points that lie in them stay whole.
constexpr PolygonOffset behind_lines{2, 4};

/// A photographer's three lights, placed from the camera: key, fill and rim.
shaders::MetallicRoughness studio_lighting(const StageCamera& camera) {
    const auto from = [&](const glm::vec3& direction) {
        return camera.orientation * glm::normalize(direction);
    };
    return {.eye = camera.eye(),
            .lights = {{{from({-0.55f, 0.6f, 0.65f}), {0.84f, 0.81f, 0.76f}},
                        {from({0.8f, -0.05f, 0.55f}), {0.17f, 0.18f, 0.21f}},
                        {from({0.5f, 0.55f, -0.7f}), {0.4f, 0.4f, 0.42f}}}},
            .sky = {from({-0.15f, 1, 0.3f}), {0.44f, 0.45f, 0.48f}, {0.1f, 0.095f, 0.09f}}};
}

/// Large enough to see, and small enough that a cloud's points do not merge.
float point_size_for(std::size_t points, float height) {
    const float spacing = height / std::sqrt(static_cast<float>(points + 1));
    return std::clamp(spacing / 2, 1.5f, std::max(1.5f, height / 128));
}

std::string label_of(const models::Model& model, models::MeshInstance instance) {
    const std::string& node = model.nodes[instance.node].name;
    const std::string& material = model.materials[model.meshes[instance.mesh].material].name;
    if (node.empty() || material.empty()) return node + material;
    return node + ": " + material;
}

}  // namespace

ModelPainter::ModelPainter(Device device, const models::Model& model)
    : device_(std::move(device)),
      backdrop_(backdrop_for(model)),
      materials_(upload_materials(device_, model)),
      edges_(model.meshes.size()),
      points_(model.count(models::Topology::points)),
      marks_on_faces_(model.count(models::Topology::triangles) > 0 &&
                      points_ + model.count(models::Topology::lines) > 0) {
    for (const models::ModelMesh& mesh : model.meshes)
        indices_.push_back(device_.indices(mesh.indices));
    for (const models::MeshInstance instance : models::instances_of(model)) {
        const models::ModelMesh& mesh = model.meshes[instance.mesh];
        parts_.push_back(
            {instance, &mesh, &model.materials[mesh.material].surface, label_of(model, instance)});
    }
}

void ModelPainter::place(const models::ModelPose& pose, const ModelStage& stage) {
    for (Part& part : parts_) {
        std::vector<models::ModelVertex> vertices =
            pose.vertices(part.instance, stage.from_model());
        part.vertices = device_.buffer(vertices);
        part.mirrored = pose.mirrored(part.instance);
        part.has_normals =
            part.mesh->topology == models::Topology::triangles ||
            std::any_of(vertices.begin(), vertices.end(), [](const models::ModelVertex& vertex) {
                return vertex.normal != glm::vec3(0);
            });
        if (part.surface->alpha == models::ModelSurface::Alpha::blend) {
            part.vertices_to_sort = std::move(vertices);
        }
    }
}

void ModelPainter::paint(const Framebuffer& frame, const StageCamera& camera,
                         const ModelOptions& options) {
    using Shading = ModelOptions::Shading;
    const auto height = static_cast<float>(frame.height());
    Picture picture{frame,
                    {.matrices = {.to_clip = camera.view_projection()},
                     .point_size = point_size_for(points_, height)},
                    studio_lighting(camera),
                    std::max(1.f, height / 640)};
    picture.shader.show = options.shading == Shading::lit       ? Show::lit
                          : options.shading == Shading::normals ? Show::normals
                                                                : Show::unlit;
    picture.shader.encode_srgb = frame.color_texture().format() != Format::srgb8_alpha8;

    const glm::vec4 background = options.background.value_or(backdrop_);
    const glm::vec4 linear_background{models::linear_color(background), background.a};
    frame.clear({.color = picture.shader.encode_srgb ? background : linear_background});
    if (options.shading == Shading::wireframe) return paint_wireframe(picture, linear_background);

    for (const Part& part : parts_) {
        if (part.surface->alpha == models::ModelSurface::Alpha::blend) continue;
        draw(part, indices_[part.instance.mesh], picture, shader_of(part, picture),
             state_of(part, picture));
    }
    paint_blended(picture);
}

void ModelPainter::paint_blended(const Picture& picture) const {
    std::vector<const Part*> parts;
    std::vector<PlacedMesh> meshes;
    for (const Part& part : parts_) {
        if (part.surface->alpha != models::ModelSurface::Alpha::blend) continue;
        parts.push_back(&part);
        meshes.push_back({part.mesh, part.vertices_to_sort});
    }
    if (parts.empty()) return;

    const BackToFront order(meshes, picture.shader.eye);
    const IndexBuffer indices = device_.indices(order.indices);
    for (const BackToFront::Run& run : order.runs) {
        const Part& part = *parts[run.mesh];
        DrawState state = state_of(part, picture);
        state.first = run.first;
        state.count = run.count;
        state.depth->write = false;
        // Color is weighted by alpha and alpha is not, which leaves the frame premultiplied.
        state.blend = Blend::alpha;
        state.blend.alpha_source = BlendFactor::one;
        draw(part, indices, picture, shader_of(part, picture), state);
    }
}

void ModelPainter::paint_wireframe(const Picture& picture, const glm::vec3& background) {
    // The faces only hide the edges behind them.
    for (const Part& part : parts_) {
        if (part.mesh->topology != models::Topology::triangles) continue;
        DrawState state = state_of(part, picture);
        state.cull = Cull::none;
        state.polygon_offset = behind_lines;
        state.color_mask = ColorMask::none;
        draw(part, indices_[part.instance.mesh], picture, picture.shader, state);
    }

    const bool on_dark = glm::dot(background, {0.2f, 0.7f, 0.1f}) < 0.2f;
    shaders::MetallicRoughness ink = picture.shader;
    ink.material.base_color = {glm::vec3(on_dark ? 0.7f : 0.01f), 1};
    for (const Part& part : parts_) {
        DrawState state = state_of(part, picture);
        IndexBuffer indices = indices_[part.instance.mesh];
        if (state.mode == Mode::triangles) {
            IndexBuffer& edges = edges_[part.instance.mesh];
            if (!edges) edges = device_.indices(kit::edge_indices(part.mesh->indices));
            indices = edges;
            state.mode = Mode::lines;
        }
        draw(part, indices, picture, ink, state);
    }
}

shaders::MetallicRoughness ModelPainter::shader_of(const Part& part, const Picture& picture) const {
    const models::ModelSurface& surface = *part.surface;
    shaders::MetallicRoughness shader = picture.shader;
    shader.material = materials_[part.mesh->material];
    if (!part.has_normals || (surface.unlit && shader.show == Show::lit)) shader.show = Show::unlit;
    if (surface.alpha == models::ModelSurface::Alpha::mask)
        shader.alpha_cutoff = surface.alpha_cutoff;
    shader.translucent = surface.alpha == models::ModelSurface::Alpha::blend;

    // Gray lines would not show on gray faces.
    if (marks_on_faces_ && part.mesh->topology != models::Topology::triangles &&
        surface.base_color == models::ModelSurface{}.base_color) {
        shader.material.base_color = {1, 0.3f, 0.03f, 1};
    }
    return shader;
}

DrawState ModelPainter::state_of(const Part& part, const Picture& picture) const {
    constexpr std::array modes{Mode::points, Mode::lines, Mode::triangles};
    return {.label = part.label,
            .mode = modes[part.mesh->corners() - 1],
            .cull = part.surface->double_sided ? Cull::none : Cull::back,
            .front_face = part.mirrored ? Winding::clockwise : Winding::counterclockwise,
            .line_width = picture.line_width,
            .polygon_offset = marks_on_faces_ ? behind_lines : PolygonOffset{},
            .depth = DepthTest::less_equal};
}

void ModelPainter::draw(const Part& part, const IndexBuffer& indices, const Picture& picture,
                        const shaders::MetallicRoughness& shader, const DrawState& state) {
    using Input = shaders::MaterialVertex<float>;
    VertexLayout<Input> layout;
    layout.bind(&Input::position, part.vertices, &models::ModelVertex::position)
        .bind(&Input::normal, part.vertices, &models::ModelVertex::normal)
        .bind(&Input::tangent, part.vertices, &models::ModelVertex::tangent)
        .bind(&Input::uvs, part.vertices, &models::ModelVertex::uvs)
        .bind(&Input::color, part.vertices, &models::ModelVertex::color);
    picture.frame.draw(picture.transform, shader, layout, indices, state);
}

}  // namespace rastrum::app
