#pragma once

#include <spirv/unified1/GLSL.std.450.h>

#include "spirv/module.hpp"

// Operators and built-ins. Each is the rule that functors use, run on numbers that write code.
namespace rastrum::compiler {

/// For its lifetime, the functions here append to this code.
class Writing {
public:
    explicit Writing(Code& code) { current = &code; }
    ~Writing() { current = nullptr; }
    Writing(const Writing&) = delete;
    Writing& operator=(const Writing&) = delete;

    static inline thread_local Code* current = nullptr;
};

struct Typed {
    std::vector<Value> values;
    GlslType type;
};

/// `x` holds the operands.
[[nodiscard]] std::vector<Value> operate(spv::Op op, std::span<const Typed> x, Place place);
[[nodiscard]] std::vector<Value> apply_builtin(GLSLstd450 builtin, std::span<const Typed> x,
                                               Place place);

/// To 0 .. `length` - 1.
[[nodiscard]] Value clamp_index(const Typed& index, Word length);

}  // namespace rastrum::compiler
