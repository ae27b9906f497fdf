#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "glsl/shading_context.hpp"
#include "rastrum/glsl/symbol.hpp"
#include "rastrum/sampler.hpp"

// What a generic shader did when it ran on Symbols: a list of steps, each using earlier ones.
namespace rastrum::detail {

/// One scalar: a component of a step's result, or a plain number, which becomes a uniform.
struct Component {
    static constexpr int plain = -1;

    int step = plain;
    int index = 0;  ///< in the step's result, or in Recording::numbers

    friend bool operator==(const Component&, const Component&) = default;
};

/// A scalar, a vector or a column-major matrix, gathered from anywhere.
struct Argument {
    int rows = 1;
    int columns = 1;
    std::array<Component, 16> storage{};

    [[nodiscard]] std::span<const Component> components() const {
        return std::span(storage).first(rows * columns);
    }
};

enum class Operation : char {
    input,       ///< the variable `name`
    prefix,      ///< name a
    arithmetic,  ///< a name b, on scalars
    comparison,  ///< a name b
    logic,       ///< a name b, on conditions
    select,      ///< a ? b : c
    product,     ///< a * b, with a matrix
    call,        ///< name(a, ...)
    lookup,      ///< name(samplers[resource], a, ...)
    element,     ///< arrays[resource][a]
    output,      ///< name = a
    discard      ///< if (a) discard, or without an argument always
};

struct Step {
    Operation operation;
    std::string name{};
    std::vector<Argument> arguments{};
    int rows = 1;  ///< of the result
    int columns = 1;
    bool is_condition = false;
    int resource = 0;
};

enum class SamplerKind : char { plain, cube, shadow };

struct RecordedSampler {
    Sampler sampler;
    SamplerKind kind;
    Compare compare;  ///< of a shadow sampler
};

/// A UniformArray that a recorded value indexes.
struct RecordedArray {
    const float* origin;  ///< only to recognize the array again
    int first_number;
    int count;
    int rows;
    int columns;
};

struct Recording {
    ShaderStage stage;
    std::string declarations{};  ///< of the inputs and outputs, in GLSL
    std::vector<Step> steps{};
    std::vector<float> numbers{};
    std::vector<RecordedSampler> samplers{};
    std::vector<RecordedArray> arrays{};

    /// Notes plain numbers as they come, so that the structure never depends on their values.
    [[nodiscard]] Argument argument(const Operand& operand);
    [[nodiscard]] Argument argument(const glsl::Symbol& scalar);

    /// Appends the step, and fills `result` with the Symbols for its components.
    void add(Step step, glsl::Symbol* result = nullptr);

    /// Appends everything but the values of numbers and samplers: equal bytes mean equal GLSL.
    void append_structure(std::string& bytes) const;
};

/// While it lives, this thread's operations on Symbols go to the recording.
class RecordingScope {
public:
    explicit RecordingScope(Recording& recording);
    RecordingScope(const RecordingScope&) = delete;
    RecordingScope& operator=(const RecordingScope&) = delete;
    ~RecordingScope();

    [[nodiscard]] static Recording& current();

private:
    Recording* outer_;
};

template <class... Values> void append_bytes(std::string& bytes, const Values&... values) {
    (bytes.append(reinterpret_cast<const char*>(&values), sizeof(values)), ...);
}

[[nodiscard]] inline bool is_derivative(std::string_view function) {
    return function == "dFdx" || function == "dFdy" || function == "fwidth";
}

[[nodiscard]] inline bool is_plain(const glsl::Symbol& symbol) { return symbol.node == 0; }

}  // namespace rastrum::detail
