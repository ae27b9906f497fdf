#include "recording/recorder.hpp"

#include <algorithm>
#include <utility>

#include "core/access.hpp"

namespace rastrum::detail {

bool RecordedSampler::operator==(const RecordedSampler& other) const {
    return is_same_sampler(sampler, other.sampler) && kind == other.kind &&
           compare == other.compare;
}

Recorder::Recorder(ShaderStage running)
    : stage(running),
      outer_(std::exchange(active, this)),
      outer_block_(std::exchange(open_block, 0)) {}

Recorder::~Recorder() {
    active = outer_;
    open_block = outer_block_;
}

Recorder& Recorder::current() {
    if (active == nullptr) throw Error("a Symbol was used outside a shader");
    return *active;
}

/// On Lanes such an assignment would reach the fragments that went the other way.
void Recorder::check_block(glsl::Symbol symbol) const {
    const std::uint32_t block = symbol.block;
    if (block == 0 || block > last_block_ || std::ranges::count(open_blocks_, block) > 0) return;
    throw ShaderMisuse(
        "a side of a branch, or the body of a loop, assigns to a variable outside it; return the "
        "new value instead, as in x = branch(condition, [&] { return new_x; }, x)");
}

void Recorder::take(const Call& call) {
    if (call.operation == Operation::derivative) check_may_take_derivatives(stage);
    for (std::size_t k = 0; last_block_ != 0 && k < call.operands.size(); ++k) {
        const Operand& operand = call.operands[k];
        for (int i = 0; operand.symbols != nullptr && i < operand.type.size(); ++i) {
            check_block(operand.symbols[i]);
        }
    }
    note(call);

    const Operation done = call.operation;
    if (done < Operation::begin_if) return;
    if (done == Operation::begin_else || done == Operation::end_block) open_blocks_.pop_back();
    if (done == Operation::begin_if || done == Operation::begin_else ||
        done == Operation::begin_loop) {
        open_blocks_.push_back(++last_block_);
    }
    open_block = open_blocks_.empty() ? 0 : open_blocks_.back();
}

void record(Operation operation, const char* name, std::initializer_list<Operand> operands,
            ValueType type, glsl::Symbol* result) {
    Recorder::current().take({operation, name, operands, type, result});
}

void record_element(const Operand& first, int count, const Operand& index, glsl::Symbol* result) {
    const ArraySource array{std::span(first.numbers, count * first.type.size()), first.type};
    Recorder::current().take(
        {Operation::element, "", {&index, 1}, first.type, result, nullptr, &array});
}

void check_block(glsl::Symbol symbol) { Recorder::current().check_block(symbol); }

void record_use_of_double() {
    if (Recorder::active != nullptr) Recorder::active->has_doubles = true;
}

}  // namespace rastrum::detail
