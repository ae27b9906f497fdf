#include <algorithm>

#include "engines/machine_code.hpp"
#include "rastrum/error.hpp"
#include "x86/instructions.hpp"

// The function as a whole, its jumps and calls, and the memory that it runs from.
namespace rastrum::compiler {
namespace {

/// The generated code keeps to one calling convention, System V's, on Windows too.
[[gnu::sysv_abi]] void interpret_from_code(const Run<IntLanes>& run, const Step& step) noexcept {
    interpret_step(run, step);
}

class Generator {
public:
    Generator(asmjit::CodeHolder& holder, const Schedule& schedule, const detail::ShaderInfo& info,
              Engine engine)
        : as_(&holder),
          schedule_(schedule),
          memory_(as_, schedule, info, engine),
          registers_(as_, schedule, memory_),
          instructions_(as_, schedule, memory_, registers_),
          next_calls_(schedule.code.size() + 1, no_value) {
        for (Value at = schedule.code.size(); at-- > 0;) {
            next_calls_[at] = instructions_.is_call(at) ? at : next_calls_[at + 1];
        }
    }

    /// A function of the first five pointers in `base`, and of how many times to run. That is kept
    /// on the stack, where it also makes up the alignment for calls.
    void run() {
        const std::array<x86::Gp, 7> kept{base::run,      base::cells,     base::in, base::out,
                                          base::uniforms, base::constants, x86::r9};
        const std::array given{x86::rdi, x86::rsi, x86::rdx, x86::rcx, x86::r8};
        as_.endbr64();
        for (const x86::Gp& each : kept) as_.push(each);
        for (std::size_t k = 0; k < given.size(); ++k) as_.mov(kept[k], given[k]);
        memory_.point_at_constants();
        const asmjit::Label again = as_.new_label();
        as_.bind(again);
        for (Value at = 0; at < schedule_.code.size(); ++at) translate(at);
        memory_.point_at_next_groups();
        as_.dec(x86::dword_ptr(x86::rsp));
        as_.jnz(again);
        std::for_each(kept.rbegin(), kept.rend(), [&](const x86::Gp& each) { as_.pop(each); });
        as_.vzeroupper();
        as_.ret();

        for (const Detour& detour : detours_) {
            as_.bind(detour.start);
            registers_.resume(detour.state);
            jump(detour.target);
        }
        memory_.emit_constants();
    }

private:
    /// A place where ways meet. The first way that leads there decides what the registers hold.
    struct Meeting {
        asmjit::Label label;
        Value position;
        std::optional<Registers::State> state{};
    };
    struct Construct {
        Word label;
        Meeting after;
        std::optional<Meeting> start{};  ///< of a loop
    };
    /// An exit that must first move words about, which it does out of the way.
    struct Detour {
        asmjit::Label start;
        Registers::State state;
        Meeting target;
    };

    void translate(Value at) {
        registers_.advance(at);
        switch (schedule_.code[at].op) {
            case Op::begin_block: return begin_block(at);
            case Op::begin_loop: return begin_loop(at);
            case Op::end: return end();
            case Op::exit_if_none: return exit_if_none(at);
            default: return next_calls_[at] == at ? call_interpreter(at) : instructions_.write(at);
        }
    }

    /// Over a short block the registers keep their words; a long one needs them for itself.
    void begin_block(Value at) {
        constexpr Value longest_short_block = 100;
        const Step& step = schedule_.steps[at];
        open_.push_back({step.number, {as_.new_label(), step.end + 1}});
        if (step.end - at <= longest_short_block && next_calls_[at] > step.end) return;
        registers_.save_needed_from(step.end + 1);
        open_.back().after.state.emplace();
    }

    void begin_loop(Value at) {
        const Step& step = schedule_.steps[at];
        registers_.enter_loop(at, next_calls_[at] < step.end);
        instructions_.forget_masks();
        const Meeting start{as_.new_label(), step.end, registers_.state_for(step.end)};
        open_.push_back({step.number, {as_.new_label(), step.end + 1}, start});
        as_.bind(start.label);
    }

    void end() {
        const auto& [label, after, start] = open_.back();
        if (start) {
            jump(*start);
            registers_.leave_loop();
            if (after.state) registers_.resume(*after.state);
        } else if (after.state) {
            registers_.conform_to(*after.state, after.position);
        }
        as_.bind(after.label);
        open_.pop_back();
    }

    void jump(const Meeting& target) {
        if (target.state) registers_.conform_to(*target.state, target.position);
        as_.jmp(target.label);
    }

