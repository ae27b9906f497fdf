#include "recording/recording.hpp"

#include <utility>

#include "rastrum/error.hpp"

namespace rastrum::detail {
namespace {

// Symbol::node is 1 + step * nodes_per_step + the index of the component.
constexpr int nodes_per_step = 16;

thread_local Recording* current_recording = nullptr;

}  // namespace

Argument Recording::argument(const Operand& operand) {
    Argument gathered{operand.rows, operand.columns};
    for (int i = 0; i < operand.rows * operand.columns; ++i) {
        const glsl::Symbol symbol = operand.symbols ? operand.symbols[i] : operand.numbers[i];
        if (is_plain(symbol)) {
            gathered.storage[i] = {Component::plain, static_cast<int>(numbers.size())};
            numbers.push_back(symbol.value);
            continue;
        }
        const std::uint32_t step = (symbol.node - 1) / nodes_per_step;
        if (step >= steps.size()) {
            throw Error("a shader uses a value that it has not initialized");
        }
        gathered.storage[i] = {static_cast<int>(step),
                               static_cast<int>((symbol.node - 1) % nodes_per_step)};
    }
    return gathered;
}

Argument Recording::argument(const glsl::Symbol& scalar) {
    return argument(Operand{&scalar, nullptr, 1, 1});
}

void Recording::add(Step step, glsl::Symbol* result) {
    for (int i = 0; result != nullptr && i < step.rows * step.columns; ++i) {
        result[i] = 0;
        result[i].node = static_cast<std::uint32_t>(1 + steps.size() * nodes_per_step + i);
    }
    steps.push_back(std::move(step));
}

void Recording::append_structure(std::string& bytes) const {
    append_bytes(bytes, declarations.size(), steps.size(), samplers.size(), arrays.size());
    bytes += declarations;
    for (const Step& step : steps) {
        append_bytes(bytes, step.operation, step.rows, step.resource, step.arguments.size());
        bytes.append(step.name).push_back('\0');
        for (const Argument& argument : step.arguments) {
            append_bytes(bytes, argument.rows, argument.columns);
            for (const Component& component : argument.components()) append_bytes(bytes, component);
        }
    }
    for (const RecordedSampler& sampler : samplers) append_bytes(bytes, sampler.kind);
    for (const RecordedArray& array : arrays) {
        append_bytes(bytes, array.first_number, array.count, array.rows, array.columns);
    }
}

RecordingScope::RecordingScope(Recording& recording)
    : outer_(std::exchange(current_recording, &recording)) {}

RecordingScope::~RecordingScope() { current_recording = outer_; }

Recording& RecordingScope::current() {
    if (current_recording == nullptr) throw Error("a Symbol was used outside a shader");
    return *current_recording;
}

}  // namespace rastrum::detail
