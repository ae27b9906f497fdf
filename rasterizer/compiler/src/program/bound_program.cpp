#include <algorithm>
#include <bit>
#include <new>

#include "program/linker.hpp"
#include "program/stage_code.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::compiler {

struct Snapshot {
    std::shared_ptr<const Executable> executable;
    UniformValues values;  ///< with the further words
};

namespace {

std::shared_ptr<const Snapshot> take_snapshot(std::shared_ptr<const Executable> executable,
                                              const UniformValues& values, DepthRange range) {
    auto snapshot = std::make_shared<Snapshot>();
    std::vector<Word>& words = snapshot->values.words;
    words.reserve(values.words.size() + executable->further_words.size());
    words.insert(words.end(), values.words.begin(), values.words.end());
    words.insert(words.end(), executable->further_words.begin(), executable->further_words.end());
    snapshot->values.samplers = values.samplers;

    const detail::PipelineFloatMode mode;
    if (const int first = executable->depth_range_word; first >= 0) {
        const float near = std::clamp(range.near, 0.f, 1.f);
        const float far = std::clamp(range.far, 0.f, 1.f);
        std::ranges::transform(std::array{near, far, far - near}, words.begin() + first,
                               std::bit_cast<Word, float>);
    }
    for (const auto& stage : executable->stages) stage->prepare(snapshot->values);
    snapshot->executable = std::move(executable);
    return snapshot;
}

void visit_uniform(const Uniform& uniform, const UniformValues& values, UniformVisitor& visit) {
    const GlslType& type = uniform.type;
    if (!type.is_sampler()) {
        const std::span numbers(reinterpret_cast<const float*>(&values.words[uniform.word]),
                                uniform.components());
        return visit.visit_numbers(uniform.name, numbers,
                                   {type.rows, type.columns, number_type_of(type)});
    }
    for (int k = 0; k < uniform.elements(); ++k) {
        const std::string name = uniform.name + (k == 0 ? "" : "[" + std::to_string(k) + "]");
        std::visit([&](const auto& sampler) { visit(name, sampler); },
                   values.samplers[uniform.sampler + k]);
    }
}

}  // namespace

class GlslShader final : public detail::Shader {
public:
    GlslShader(std::shared_ptr<const Snapshot> snapshot, const StageCode& code)
        : Shader(code.info()), snapshot_(std::move(snapshot)), code_(code) {}

    [[nodiscard]] detail::ShaderUse survey(detail::ShaderStage /*stage*/,
                                           const detail::NumberSet& /*outputs*/) const override {
        return code_.use(snapshot_->values);
    }

    using Shader::run;
    void run(const float* in, float* out) const override { code_.run(snapshot_->values, in, out); }
    void run(const glsl::Lanes* in, glsl::Lanes* out, int groups) const override {
        code_.run(snapshot_->values, in, out, groups, {});
    }
    void run_branching(const glsl::Lanes* in, glsl::Lanes* out,
                       std::span<unsigned> lanes) const override {
        code_.run(snapshot_->values, in, out, static_cast<int>(lanes.size()), lanes);
    }

    [[nodiscard]] std::string_view glsl_source() const override { return code_.opengl_text(); }

    /// The vertex shader speaks for both.
    void visit_uniforms(UniformVisitor& visit) const override {
        if (&code_ != snapshot_->executable->stages[0].get()) return;
        for (const Uniform& each : snapshot_->executable->uniforms) {
            visit_uniform(each, snapshot_->values, visit);
        }
    }

    [[nodiscard]] std::span<const std::string> attribute_names() const override {
        return snapshot_->executable->attribute_names;
    }

    [[nodiscard]] Shader* copy_into(std::pmr::memory_resource& memory) const override {
        return ::new (memory.allocate(sizeof(GlslShader), alignof(GlslShader)))
            GlslShader(snapshot_, code_);
    }

    [[nodiscard]] detail::ShaderDescription describe() const override {
        detail::ShaderDescription description =
            describe_stage(*snapshot_->executable, snapshot_->values, code_.compiled());
        description.debug_names = [&code = code_]() -> const DebugNames& {
            return code.debug_names();
        };
        return description;
    }

private:
    std::shared_ptr<const Snapshot> snapshot_;
    const StageCode& code_;
};

struct BoundProgram::Shaders {
    explicit Shaders(const std::shared_ptr<const Snapshot>& snapshot)
        : vertex(snapshot, *snapshot->executable->stages[0]),
          fragment(snapshot, *snapshot->executable->stages[1]),
          varyings(snapshot->executable->varying_fields) {}

    GlslShader vertex;
    GlslShader fragment;
    std::span<const detail::Field> varyings;
};

BoundProgram::BoundProgram(std::shared_ptr<const Executable> executable,
                           const UniformValues& values, DepthRange depth_range)
    : shaders_(
          std::make_unique<Shaders>(take_snapshot(std::move(executable), values, depth_range))) {}

BoundProgram::~BoundProgram() = default;

detail::Program BoundProgram::program() const {
    return {&shaders_->vertex, &shaders_->fragment, shaders_->varyings};
}

}  // namespace rastrum::compiler
