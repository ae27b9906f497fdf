#include "recording/recording.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "rastrum/error.hpp"

namespace rastrum::detail {
namespace {

// The word of a result's Symbol is step * words_per_step + the index of the component.
constexpr int words_per_step = 16;

Component component_of(const Recording& recording, const glsl::Symbol& symbol) {
    if (symbol.word / words_per_step >= recording.steps.size()) {
        throw Error("a shader uses a value that it has not initialized");
    }
    return {static_cast<int>(symbol.word / words_per_step),
            static_cast<int>(symbol.word % words_per_step)};
}

/// Notes plain numbers as they come, so that the structure never depends on their values.
Argument argument_for(Recording& recording, const Operand& operand) {
    Argument gathered{operand.type};
    for (int i = 0; i < operand.type.size(); ++i) {
        const glsl::Symbol symbol = operand.symbols ? operand.symbols[i] : operand.numbers[i];
        if (is_plain(symbol)) {
            gathered.storage[i] = {Component::plain, static_cast<int>(recording.numbers.size())};
            recording.numbers.push_back(std::bit_cast<float>(symbol.word));
        } else {
            gathered.storage[i] = component_of(recording, symbol);
        }
    }
    return gathered;
}

/// Texture units are few, so equal samplers share one.
int sampler_number(Recording& recording, const RecordedSampler& wanted) {
    const auto known = std::find(recording.samplers.begin(), recording.samplers.end(), wanted);
    const auto number = static_cast<int>(known - recording.samplers.begin());
    if (known == recording.samplers.end()) recording.samplers.push_back(wanted);
    return number;
}

/// An array that is indexed several times, as bones are, is uploaded once.
int array_number(Recording& recording, const ArraySource& source) {
    const std::span<const float> values = source.numbers;
    const int count = static_cast<int>(values.size()) / source.element.size();
    const auto known = std::ranges::find_if(recording.arrays, [&](const RecordedArray& array) {
        return array.origin == values.data() && array.count == count &&
               array.element == source.element &&
               std::equal(values.begin(), values.end(), &recording.numbers[array.first_number]);
    });
    const auto number = static_cast<int>(known - recording.arrays.begin());
    if (known == recording.arrays.end()) {
        recording.arrays.push_back(
            {values.data(), static_cast<int>(recording.numbers.size()), count, source.element});
        recording.numbers.insert(recording.numbers.end(), values.begin(), values.end());
    }
    return number;
}

void append_type(std::string& bytes, const ValueType& type) {
    append_bytes(bytes, type.rows, type.columns, type.number);
}

}  // namespace

void StepRecorder::note(const Call& call) {
    Step step{.operation = call.operation, .name = call.name, .type = call.type};
    for (const Operand& each : call.operands) {
        step.arguments.push_back(argument_for(recording_, each));
    }
    if (call.lookup != nullptr) {
        step.resource = sampler_number(recording_, call.lookup->sampler);
        step.offset = call.lookup->offset;
    }
    if (call.array != nullptr) step.resource = array_number(recording_, *call.array);

    const auto first = static_cast<std::uint32_t>(recording_.steps.size() * words_per_step);
    for (int i = 0; call.result != nullptr && i < call.type.size(); ++i) {
        call.result[i] = {glsl::Symbol::result, first + i};
    }
    recording_.steps.push_back(std::move(step));
}

const Step& StepRecorder::origin_of(const glsl::Symbol& symbol) const {
    return recording_.steps[component_of(recording_, symbol).step];
}

void Recording::append_structure(std::string& bytes) const {
    append_bytes(bytes, declarations.size(), steps.size(), samplers.size(), arrays.size());
    bytes += declarations;
    for (const Step& step : steps) {
        append_bytes(bytes, step.operation, step.resource, step.offset, step.arguments.size());
        append_type(bytes, step.type);
        bytes.append(step.name).push_back('\0');
        for (const Argument& argument : step.arguments) {
            append_type(bytes, argument.type);
            for (const Component& component : argument.components()) append_bytes(bytes, component);
        }
    }
    for (const RecordedSampler& sampler : samplers) append_bytes(bytes, sampler.kind);
    for (const RecordedArray& array : arrays) append_bytes(bytes, array.first_number, array.count);
}

}  // namespace rastrum::detail
