#pragma once

#include "rastrum/detail/access.hpp"
#include "rastrum/detail/flow.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail {

struct LookupLog;

enum class ShaderStage { vertex, fragment };

/// What a built-in throws when a shader misuses it, as opposed to the shader's own exceptions.
class ShaderMisuse : public Error {
public:
    using Error::Error;
};

inline void check_may_take_derivatives(ShaderStage stage) {
    if (stage == ShaderStage::fragment) return;
    throw ShaderMisuse(
        "the vertex shader calls dFdx, dFdy or fwidth, but only fragments have neighbors");
}

/// What the built-ins need to know about the shader that is running on this thread. It is the
/// current context for its lifetime. There is none when a program calls a built-in by itself.
struct ShadingContext {
    explicit ShadingContext(ShaderStage running, const RenderTarget* guarded = nullptr)
        : stage(running), target(guarded), outer_(current) {
        current = this;
    }
    ~ShadingContext() { current = outer_; }
    ShadingContext(const ShadingContext&) = delete;
    ShadingContext& operator=(const ShadingContext&) = delete;

    ShaderStage stage;
    const RenderTarget* target;    ///< if set, looking up one of its attachments is an Error
    LookupLog* log = nullptr;      ///< if set, gets the lookups of a shader on float
    bool took_derivative = false;  ///< also by a lookup that chooses its own mip level
    bool is_one_lane = false;      ///< the Lanes all hold one vertex or fragment, as a float would
    /// The place of its draw among those that waited together; it sees textures as they were then.
    std::size_t place = SIZE_MAX;
    Flow flow;

    static inline thread_local constinit ShadingContext* current = nullptr;

private:
    ShadingContext* outer_;
};

/// It has no limit on loops.
Flow& flow_outside_shaders();

RASTRUM_INLINE Flow& current_flow() {
    ShadingContext* const context = ShadingContext::current;
    return context != nullptr ? context->flow : flow_outside_shaders();
}

}  // namespace rastrum::detail