    void exit_if_none(Value at) {
        const Instruction& each = schedule_.code[at];
        Meeting& target =
            std::find_if(open_.rbegin(), open_.rend(), [&](const Construct& construct) {
                return construct.label == each.number;
            })->after;
        instructions_.test(each.a);
        if (!target.state) target.state = registers_.state_for(target.position);
        if (registers_.conforms_to(*target.state, target.position)) {
            as_.jz(target.label);
        } else {
            detours_.push_back({as_.new_label(), registers_.state_for(target.position), target});
            as_.jz(detours_.back().start);
        }
    }

    void call_interpreter(Value at) {
        registers_.save_needed_from(at);
        // It looks for each operand in the home that the schedule gave it, and for every part.
        const Step& step = schedule_.steps[at];
        for (std::size_t k = 0; k < step.operands().size(); ++k) {
            if (step.operands()[k] == no_value) continue;
            const Value operand = schedule_.code[at].operands()[k];
            const Value variable = registers_.holder(operand);
            if (registers_.parts_of(variable) > 1 && !is_given(schedule_.code[operand].op)) {
                continue;
            }
            for (int part = 0; part < part_count; ++part) {
                registers_.begin_part(part);
                as_.vmovups(memory_.cell(step.operands()[k], part), registers_.load(variable));
            }
        }
        registers_.forget_all();
        instructions_.forget_masks();
#ifndef __AVX__
        as_.vzeroupper();  // or the library's own instructions would wait for the upper halves
#endif
        as_.mov(x86::rdi, base::run);
        as_.mov(x86::rsi, asmjit::Imm(&step));
        as_.mov(x86::rax, asmjit::Imm(&interpret_from_code));
        as_.call(x86::rax);
    }

    x86::Assembler as_;
    const Schedule& schedule_;
    Memory memory_;
    Registers registers_;
    InstructionWriter instructions_;
    std::vector<Value> next_calls_;  ///< from each step on
    std::vector<Construct> open_;
    std::vector<Detour> detours_;
};

/// Its pages are first writable, and then executable instead.
class X86Code final : public MachineCode {
public:
    ~X86Code() override {
        if (pages_ != nullptr) static_cast<void>(asmjit::VirtMem::release(pages_, size_));
    }

    bool place(asmjit::CodeHolder& holder) {
        namespace VirtMem = asmjit::VirtMem;
        constexpr asmjit::Error fine = asmjit::kErrorOk;
        size_ = holder.code_size();
        return VirtMem::alloc(&pages_, size_, VirtMem::MemoryFlags::kAccessRW) == fine &&
               holder.copy_flattened_data(pages_, size_) == fine &&
               VirtMem::protect(pages_, size_, VirtMem::MemoryFlags::kAccessRX) == fine;
    }

    // The undefined-behavior sanitizer would look for a signature in front of the function.
    __attribute__((no_sanitize("undefined"))) void run(const Run<IntLanes>& run,
                                                       int times) const override {
        using Function = void(__attribute__((sysv_abi))*)(
            const Run<IntLanes>*, IntLanes*, const glsl::Lanes*, glsl::Lanes*, const Word*, int);
        reinterpret_cast<Function>(pages_)(&run, run.cells, run.in, run.out, run.uniforms, times);
    }

private:
    void* pages_ = nullptr;
    std::size_t size_ = 0;
};

struct FirstError final : asmjit::ErrorHandler {
    std::string message;
    void handle_error(asmjit::Error /*code*/, const char* text,
                      asmjit::BaseEmitter* /*origin*/) override {
        if (message.empty()) message = text;
    }
};

}  // namespace

bool can_generate(Engine engine) {
    if (engine == Engine::avx2) return __builtin_cpu_supports("avx2") != 0;
    return __builtin_cpu_supports("avx512f") != 0 && __builtin_cpu_supports("avx512dq") != 0;
}

std::unique_ptr<MachineCode> generate(const Schedule& schedule, const detail::ShaderInfo& info,
                                      Engine engine) {
    asmjit::CodeHolder holder;
    FirstError error;
    holder.init(asmjit::Environment::host());
    holder.set_error_handler(&error);
    Generator(holder, schedule, info, engine).run();
    if (!error.message.empty()) throw Error("cannot generate machine code: " + error.message);

    auto code = std::make_unique<X86Code>();
    if (!code->place(holder)) return nullptr;
    return code;
}

}  // namespace rastrum::compiler
