#include "program/shader_view/shader_scene.hpp"

#include <algorithm>
#include <map>
#include <rastrum/window/cameras.hpp>

namespace rastrum::app {
namespace {

void bind_attributes(ShaderProgram& program, const Buffer<SubjectVertex>& vertices) {
    for (const GlslVariable& attribute : program.attributes()) {
        const auto bind = [&](VertexPart part, auto member) {
            if (vertex_part_named(attribute) == part)
                program.bind(attribute.name, vertices, member);
        };
        bind(VertexPart::position, &SubjectVertex::position);
        bind(VertexPart::normal, &SubjectVertex::normal);
        bind(VertexPart::tangent, &SubjectVertex::tangent);
        bind(VertexPart::uv, &SubjectVertex::uv);
        bind(VertexPart::color, &SubjectVertex::color);
    }
}

class ShaderScene : public kit::Scene {
public:
    ShaderScene(kit::Canvas& canvas, std::shared_ptr<const LoadedShader> shader)
        : Scene(canvas), shader_(std::move(shader)) {
        for (const SamplerSetting& sampler : shader_->settings.samplers) {
            sampler.apply(device, program_);
        }
        upload_parts();
    }

    void handle(const window::Event& event) override {
        using Kind = window::Event::Kind;
        constexpr float degrees_per_pixel = 0.4f;
        constexpr float zoom_per_notch = 0.88f;
        if (event.key != window::Key::none) return;
        mouse_.position = to_ndc(event.position) / 2.f + 0.5f;
        mouse_.held = event.button_held;
        if (mouse_.held) mouse_.dragged_to = mouse_.position;
        if (event.clicked()) {
            mouse_.dragged_from = mouse_.position;
            click_time_ = event.time;
        }
        if (event.dragged()) orbit_.turn(degrees_per_pixel * event.movement, -90, 90);
        if (event.kind == Kind::wheel) {
            zoom_ = std::clamp(zoom_ * glsl::pow(zoom_per_notch, event.wheel), 0.01f, 50.f);
        }
    }

    void draw() override {
        if (shader_->subject.moves()) upload_parts();
        frame.clear({.color = shader_->options.background.value_or(glm::vec4{0, 0, 0, 1})});
        const Moment now = moment();
        for (Part& part : parts_) {
            shader_->supplies.apply(part.program, now);
            frame.draw(part.program, part.indices, part.state);
        }
    }

    [[nodiscard]] std::string status() const override { return shader_->warnings; }

private:
    struct Part {
        ShaderProgram program;
        IndexBuffer indices;
        DrawState state;
    };

    void upload_parts() {
        parts_.clear();
        for (const SubjectPart& source : shader_->subject.parts_at(precise_time())) {
            Part part{
                program_,
                device.indices(source.indices),
                {.label = shader_->label, .mode = source.mode, .front_face = source.front_face}};
            if (shader_->has_camera) part.state.depth = DepthTest::less;
            bind_attributes(part.program, device.buffer(source.vertices));
            shader_->supplies.apply_picture(part.program, sampler_of(source.picture));
            parts_.push_back(std::move(part));
        }
    }

    /// A material without a picture is white, so that multiplying by it changes nothing.
    Sampler2D sampler_of(const Image* picture) {
        Texture& texture = textures_[picture];
        if (!texture) {
            texture =
                device.texture(picture != nullptr ? *picture : Image{1, 1, {255, 255, 255, 255}},
                               {.flip_y = true, .mipmaps = true});
        }
        return {texture, SamplerState::trilinear};
    }

    [[nodiscard]] Moment moment() const {
        Moment now{size(), precise_time(), shader_->frames_per_second, mouse_};
        // Time moves on between an event and the next picture.
        now.mouse.just_pressed = (now.time - click_time_) * now.frames_per_second < 1.5;
        if (shader_->has_camera) place_camera(now);
        return now;
    }

    void place_camera(Moment& now) const {
        const ModelOptions& chosen = shader_->options;
        const Subject& subject = shader_->subject;
        const double turn = chosen.turntable_seconds;
        const float distance = zoom_ * starting_distance();
        const glm::mat4 orientation =
            rotation_y(orbit_.azimuth - (turn > 0 ? turned(360 / turn) : 0)) *
            rotation_x(-orbit_.elevation);
        now.eye = orientation * glm::vec4{0, 0, distance, 1};
        now.model = subject.to_world(chosen.up);
        now.view = translation({0, 0, -distance}) * glm::transpose(orientation);
        now.projection =
            perspective(chosen.field_of_view, aspect(), distance / 100, 10 * (distance + 1));
    }

    /// Unless it is given, that at which the subject fits the picture, with a little to spare.
    [[nodiscard]] float starting_distance() const {
        const ModelOptions& chosen = shader_->options;
        const Subject& subject = shader_->subject;
        if (chosen.distance) {
            return static_cast<float>(std::clamp(*chosen.distance * subject.scale(), 1e-4, 1e4));
        }
        const float slope =
            glsl::tan(glsl::radians(chosen.field_of_view / 2)) * std::min(aspect(), 1.f);
        return 1.1f * subject.radius() * glsl::sqrt(1 + slope * slope) / slope;
    }

    std::shared_ptr<const LoadedShader> shader_;
    ShaderProgram program_ = shader_->program;
    std::vector<Part> parts_;
    std::map<const Image*, Texture> textures_;
    Mouse mouse_;
    double click_time_ = -1e9;
    window::OrbitCamera orbit_{
        .elevation = static_cast<float>(shader_->options.elevation.value_or(20)),
        .azimuth = static_cast<float>(shader_->options.azimuth.value_or(30))};
    float zoom_ = 1;
};

}  // namespace

kit::SceneFactory shader_scene(LoadedShader shader) {
    return kit::create<ShaderScene>(std::make_shared<const LoadedShader>(std::move(shader)));
}

}  // namespace rastrum::app
