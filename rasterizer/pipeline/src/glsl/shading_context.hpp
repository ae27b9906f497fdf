#pragma once

#include "rastrum/detail/access.hpp"
#include "rastrum/error.hpp"

namespace rastrum::detail {

class QuadReplay;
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
    QuadReplay* quad = nullptr;    ///< gives a shader on float the values of its neighbors
    LookupLog* log = nullptr;      ///< if set, gets the lookups of a shader on float
    bool took_derivative = false;  ///< also by a lookup that chooses its own mip level

    static inline thread_local ShadingContext* current = nullptr;

private:
    ShadingContext* outer_;
};

}  // namespace rastrum::detail
