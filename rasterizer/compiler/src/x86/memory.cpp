#include "x86/memory.hpp"

namespace rastrum::compiler {
namespace {

constexpr int cell_bytes = 64;
constexpr int half_cell_bytes = 32;
constexpr int word_bytes = sizeof(Word);

/// An offset takes one byte if it is within 128 operands on either side of the pointer.
constexpr int constants_before_pointer = 128 * word_bytes;

}  // namespace

Memory::Memory(x86::Assembler& assembler, const Schedule& schedule, const detail::ShaderInfo& info,
               Engine engine)
    : as_(assembler),
      schedule_(schedule),
      info_(info),
      wide_(engine == Engine::avx512),
      constants_label_(assembler.new_label()) {}

x86::Vec Memory::vector(int number) const {
    if (wide_) return x86::zmm(number);
    return x86::ymm(number);
}

x86::Mem Memory::element(const x86::Gp& array, Word size, Word index, int part) const {
    const int part_bytes = wide_ ? static_cast<int>(size) * cell_bytes : half_cell_bytes;
    return x86::ptr(array, static_cast<int>(index) * cell_bytes + part * part_bytes);
}

x86::Mem Memory::cell(Word index, int part) const {
    return element(base::cells, schedule_.cell_count, index, part);
}

x86::Mem Memory::output(Word index, int part) const {
    return element(base::out, info_.outputs, index, part);
}

Op Memory::origin_of(Value variable) const {
    return variable < schedule_.code.size() ? schedule_.code[variable].op : Op::store;
}

bool Memory::can_be_operand(Value variable) const {
    return origin_of(variable) != Op::pattern && (wide_ || origin_of(variable) != Op::uniform);
}

/// A uniform, and with AVX-512 a constant, is one word there, to be broadcast.
x86::Mem Memory::home(Value variable, int part) {
    const Value first_slot = schedule_.variables.of_slot(0);
    if (variable >= first_slot) return cell(frame::slots + variable - first_slot, part);
    const Step& step = schedule_.steps[variable];
    if (step.op == Op::input) return element(base::in, info_.inputs, step.number, part);
    if (step.op == Op::uniform) {
        return x86::dword_ptr(base::uniforms, static_cast<int>(step.number) * word_bytes);
    }
    if (!is_given(step.op)) return cell(step.home, part);

    const auto [entry, is_new] = constant_homes_.try_emplace(variable);
    if (is_new && step.op == Op::pattern) {
        const std::array<Word, 4>& words = schedule_.code.patterns[step.number];
        entry->second = constant({words.begin(), words.end()});
    } else if (is_new) {
        entry->second =
            constant(std::vector(wide_ ? 1 : half_cell_bytes / word_bytes, step.number));
    }
    return entry->second;
}

x86::Mem Memory::constant(const std::vector<Word>& words) {
    while (constants_.size() % words.size() != 0) constants_.push_back(0);
    const int offset = static_cast<int>(constants_.size()) * word_bytes - constants_before_pointer;
    constants_.insert(constants_.end(), words.begin(), words.end());
    return x86::ptr(base::constants, offset, static_cast<Word>(words.size()) * word_bytes);
}

x86::Mem Memory::operand(Value variable, int part) {
    const x86::Mem memory = home(variable, part);
    return memory.size() == word_bytes ? memory._1to16() : memory;
}

void Memory::load(const x86::Vec& target, Value variable, int part) {
    namespace Inst = x86::Inst;
    const x86::Mem memory = home(variable, part);
    asmjit::InstId id = memory.size() == word_bytes ? Inst::kIdVbroadcastss : Inst::kIdVmovups;
    if (origin_of(variable) == Op::pattern) {
        id = wide_ ? Inst::kIdVbroadcastf32x4 : Inst::kIdVbroadcastf128;
    }
    as_.emit(id, target, memory);
}

void Memory::point_at_next_groups() {
    const int groups = wide_ ? part_count : 1;
    as_.add(base::in, groups * info_.inputs * cell_bytes);
    as_.add(base::out, groups * info_.outputs * cell_bytes);
}

void Memory::point_at_constants() {
    as_.lea(base::constants, x86::ptr(constants_label_, constants_before_pointer));
}

void Memory::emit_constants() {
    as_.align(asmjit::AlignMode::kData, cell_bytes);
    as_.bind(constants_label_);
    as_.embed(constants_.data(), constants_.size() * word_bytes);
}

}  // namespace rastrum::compiler
