#pragma once

#include <string>

namespace rastrum {

/// A scalar, vector, matrix or sampler type of GLSL.
struct GlslType {
    enum class Kind {
        floating,
        integer,
        unsigned_integer,
        boolean,
        sampler_2d,
        sampler_cube,
        sampler_2d_shadow
    };

    Kind kind = Kind::floating;
    int rows = 1;
    int columns = 1;

    [[nodiscard]] int components() const { return rows * columns; }
    [[nodiscard]] bool is_sampler() const { return kind >= Kind::sampler_2d; }
    [[nodiscard]] std::string name() const;  ///< as GLSL writes it: "vec3", "mat2x4"
    friend bool operator==(const GlslType&, const GlslType&) = default;
};

/// An attribute, varying or uniform. As in OpenGL, each member of a struct is one of its own.
struct GlslVariable {
    std::string name;  ///< such as "lights[1].color"; that of an array has no final "[0]"
    GlslType type;
    int array_size = 0;  ///< 0 if it is not an array
    int location = -1;   ///< of an attribute; a matrix takes one for each column

    [[nodiscard]] int elements() const { return array_size == 0 ? 1 : array_size; }
    [[nodiscard]] int components() const { return elements() * type.components(); }
};

}  // namespace rastrum
