#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "recording/recorder.hpp"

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
    ValueType type;
    std::array<Component, 16> storage{};

    [[nodiscard]] std::span<const Component> components() const {
        return std::span(storage).first(type.size());
    }
};

struct Step {
    Operation operation;
    std::string name{};
    std::vector<Argument> arguments{};
    ValueType type{};  ///< of the result
    int resource = 0;  ///< a lookup's sampler, or an element's array
    glm::ivec2 offset{0, 0};
};

/// A UniformArray that a recorded value indexes.
struct RecordedArray {
    const float* origin;  ///< only to recognize the array again
    int first_number;
    int count;
    ValueType element;
};

struct Recording {
    ShaderStage stage;
    std::string declarations{};  ///< of the inputs and outputs, in GLSL
    std::vector<Step> steps{};
    std::vector<float> numbers{};  ///< integers and truth values as their bits
    std::vector<RecordedSampler> samplers{};
    std::vector<RecordedArray> arrays{};

    /// Appends everything but the values of numbers and samplers: equal bytes mean equal GLSL.
    void append_structure(std::string& bytes) const;
};

/// Keeps each operation as a step.
class StepRecorder final : public Recorder {
public:
    explicit StepRecorder(Recording& recording)
        : Recorder(recording.stage), recording_(recording) {}

    /// The step that gave a Symbol which is not plain.
    [[nodiscard]] const Step& origin_of(const glsl::Symbol& symbol) const;

private:
    void note(const Call& call) override;

    Recording& recording_;
};

template <class... Values> void append_bytes(std::string& bytes, const Values&... values) {
    (bytes.append(reinterpret_cast<const char*>(&values), sizeof(values)), ...);
}

}  // namespace rastrum::detail
