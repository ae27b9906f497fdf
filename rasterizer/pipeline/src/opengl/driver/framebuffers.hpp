#pragma once

#include <memory>
#include <vector>

#include "core/render_target.hpp"
#include "opengl/driver/bindings.hpp"

namespace rastrum::detail::opengl {

/// Keeps a framebuffer object for each target, and resolves the multisampled ones.
class Framebuffers {
public:
    explicit Framebuffers(Bindings& bindings) : bindings_(bindings) {}

    /// Binds the target so that only its first `colors` colors are written.
    void bind_for_drawing(const std::shared_ptr<RenderTarget>& target, std::size_t colors);

    /// Resolves the target whose picture this is or, given null, all that have been drawn into.
    void resolve(const TextureStorage* picture);

private:
    void resolve_target(RenderTarget& target);

    Bindings& bindings_;
    std::vector<std::shared_ptr<RenderTarget>> unresolved_;
};

}  // namespace rastrum::detail::opengl
