#pragma once

#include <concepts>
#include <mutex>

#include "form/passes.hpp"
#include "lowering/lower.hpp"
#include "program/compiled_stage.hpp"
#include "program/lanes_code.hpp"

namespace rastrum::compiler {

/// One stage of a linked program, ready to run. The code for lanes, for a debugger and for OpenGL
/// is made when it is first wanted.
class StageCode {
public:
    StageCode(std::shared_ptr<const CompiledStage> compiled, Wiring wiring,
              const detail::ShaderInfo& info, DrawWords& words);

    [[nodiscard]] const detail::ShaderInfo& info() const { return info_; }
    [[nodiscard]] detail::ShaderUse use(const UniformValues& values) const;

    /// Works out what depends on uniforms alone. `values` must have room for it.
    void prepare(UniformValues& values) const;
    void run(const UniformValues& values, const float* in, float* out) const;
    /// `lanes` is empty, or as for Shader::run_branching.
    void run(const UniformValues& values, const glsl::Lanes* in, glsl::Lanes* out, int groups,
             std::span<unsigned> lanes) const;

    [[nodiscard]] const DebugNames& debug_names() const { return watched().names; }
    [[nodiscard]] const CompiledStage& compiled() const { return *compiled_; }
    [[nodiscard]] std::string_view opengl_text() const;

private:
    /// Made by the first thread that asks for it.
    template <class X> class Lazy {
    public:
        template <std::invocable Make>
        const X& get(const CompiledStage& stage, const Make& make) const {
            std::call_once(once_, [&] { stage.with_enough_stack([&] { made_.emplace(make()); }); });
            return *made_;
        }

    private:
        mutable std::once_flag once_;
        mutable std::optional<X> made_;
    };

    struct Watched {
        DebugNames names;
        Schedule schedule;
    };

    void note_what_is_used();
    [[nodiscard]] const Watched& watched() const;

    std::shared_ptr<const CompiledStage> compiled_;
    Wiring wiring_;
    detail::ShaderInfo info_;
    Code code_;
    Schedule setup_;
    Schedule scalar_;

    detail::ShaderUse fixed_use_;
    std::map<int, bool> samplers_;  ///< those looked up, and whether at a level of their choosing

    Lazy<LanesCode> for_lanes_;
    Lazy<Watched> watched_;
    Lazy<std::string> opengl_text_;
};

}  // namespace rastrum::compiler
