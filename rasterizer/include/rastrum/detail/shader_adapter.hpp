#pragma once

#include <new>

#include "rastrum/detail/erased_shader.hpp"
#include "rastrum/detail/shader_stops.hpp"
#include "rastrum/glsl/relational.hpp"

// From a user's functor to the erased Shader: unpack the input array, call, pack the result.
namespace rastrum::detail {

template <class Struct, class T> struct Rebound {};
template <template <class> class Struct, class T> struct Rebound<Struct<float>, T> {
    using Type = Struct<T>;
};
template <class Struct> struct Unchanged { using Type = Struct; };
/// `Struct<T>` for `Struct<float>`.
template <class Struct, class T>
using Rebind = typename std::conditional_t<std::same_as<T, float>, Unchanged<Struct>,
                                           Rebound<Struct, T>>::Type;

template <class Struct>
inline constexpr int component_count = std::is_empty_v<Struct> ? 0 : sizeof(Struct) / sizeof(float);

template <class Functor, class Input, class Builtins>
concept Callable = std::invocable<const Functor&, const Input&> ||
    std::invocable<const Functor&, const Input&, const Builtins&>;

template <class Functor, class Input, class Builtins>
using ResultOf = typename std::conditional_t<
    std::invocable<const Functor&, const Input&>, std::invoke_result<const Functor&, const Input&>,
    std::invoke_result<const Functor&, const Input&, const Builtins&>>::type;

/// A template call operator, on an input that is a template too.
template <class Functor, class Input, class Builtins>
concept Generic = !requires {
    &Functor::operator();
}
&&std::is_class_v<Functor>&& requires { typename Rebound<Input, glsl::Lanes>::Type; }
&&Callable<Functor, typename Rebound<Input, glsl::Lanes>::Type, Builtins>;

/// The struct that a run of numbers is the members of.
template <class Struct, class T> RASTRUM_INLINE const Struct& members_at(const T* numbers) {
    return *std::launder(reinterpret_cast<const Struct*>(numbers));
}

template <class Value, class T> RASTRUM_INLINE void place(const Value& value, T* numbers) {
    if constexpr (!std::is_empty_v<Value>) ::new (static_cast<void*>(numbers)) Value(value);
}

template <class Functor, class Input> struct VertexStage {
    static constexpr bool generic = Generic<Functor, Input, VertexIds<glsl::Lanes>>;
    static constexpr bool reads_builtins = !std::invocable<const Functor&, const Input&>;
    using Varyings = decltype(ResultOf<Functor, Input, VertexIds<float>>::varyings);

    static constexpr ShaderInfo info{.inputs = vertex_in::attributes + component_count<Input>,
                                     .outputs = vertex_out::varyings + component_count<Varyings>};

    template <class T> static RASTRUM_INLINE auto call(const auto& shader, const T* in) {
        const auto& attributes = members_at<Rebind<Input, T>>(in + vertex_in::attributes);
        if constexpr (reads_builtins) {
            return shader(attributes, members_at<VertexIds<T>>(in));
        } else {
            return shader(attributes);
        }
    }

    static void run_from_stop(const Functor& shader, const float* in, const char* where) {
        call([&](const auto&... inputs) { stop::vertex_shader(where, shader, inputs...); }, in);
    }

    template <class T> static RASTRUM_INLINE void run(const Functor& shader, const T* in, T* out) {
        const auto result = call(shader, in);
        place(result.position, out + vertex_out::position);
        out[vertex_out::point_size] = result.point_size;
        place(result.varyings, out + vertex_out::varyings);
    }
};

template <class Result> inline constexpr int color_count = -1;
template <> inline constexpr int color_count<void> = 0;
template <> inline constexpr int color_count<glm::vec4> = 1;
template <std::size_t N> inline constexpr int color_count<std::array<glm::vec4, N>> = N;
template <std::size_t N> inline constexpr int color_count<FragmentOut<float, N>> = N;
template <std::size_t N> inline constexpr int color_count<FragmentDepthOut<float, N>> = N;

template <class Functor, class Input> struct FragmentStage {
    static constexpr bool generic = Generic<Functor, Input, Fragment<glsl::Lanes>>;
    static constexpr bool reads_builtins = !std::invocable<const Functor&, const Input&>;
    using Result = ResultOf<Functor, Input, Fragment<float>>;
    static_assert(color_count<Result> >= 0 && color_count<Result> <= limits::color_attachments,
                  "A fragment shader returns vec4<T>, FragmentOut<T>, FragmentDepthOut<T>, a "
                  "std::array of at most four vec4<T>, or void.");

    static constexpr ShaderInfo info{.inputs = fragment_in::varyings + component_count<Input>,
                                     .outputs = fragment_out::colors + 4 * color_count<Result>,
                                     .colors = color_count<Result>,
                                     .may_discard = requires {&Result::discard;
}, .writes_depth = requires {
    &Result::depth;
}
};  // namespace rastrum::detail

template <class T> static RASTRUM_INLINE auto call(const auto& shader, const T* in) {
    const auto& varyings = members_at<Rebind<Input, T>>(in + fragment_in::varyings);
    if constexpr (reads_builtins) {
        return shader(varyings,
                      Fragment<T>{members_at<glsl::vec4<T>>(in + fragment_in::coord),
                                  input_truth(in[fragment_in::front_facing]),
                                  members_at<glsl::vec2<T>>(in + fragment_in::point_coord)});
    } else {
        return shader(varyings);
    }
}

static void run_from_stop(const Functor& shader, const float* in, const char* where) {
    call([&](const auto&... inputs) { stop::fragment_shader(where, shader, inputs...); }, in);
}

template <class T> static RASTRUM_INLINE void run(const Functor& shader, const T* in, T* out) {
    if constexpr (std::is_void_v<Result>) {
        call(shader, in);
    } else if constexpr (info.may_discard) {
        const auto result = call(shader, in);
        place(result.color, out + fragment_out::colors);
        out[fragment_out::discard] = choose(result.discard, T(1), T(0));
        if constexpr (info.writes_depth) out[fragment_out::depth] = result.depth;
    } else {
        place(call(shader, in), out + fragment_out::colors);
    }
}
}
;

/// `Stage` is a VertexStage or a FragmentStage.
template <class Functor, class Stage> class ShaderAdapter final : public Shader {
public:
    /// Refers to the caller's functor.
    explicit ShaderAdapter(const Functor& functor) : Shader(description), functor_(&functor) {}

    void run(const float* in, float* out) const override { Stage::run(*functor_, in, out); }

#ifndef __OPTIMIZE__
    bool run_from_stop(const float* in, const char* where) const override {
        Stage::run_from_stop(*functor_, in, where);
        return true;
    }
#endif

    RASTRUM_FLATTEN void run(const glsl::Lanes* __restrict in, glsl::Lanes* __restrict out,
                             int groups) const override {
        if constexpr (Stage::generic) {
            for (int group = 0; group < groups; ++group) {
                Stage::run(*functor_, in + group * description.inputs,
                           out + group * description.outputs);
            }
        }
    }

    __attribute__((cold)) void run(const glsl::Symbol* in, glsl::Symbol* out) const override {
        if constexpr (Stage::generic) Stage::run(*functor_, in, out);
    }

    [[nodiscard]] std::string_view glsl_source() const override {
        if constexpr (CarriesGlsl<Functor>) return Functor::glsl_source;
        return {};
    }

    void visit_uniforms(UniformVisitor& visit) const override {
        if constexpr (requires { functor_->visit_uniforms(visit); })
            functor_->visit_uniforms(visit);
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
        info.generic = Stage::generic;
        info.reads_builtins = Stage::reads_builtins;
        if constexpr (Stage::generic) info.deferrable = self_contained<Functor>();
        info.may_sample = !info.deferrable || !std::is_trivially_destructible_v<Functor>;
        return info;
    }();

    const Functor* functor_;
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
