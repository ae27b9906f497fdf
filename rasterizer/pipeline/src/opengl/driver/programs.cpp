#include "opengl/driver/programs.hpp"

#include <algorithm>

#include <internal/escape.hpp>
#include "opengl/record_shader.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail::opengl {
namespace {

/// Sets the uniforms of one draw, and ticks each off in `given`.
class UniformUpload final : public UniformVisitor {
public:
    UniformUpload(LinkedProgram& program, std::vector<bool>& given,
                  std::vector<UnitBinding>& samplers)
        : program_(program), given_(given), samplers_(samplers) {
        given_.assign(program.uniforms().size(), false);
        samplers_.clear();
    }

    void operator()(std::string_view name, const Sampler2D& sampler) override {
        set_sampler(program_.find(name), {sampler, SamplerKind::plain, {}});
    }
    void operator()(std::string_view name, const SamplerCube& sampler) override {
        set_sampler(program_.find(name), {sampler, SamplerKind::cube, {}});
    }
    void operator()(std::string_view name, const Sampler2DShadow& sampler) override {
        set_sampler(program_.find(name), {sampler, SamplerKind::shadow, sampler.compare()});
    }

    void take_from(const Recording& recording, const Wiring& wiring) {
        std::vector<float> floats;
        for (std::size_t k = 0; k < wiring.uniforms.size(); ++k) {
            const GeneratedUniform& source = wiring.shader.uniforms[k];
            floats.clear();
            for (const int place : source.numbers) floats.push_back(recording.numbers[place]);
            set_numbers(wiring.uniforms[k], floats, source.type);
        }
        for (std::size_t k = 0; k < wiring.samplers.size(); ++k) {
            set_sampler(wiring.samplers[k], recording.samplers[wiring.shader.samplers[k].place]);
        }
    }

    /// One left out would keep its value from some earlier draw.
    void check_all_given() const {
        const auto missing = std::find(given_.begin(), given_.end(), false);
        if (missing == given_.end()) return;
        throw Error("hand-written GLSL uses the uniform " +
                    message_quoted(program_.uniforms()[missing - given_.begin()].name()) +
                    ", which visit_uniforms does not name");
    }

private:
    void visit_numbers(std::string_view name, std::span<const float> numbers,
                       const ValueType& type) override {
        set_numbers(program_.find(name), numbers, type);
    }
    void visit_integer(std::string_view name, int value) override {
        ActiveUniform* const uniform = program_.find(name);
        if (tick(uniform)) uniform->set_integer(value);
    }

    void set_numbers(ActiveUniform* uniform, std::span<const float> numbers,
                     const ValueType& type) {
        if (tick(uniform)) uniform->set_numbers(numbers, type);
    }
    void set_sampler(const ActiveUniform* uniform, const RecordedSampler& sampler) {
        if (tick(uniform)) samplers_.push_back({uniform->unit_for(sampler.kind), sampler});
    }

    /// Returns whether the program uses the uniform.
    bool tick(const ActiveUniform* uniform) {
        if (uniform != nullptr) given_[uniform - program_.uniforms().data()] = true;
        return uniform != nullptr;
    }

    LinkedProgram& program_;
    std::vector<bool>& given_;
    std::vector<UnitBinding>& samplers_;
};

Wiring wired(GeneratedShader shader, LinkedProgram& program) {
    Wiring wiring{std::move(shader), {}, {}};
    for (const auto& each : wiring.shader.uniforms) {
        wiring.uniforms.push_back(program.find(each.name));
    }
    for (const auto& each : wiring.shader.samplers) {
        wiring.samplers.push_back(program.find(each.name));
    }
    return wiring;
}

bool needs_recording(const Shader& shader, const char* stage) {
    if (!shader.glsl_source().empty()) return false;
    if (shader.info().runs_on_lanes) return true;
    throw Error(std::string("the OpenGL back end cannot run the ") + stage +
                " shader: it is a plain functor without GLSL. Make its call operator a template "
                "over the number type, or give it a static member glsl_source");
}

}  // namespace

void Programs::use(const Program& program, std::span<const Field> attributes,
                   const DrawState& state, std::vector<UnitBinding>& samplers) {
    const std::array shaders{program.vertex, program.fragment};
    Recordings recordings;
    if (needs_recording(*program.vertex, "vertex")) {
        recordings[0] = record_vertex_shader(program, attributes, state.mode == Mode::points);
    }
    if (needs_recording(*program.fragment, "fragment")) {
        recordings[1] = record_fragment_shader(program);
    }

    key_.clear();
    for (std::size_t stage = 0; stage < shaders.size(); ++stage) {
        const std::string_view source = shaders[stage]->glsl_source();
        append_bytes(key_, source.data(), source.size());
        if (const auto& recording = recordings[stage]) recording->append_structure(key_);
    }
    for (const std::string& name : program.vertex->attribute_names()) key_.append(name) += ' ';
    const auto found = entries_.find(key_);
    Entry& entry =
        found != entries_.end() ? found->second : compile(program, recordings, state.label);
    in_use_.set(gl.UseProgram, entry.program.name());

    UniformUpload upload(entry.program, given_, samplers);
    for (std::size_t stage = 0; stage < shaders.size(); ++stage) {
        if (const auto& recording = recordings[stage]) {
            upload.take_from(*recording, entry.stages[stage]);
        } else {
            shaders[stage]->visit_uniforms(upload);
        }
    }
    upload.check_all_given();
}

Programs::Entry& Programs::compile(const Program& program, const Recordings& recordings,
                                   const std::string& label) {
    const auto glsl_of = [](const Shader& shader, const std::optional<Recording>& recording) {
        const std::string by_hand(shader.glsl_source());
        return recording ? write_glsl(*recording) : GeneratedShader{by_hand, by_hand, {}, {}};
    };
    GeneratedShader vertex = glsl_of(*program.vertex, recordings[0]);
    GeneratedShader fragment = glsl_of(*program.fragment, recordings[1]);
    LinkedProgram linked(vertex.source, fragment.source, program.vertex->attribute_names());
    compiled_.push_back({label, vertex.annotated_source, fragment.annotated_source});

    // Moving the program leaves its uniforms where they are.
    std::array stages{wired(std::move(vertex), linked), wired(std::move(fragment), linked)};
    return entries_.emplace(key_, Entry{std::move(linked), std::move(stages)}).first->second;
}

}  // namespace rastrum::detail::opengl
