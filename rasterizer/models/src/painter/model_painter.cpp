#include <rastrum/models/model_painter.hpp>

#include <algorithm>
#include <cmath>

#include "painter/draw_order.hpp"
#include "painter/model_parts.hpp"

namespace rastrum::models {
namespace {

using Show = shaders::MetallicRoughness::Show;
using Shading = PaintOptions::Shading;

/// Pushes faces back a little, so that lines and points that lie in them stay whole.
constexpr PolygonOffset behind_lines{2, 4};

/// A photographer's three lights, placed from the camera: key, fill and rim.
shaders::MetallicRoughness studio_lighting(const ModelCamera& camera) {
    const auto from = [&](const glm::vec3& direction) {
        return camera.orientation * glm::normalize(direction);
    };
    return {.eye = camera.eye,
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

bool is_blended(const ModelPart& part) { return part.surface.alpha == ModelSurface::Alpha::blend; }

bool stores_srgb(const Framebuffer& frame) {
    return frame.color_texture().format() == Format::srgb8_alpha8;
}

/// The draws of one picture.
class Painting {
public:
    Painting(ModelParts& model, const Framebuffer& frame, const ModelCamera& camera,
             const PaintOptions& options)
        : model_(model),
          frame_(frame),
          transform_{shaders::ObjectMatrices::of(camera.view_projection, options.to_world)},
          shader_(studio_lighting(camera)) {
        const std::size_t points = model.count(Topology::points);
        const auto height = static_cast<float>(frame.height());
        marks_on_faces_ =
            model.count(Topology::triangles) > 0 && points + model.count(Topology::lines) > 0;
        line_width_ = std::max(1.f, height / 640);
        transform_.point_size = point_size_for(points, height);
        shader_.show = options.shading == Shading::lit       ? Show::lit
                       : options.shading == Shading::normals ? Show::normals
                                                             : Show::unlit;
        shader_.encode_srgb = !stores_srgb(frame);
    }

    void draw_solid() const {
        for (std::size_t i = 0; i < model_.parts().size(); ++i) {
            const ModelPart& part = model_.parts()[i];
            if (!is_blended(part)) draw(part, part.indices, shader_of(i), state_of(part));
        }
    }

    void draw_blended() const {
        std::vector<std::size_t> blended;
        std::vector<PlacedMesh> meshes;
        for (std::size_t i = 0; i < model_.parts().size(); ++i) {
            if (!is_blended(model_.parts()[i])) continue;
            blended.push_back(i);
            meshes.push_back(
                {&model_.mesh_of(model_.parts()[i]), model_.extra(i).positions_to_sort});
        }
        if (blended.empty()) return;

        const glm::vec3 eye =
            glm::inverse(transform_.matrices.to_world) * glm::vec4(shader_.eye, 1);
        const BackToFront order(meshes, eye);
        const IndexBuffer indices = model_.device().indices(order.indices);
        for (const BackToFront::Run& run : order.runs) {
            const ModelPart& part = model_.parts()[blended[run.mesh]];
            DrawState state = state_of(part);
            state.first = run.first;
            state.count = run.count;
            state.depth->write = false;
            // Color is weighted by alpha and alpha is not, which leaves the frame premultiplied.
            state.blend = Blend::alpha;
            state.blend.alpha_source = BlendFactor::one;
            draw(part, indices, shader_of(blended[run.mesh]), state);
        }
    }

    void draw_wireframe(const glm::vec3& color) const {
        // The faces only hide the edges behind them.
        for (const ModelPart& part : model_.parts()) {
            if (part.state.mode != Mode::triangles) continue;
            DrawState state = state_of(part);
            state.cull = Cull::none;
            state.polygon_offset = behind_lines;
            state.color_mask = ColorMask::none;
            draw(part, part.indices, shader_, state);
        }

        shaders::MetallicRoughness ink = shader_;
        ink.material.base_color = {color, 1};
        for (const ModelPart& part : model_.parts()) {
            DrawState state = state_of(part);
            const bool has_faces = state.mode == Mode::triangles;
            if (has_faces) state.mode = Mode::lines;
            draw(part, has_faces ? model_.edges_of(part) : part.indices, ink, state);
        }
    }

private:
    [[nodiscard]] shaders::MetallicRoughness shader_of(std::size_t index) const {
        const ModelPart& part = model_.parts()[index];
        const ModelSurface& surface = part.surface;
        shaders::MetallicRoughness shader = shader_;
        shader.material = part.material;
        if (!model_.extra(index).has_normals || (surface.unlit && shader.show == Show::lit)) {
            shader.show = Show::unlit;
        }
        if (surface.alpha == ModelSurface::Alpha::mask) shader.alpha_cutoff = surface.alpha_cutoff;
        shader.translucent = is_blended(part);

        // Gray lines would not show on gray faces.
        if (marks_on_faces_ && part.state.mode != Mode::triangles &&
            surface.base_color == ModelSurface{}.base_color) {
            shader.material.base_color = {1, 0.3f, 0.03f, 1};
        }
        return shader;
    }

    [[nodiscard]] DrawState state_of(const ModelPart& part) const {
        DrawState state = part.state;
        state.line_width = line_width_;
        if (marks_on_faces_) state.polygon_offset = behind_lines;
        if (glm::determinant(transform_.matrices.to_world) < 0) {
            const bool was_mirrored = state.front_face == Winding::clockwise;
            state.front_face = was_mirrored ? Winding::counterclockwise : Winding::clockwise;
        }
        return state;
    }

    void draw(const ModelPart& part, const IndexBuffer& indices,
              const shaders::MetallicRoughness& shader, const DrawState& state) const {
        frame_.draw(transform_, shader, part.vertices, indices, state);
    }

    ModelParts& model_;
    const Framebuffer& frame_;
    shaders::PassMaterial transform_;
    shaders::MetallicRoughness shader_;
    float line_width_ = 1;
    bool marks_on_faces_ = false;  ///< whether there are triangles as well as lines or points
};

}  // namespace

ModelCamera ModelCamera::of(const glm::mat4& projection, const glm::mat4& view) {
    const glm::mat4 to_world = glm::inverse(view);
    return {projection * view, to_world[3], glm::mat3(to_world)};
}

ModelCamera ModelCamera::of(const StageCamera& camera) {
    return {camera.view_projection(), camera.eye(), camera.orientation};
}

struct ModelPainter::Contents : ModelParts {
    using ModelParts::ModelParts;
};

ModelPainter::ModelPainter(Device device, Model model, const glm::dmat4& from_model)
    : contents_(std::make_unique<Contents>(std::move(device), std::move(model), from_model)) {}
ModelPainter::ModelPainter(ModelPainter&&) noexcept = default;
ModelPainter& ModelPainter::operator=(ModelPainter&&) noexcept = default;
ModelPainter::~ModelPainter() = default;

void ModelPainter::animate(int animation, double seconds) {
    contents_->animate(animation, seconds);
}

std::span<const ModelPart> ModelPainter::parts() const { return contents_->parts(); }

void ModelPainter::draw(const Framebuffer& frame, const ModelCamera& camera,
                        const PaintOptions& options) const {
    const Painting painting(*contents_, frame, camera, options);
    if (options.shading == Shading::wireframe) return painting.draw_wireframe(options.wire_color);
    painting.draw_solid();
    painting.draw_blended();
}

void clear_to_srgb(const Framebuffer& frame, const glm::vec4& color) {
    frame.clear({.color = stores_srgb(frame) ? glm::vec4(linear_color(color), color.a) : color});
}

void draw_model(const Device& device, const Framebuffer& frame, Model model, double seconds) {
    check_model(model);
    const int animation = model.animations.empty() ? no_index : 0;
    const ModelStage stage(model, animation);
    StageCamera camera{
        .orientation = orientation_from(model.up, stage.best_angles(model.up)),
        .aspect = static_cast<float>(frame.width()) / static_cast<float>(frame.height())};
    camera.offset = stage.fitting_offset(camera);
    clear_to_srgb(frame, backdrop_for(model));

    ModelPainter painter(device, std::move(model), stage.from_model());
    painter.animate(animation, seconds);
    painter.draw(frame, ModelCamera::of(camera));
}

}  // namespace rastrum::models
