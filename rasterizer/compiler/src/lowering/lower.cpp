#include <algorithm>
#include <bit>

#include "lowering/arithmetic.hpp"
#include "lowering/lowering.hpp"
#include "rastrum/detail/erased_shader.hpp"
#include "text/limits.hpp"

namespace rastrum::compiler {

Code Lowering::run() {
    const Writing writing(code_);
    discarded_slot_ = allocate(1).first;
    iterations_slot_ = allocate(1).first;
    declare_globals();
    read_inputs();
    inline_call(module_.main, {}, 0);
    if (has_loops_) report_runaway();
    write_outputs();
    return std::move(code_);
}

void Lowering::declare_globals() {
    for (const Global& global : module_.globals) {
        Pointer& pointer = known_[global.id].pointer;
        if (const auto found = wiring_.uniforms.find(global.id); found != wiring_.uniforms.end()) {
            pointer = {.is_uniform = true, .first = found->second};
        } else if (global.storage != spv::StorageClass::UniformConstant) {
            pointer = declare_variable(global.id, global.type);
            if (global.initial != 0) store(pointer, values_of(global.initial));
        }
    }
}

void Lowering::read_inputs() {
    for (const Wiring::Port& port : wiring_.inputs) {
        Value value = emit({Op::input, port.word});
        if (module_.type_of(port.variable).basic.kind == GlslType::Kind::boolean) {
            value = emit({Op::less, 0, constant(0), value});
        }
        emit({Op::store, known_[port.variable].pointer.first + port.component, value});
    }
}

void Lowering::write_outputs() {
    Values outputs;
    for (const Word word : wiring_.default_outputs) outputs.push_back(constant(word));
    for (const Wiring::Port& port : wiring_.outputs) {
        outputs[port.word] = emit({Op::load, known_[port.variable].pointer.first + port.component});
    }
    if (wiring_.may_discard) {
        outputs[detail::fragment_out::discard] =
            emit({Op::bit_and, 0, emit({Op::load, discarded_slot_}),
                  constant(std::bit_cast<Word>(1.f))});
    }
    for (Word word = 0; word < outputs.size(); ++word) emit({Op::output, word, outputs[word]});
}

/// A discarded fragment that ran on for its neighbors' sake is not to blame.
void Lowering::report_runaway() {
    const Value passed = emit(
        {Op::less_int, 0, constant(limits::loop_iterations), emit({Op::load, iterations_slot_})});
    begin(Op::begin_if,
          emit({Op::select, 0, emit({Op::load, discarded_slot_}), constant(0), passed}));
    call({Call::Kind::report_runaway}, {}, 0);
    end();
}

void Lowering::mark_line(Place place) {
    if (std::exchange(place_, place) == place || names_ == nullptr || place.line == 0) return;
    names_->calls[frame_.call].lines.emplace(place.file, place.line);
    emit({.op = Op::line,
          .number = static_cast<Word>(place.line),
          .extent = static_cast<Word>(place.file)});
}

Value Lowering::emit(const Instruction& instruction) {
    // The marks of a watched run must not tip a shader that has linked over the limit.
    if (names_ == nullptr) operation_limit.check(code_.size() + 1, place_);
    return code_.append(instruction);
}

Values Lowering::values_of(Id id) {
    if (module_[id].constant.empty()) return known_[id].values;
    Values values;
    for (const Word word : module_[id].constant) values.push_back(constant(word));
    return values;
}

Code lower(const Module& module, const Wiring& wiring, DebugNames* names) {
    return Lowering(module, wiring, names).run();
}

}  // namespace rastrum::compiler
