#pragma once

#include <new>

#include "rastrum/detail/describe.hpp"
#include "rastrum/detail/erased_shader.hpp"
#include "rastrum/detail/heap_bytes.hpp"
#include "rastrum/detail/shader_stages.hpp"

// From a user's two functors to the erased Shaders of a Program.
namespace rastrum::detail {

/// `Stage` is a VertexStage or a FragmentStage.
template <class Functor, class Stage> class ShaderAdapter final : public Shader {
public:
    /// Refers to the caller's functor.
    explicit ShaderAdapter(const Functor& functor) : Shader(description), functor_(&functor) {}

    [[nodiscard]] ShaderUse survey(ShaderStage stage, const NumberSet& outputs) const override {
        if constexpr (Stage::generic) {
            SurveyResult result = survey_on_symbols(*this, stage, outputs);
            has_doubles_ = result.has_doubles;
            if constexpr (description.deferrable) {
                result.use.copy_bytes = sizeof(*this) + heap_bytes(*functor_);
            }
            return std::move(result.use);
        } else {
            const int first_input = Stage::takes_builtins ? 0 : Stage::first_own_input;
            return {.inputs = ~NumberSet{} << first_input,
                    .takes_derivatives = true,
                    .branches = true,
                    .knows_samplers = false};
        }
    }

    void run(const float* in, float* out) const override {
        if (has_doubles_) return run_on_one_lane(*this, in, out);
        Stage::run(*functor_, in, out);
    }

    __attribute__((cold)) bool run_from_stop(const float* in, float* out,
                                             const char* where) const override {
        Stage::run_from_stop(*functor_, in, out, where);
        return true;
    }

    __attribute__((cold)) void run(const glsl::Symbol* in, glsl::Symbol* out) const override {
        if constexpr (Stage::generic) Stage::run(*functor_, in, out);
    }

    RASTRUM_FLATTEN void run(const glsl::Lanes* __restrict in, glsl::Lanes* __restrict out,
                             int groups) const override {
        if constexpr (Stage::generic) {
            for (int group = 0; group < groups; ++group) {
                Stage::run(*functor_, in + group * description.inputs,
                           out + group * description.outputs);
            }
        }
    }

    [[nodiscard]] std::string_view glsl_source() const override {
        if constexpr (CarriesGlsl<Functor>) return Functor::glsl_source;
        return {};
    }

    void visit_uniforms(UniformVisitor& visit) const override {
        if constexpr (requires { functor_->visit_uniforms(visit); }) {
            functor_->visit_uniforms(visit);
        }
    }

    [[nodiscard]] __attribute__((cold)) ShaderDescription describe() const override {
        return describe_functor<typename Stage::OwnInput>(*functor_);
    }

    [[nodiscard]] Shader* copy_into(std::pmr::memory_resource& memory) const override {
        if constexpr (description.deferrable) {
            auto* const copy = ::new (memory.allocate(sizeof(*this), alignof(ShaderAdapter)))
                ShaderAdapter(*functor_);
            copy->functor_ = &copy->owned_.emplace(*functor_);
            return copy;
        }
        return nullptr;
    }

private:
    static constexpr ShaderInfo description = [] {
        ShaderInfo info = Stage::info;
        info.runs_on_lanes = Stage::generic;
        if constexpr (Stage::generic && !ReadsGlobals<Functor>) {
            info.deferrable = HoldsOnlyValues<>::Test<Functor>::value;
        }
        return info;
    }();

    const Functor* functor_;
    /// On float, C++ would compute `x * 0.1` as a double, and round otherwise than Lanes do.
    mutable bool has_doubles_ = false;
    std::conditional_t<description.deferrable, std::optional<Functor>, bool> owned_{};
};

/// Checks that the shaders fit the vertices and each other, and passes `use` their Program.
template <class Vertex, class VertexShader, class FragmentShader, class Use>
void with_program(const VertexShader& vertex_shader, const FragmentShader& fragment_shader,
                  const Use& use) {
    static_assert(Callable<VertexShader, Vertex, VertexIds<float>>,
                  "The vertex shader does not take the struct that the buffer or layout holds. "
                  "Write: template <class T> VertexOut<Varyings<T>> operator()(const Vertex<T>&) "
                  "const");
    using Vertices = VertexStage<VertexShader, Vertex>;
    using Varyings = typename Vertices::Varyings;
    static_assert(Callable<FragmentShader, Varyings, Fragment<float>>,
                  "The varyings do not match: the fragment shader must take the struct that the "
                  "vertex shader returns in VertexOut<Varyings<T>>. Write: template <class T> "
                  "vec4<T> operator()(const Varyings<T>&) const");
    static_assert(component_count<Vertex> <= limits::attribute_components,
                  "The vertex has more floats than limits::attribute_components.");
    static_assert(component_count<Varyings> <= limits::varying_components,
                  "The varyings have more floats than limits::varying_components.");

    const ShaderAdapter<VertexShader, Vertices> vertex(vertex_shader);
    const ShaderAdapter<FragmentShader, FragmentStage<FragmentShader, Varyings>> fragment(
        fragment_shader);
    use(Program{&vertex, &fragment, fields_of<Varyings>()});
}

}  // namespace rastrum::detail
