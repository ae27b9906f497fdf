// The GLSL that the OpenGL back end writes for each scene's functors, compiled and run in their
// place.

#include <internal/glsl_executable.hpp>
#include <rastrum/comparison.hpp>

#include "core/access.hpp"
#include "core/renderer.hpp"
#include "opengl/glsl_writer.hpp"
#include "opengl/record_shader.hpp"
#include "scenes/each_scene.hpp"

namespace rastrum::test {
namespace {

using namespace detail;
using compiler::Executable;

/// Sits between a device and its back end.
class Translator final : public Interceptor {
public:
    explicit Translator(const Device& device) : renderer_(Access::renderer(device)) {
        renderer_->interceptor = this;
    }
    ~Translator() { renderer_->interceptor = nullptr; }

    std::size_t translated = 0;

    void clear(const std::shared_ptr<RenderTarget>& target, const Clear& clear) override {
        renderer_->clear(target, clear);
    }

    void draw(const Draw& draw) override {
        const Program& program = draw.program;
        for (const Shader* shader : {program.vertex, program.fragment}) {
            const bool is_generated = shader->info().runs_on_lanes && shader->glsl_source().empty();
            if (!is_generated) return renderer_->draw(draw);
        }
        std::vector<Field> fields;
        for (const detail::Attribute& each : draw.vertices->attributes) {
            fields.push_back({.components = each.components, .type = each.number});
        }
        const std::array recordings{
            opengl::record_vertex_shader(program, fields, draw.state.mode == Mode::points),
            opengl::record_fragment_shader(program)};
        const Translation& translation = translation_of(recordings);
        const Executable& executable = *translation.executable;

        UniformValues values = executable.initial_values;
        for (const int stage : {0, 1}) {
            copy_uniforms(recordings[stage], translation.shaders[stage], executable, values);
        }
        VertexArray vertices = *draw.vertices;
        vertices.attributes.resize(executable.attribute_fields.size());
        for (std::size_t k = 0; k < vertices.attributes.size(); ++k) {
            if (executable.attribute_names[k].empty()) vertices.attributes[k] = {.components = 1};
        }

        const compiler::BoundProgram bound(translation.executable, values, draw.state.depth_range);
        Draw compiled = draw;
        compiled.program = bound.program();
        // The original keeps a buffer alive that the copy only points to.
        const auto both = std::make_shared<std::pair<VertexArray, decltype(draw.vertices)>>(
            vertices, draw.vertices);
        compiled.vertices = {both, &both->first};
        survey_shaders(compiled);
        renderer_->draw(compiled);
        ++translated;
    }

private:
    struct Translation {
        std::array<opengl::GeneratedShader, 2> shaders;
        std::shared_ptr<const Executable> executable;
    };

    const Translation& translation_of(const std::array<Recording, 2>& recordings) {
        std::string key;
        for (const Recording& recording : recordings) recording.append_structure(key);
        Translation& made = translations_[key];
        if (made.executable) return made;

        made.shaders = {opengl::write_glsl(recordings[0]), opengl::write_glsl(recordings[1])};
        const compiler::Options strict{.strict = true};
        const auto vertex =
            compile(compiler::Stage::vertex, {"vertex", made.shaders[0].source}, strict);
        const auto fragment =
            compile(compiler::Stage::fragment, {"fragment", made.shaders[1].source}, strict);
        const compiler::Linking linking = link(vertex.stage, fragment.stage);
        if (!linking.executable) throw Error(vertex.log + fragment.log + linking.log);
        made.executable = linking.executable;
        return made;
    }

    static void copy_uniforms(const Recording& recording, const opengl::GeneratedShader& shader,
                              const Executable& executable, UniformValues& values) {
        const auto named = [&](const std::string& name) -> const compiler::Uniform& {
            return *std::ranges::find(executable.uniforms, name, &compiler::Uniform::name);
        };
        for (const opengl::GeneratedUniform& uniform : shader.uniforms) {
            auto word = values.words.begin() + named(uniform.name).word;
            for (const int place : uniform.numbers)
                *word++ = std::bit_cast<std::uint32_t>(recording.numbers[place]);
        }
        for (const opengl::GeneratedSampler& sampler : shader.samplers) {
            const RecordedSampler& recorded = recording.samplers[sampler.place];
            compiler::AnySampler& given = values.samplers[named(sampler.name).sampler];
            if (recorded.kind == SamplerKind::shadow)
                given = Sampler2DShadow({}, {}, recorded.compare);
            std::visit([&](Sampler& base) { base = recorded.sampler; }, given);
        }
    }

    std::shared_ptr<Renderer> renderer_;
    std::map<std::string, Translation> translations_;
};

TEST_CASE("the generated GLSL of every scene gives its golden") {
    Device device;
    Translator translator(device);
    for_each_scene([&](const kit::SceneInfo& scene) {
        const Image golden = Image::load(RASTRUM_GOLDEN_FOLDER "/" + scene.id + ".png");
        const glm::ivec2 size(golden.width(), golden.height());
        const Comparison comparison =
            compare(golden, kit::render_still(device, scene, {.size = size}));
        CHECK_MESSAGE(comparison.matches(), comparison.summary());
    });
    MESSAGE(translator.translated, " draws went through the compiler");
    CHECK(translator.translated > 0);
}

}  // namespace
}  // namespace rastrum::test
