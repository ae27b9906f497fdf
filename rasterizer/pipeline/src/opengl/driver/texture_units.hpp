#pragma once

#include <array>
#include <map>
#include <span>

#include "opengl/driver/bindings.hpp"
#include "opengl/driver/programs.hpp"

namespace rastrum::detail::opengl {

/// Gives each of a draw's texture units its texture and a sampler object.
class TextureUnits {
public:
    explicit TextureUnits(Bindings& bindings) : bindings_(bindings) {}

    void bind(std::span<const UnitBinding> units);

private:
    GLuint sampler_object(const RecordedSampler& source);

    Bindings& bindings_;
    std::map<std::array<GLenum, 7>, GLuint> sampler_objects_;  ///< by their parameters
    std::array<Setting<GLuint, GLuint>, Bindings::texture_units> bound_samplers_;
};

}  // namespace rastrum::detail::opengl
