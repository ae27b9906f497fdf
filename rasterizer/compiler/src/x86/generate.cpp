#include <algorithm>

#include "engines/machine_code.hpp"
#include "rastrum/error.hpp"
#include "x86/registers.hpp"

// Each short instruction of the small form becomes one or two of the processor's, which IEEE 754
// defines to the bit. For the long ones the code calls the interpreter.
namespace rastrum::compiler {
namespace {

using asmjit::InstId;
namespace Inst = x86::Inst;

/// Inst::kIdNone for an instruction that is not "result = a op b" on both processors.
InstId binary_instruction(Op op) {
    switch (op) {
        case Op::add: return Inst::kIdVaddps;
        case Op::subtract: return Inst::kIdVsubps;
        case Op::multiply: return Inst::kIdVmulps;
        case Op::divide: return Inst::kIdVdivps;
        case Op::lesser: return Inst::kIdVminps;
        case Op::greater: return Inst::kIdVmaxps;
        case Op::add_int: return Inst::kIdVpaddd;
        case Op::subtract_int: return Inst::kIdVpsubd;
        case Op::multiply_int: return Inst::kIdVpmulld;
        case Op::shift_left: return Inst::kIdVpsllvd;
        case Op::shift_right: return Inst::kIdVpsravd;
        case Op::bit_and: return Inst::kIdVandps;
        case Op::bit_or: return Inst::kIdVorps;
        case Op::bit_xor: return Inst::kIdVxorps;
        default: return Inst::kIdNone;
    }
}

class Generator {
public:
    Generator(asmjit::CodeHolder& holder, const Schedule& schedule, Engine engine)
        : as_(&holder),
          schedule_(schedule),
          registers_(as_, schedule, engine),
          wide_(engine == Engine::avx512) {}

    /// A function of the five pointers in `base`. Five pushes leave the stack aligned for calls.
    void run() {
        const std::array kept{base::run, base::cells, base::in, base::out, base::uniforms};
        const std::array given{x86::rdi, x86::rsi, x86::rdx, x86::rcx, x86::r8};
        as_.endbr64();
        for (std::size_t k = 0; k < kept.size(); ++k) {
            as_.push(kept[k]);
            as_.mov(kept[k], given[k]);
        }
        for (Value at = 0; at < schedule_.code.size(); ++at) {
            registers_.advance(at);
            translate(at);
        }
        std::for_each(kept.rbegin(), kept.rend(), [&](const x86::Gpq& each) { as_.pop(each); });
        as_.vzeroupper();
        as_.ret();
        registers_.emit_constants();
    }

private:
    struct Construct {
        Word label;
        asmjit::Label start;  ///< of a loop
        asmjit::Label after;
    };

    void translate(Value at) {
        constexpr int equal = 0, less = 1, less_equal = 2;  // the predicates of vcmpps
        constexpr int toward_minus_infinity = 9;
        const Instruction& each = schedule_.code[at];
        if (const InstId id = binary_instruction(each.op); id != Inst::kIdNone) {
            return binary(id, each.a, each.b);
        }
        switch (each.op) {
            case Op::square_root: return unary(Inst::kIdVsqrtps, each.a);
            case Op::truncate: return unary(Inst::kIdVcvttps2dq, each.a);
            case Op::to_float: return unary(Inst::kIdVcvtdq2ps, each.a);
            case Op::round_down:
                return unary(wide_ ? Inst::kIdVrndscaleps : Inst::kIdVroundps, each.a,
                             asmjit::Imm(toward_minus_infinity));
            case Op::equal: return compare(Inst::kIdVcmpps, each.a, each.b, asmjit::Imm(equal));
            case Op::less: return compare(Inst::kIdVcmpps, each.a, each.b, asmjit::Imm(less));
            case Op::less_equal:
                return compare(Inst::kIdVcmpps, each.a, each.b, asmjit::Imm(less_equal));
            case Op::equal_int: return compare(Inst::kIdVpcmpeqd, each.a, each.b);
            case Op::less_int: return compare(Inst::kIdVpcmpgtd, each.b, each.a);
            case Op::select: return select(each);

            case Op::constant:
            case Op::input:
            case Op::uniform: return;  // read where they are used
            case Op::uniform_at: return gather(each);
            case Op::load: return load(each.number);
            case Op::store: return store(base::cells, each);
            case Op::output: return store(base::out, each);

            case Op::begin_block:
            case Op::begin_loop: return begin(at);
            case Op::end: return end();
            case Op::exit_if_none: return exit_if_none(each);
            default: return call_interpreter(at);
        }
    }

    template <class Emit> void for_each_part(const Emit& emit) {
        for (int which = 0; which < registers_.parts(); ++which) emit(which);
    }

    void unary(InstId id, Value a, const asmjit::Operand& mode = {}) {
        const Registers::Source source = registers_.source(a);
        const int result = registers_.result();
        for_each_part([&](int k) {
            as_.emit(id, registers_.part(result, k), registers_.operand(source, k), mode);
        });
    }

    void binary(InstId id, Value a, Value b, const asmjit::Operand& mode = {}) {
        const int left = registers_.load(a);
        const Registers::Source right = registers_.source(b);
        const int result = registers_.result();
        for_each_part([&](int k) {
            as_.emit(id, registers_.part(result, k), registers_.part(left, k),
                     registers_.operand(right, k), mode);
        });
    }

    void compare(InstId id, Value a, Value b, const asmjit::Operand& predicate = {}) {
        if (!wide_) return binary(id, a, b, predicate);
        const int left = registers_.load(a);
        as_.emit(id, x86::k1, registers_.part(left, 0), registers_.operand(registers_.source(b), 0),
                 predicate);
        as_.vpmovm2d(registers_.part(registers_.result(), 0), x86::k1);
    }

    void select(const Instruction& each) {
        const int condition = registers_.load(each.a);
        const int no = registers_.load(each.c);
        const Registers::Source yes = registers_.source(each.b);
        if (!wide_) {
            const int result = registers_.result();
            return for_each_part([&](int k) {
                as_.emit(Inst::kIdVblendvps, registers_.part(result, k), registers_.part(no, k),
                         registers_.operand(yes, k), registers_.part(condition, k));
            });
        }
        // vpternlogd overwrites its first operand. This is the truth table of (no, condition, yes).
        constexpr int table = 0xB8;
        int result = no;
        if (registers_.dies_here(each.c)) {
            registers_.claim_for_result(no);
        } else {
            result = registers_.distinct_result();
            as_.vmovaps(registers_.part(result, 0), registers_.part(no, 0));
        }
        as_.emit(Inst::kIdVpternlogd, registers_.part(result, 0), registers_.part(condition, 0),
                 registers_.operand(yes, 0), asmjit::Imm(table));
    }

    void gather(const Instruction& each) {
        const int index = registers_.load(each.a);
        const int result = registers_.distinct_result();
        const int mask = wide_ ? 0 : registers_.scratch();
        for_each_part([&](int k) {
            const x86::Mem words = x86::ptr(base::uniforms, registers_.part(index, k), 2,
                                            static_cast<int>(each.number * sizeof(Word)));
            const x86::Vec target = registers_.part(result, k);
            as_.vxorps(target, target, target);
            if (wide_) {
                as_.kxnorw(x86::k1, x86::k0, x86::k0);
                as_.k(x86::k1).vgatherdps(target, words);
            } else {
                const x86::Vec all = registers_.part(mask, k);
                as_.vpcmpeqd(all, all, all);
                as_.vgatherdps(target, words, all);
            }
        });
    }

    void load(Word cell) {
        const int result = registers_.result();
        for_each_part([&](int k) {
            as_.vmovups(registers_.part(result, k), registers_.cell(base::cells, cell, k));
        });
    }

    void store(const x86::Gpq& array, const Instruction& each) {
        const int stored = registers_.load(each.a);
        for_each_part([&](int k) {
            as_.vmovups(registers_.cell(array, each.number, k), registers_.part(stored, k));
        });
    }

    /// Wherever ways meet, every value that is still needed is in its home.
    void begin(Value at) {
        const Step& step = schedule_.steps[at];
        const bool loops = step.op == Op::begin_loop;
        registers_.save_needed_after(loops ? at : step.end);
        open_.push_back({step.number, loops ? as_.newLabel() : asmjit::Label(), as_.newLabel()});
        if (!loops) return;
        registers_.forget_all();
        as_.bind(open_.back().start);
    }

    void end() {
        if (open_.back().start.isValid()) as_.jmp(open_.back().start);
        as_.bind(open_.back().after);
        open_.pop_back();
        registers_.forget_all();
    }

    void exit_if_none(const Instruction& each) {
        const int lanes = registers_.load(each.a);
        if (wide_) {
            as_.vpmovd2m(x86::k1, registers_.part(lanes, 0));
            as_.kortestw(x86::k1, x86::k1);
        } else {
            const x86::Vec either = registers_.part(registers_.scratch(), 0);
            as_.vorps(either, registers_.part(lanes, 0), registers_.part(lanes, 1));
            as_.vtestps(either, either);
        }
        as_.jz(std::find_if(open_.rbegin(), open_.rend(), [&](const Construct& construct) {
                   return construct.label == each.number;
               })->after);
    }

    void call_interpreter(Value at) {
        for (const Value operand : schedule_.code[at].operands()) {
            if (operand != no_value) registers_.put_in_home(operand);
        }
        registers_.save_needed_after(at);
        registers_.forget_all();
#ifndef __AVX__
        as_.vzeroupper();  // or the library's own instructions would wait for the upper halves
#endif
        as_.mov(x86::rdi, base::run);
        as_.mov(x86::rsi, asmjit::Imm(&schedule_.steps[at]));
        as_.mov(x86::rax, asmjit::Imm(&interpret_step));
        as_.call(x86::rax);
    }

    x86::Assembler as_;
    const Schedule& schedule_;
    Registers registers_;
    bool wide_;
    std::vector<Construct> open_;
};

/// Never destroyed, so that a program may outlive the other statics.
asmjit::JitRuntime& executable_memory() {
    static auto* const runtime = new asmjit::JitRuntime;
    return *runtime;
}

class X86Code final : public MachineCode {
public:
    using Function = void (*)(const Run<IntLanes>*, IntLanes*, const glsl::Lanes*, glsl::Lanes*,
                              const Word*);
    explicit X86Code(Function function) : function_(function) {}
    ~X86Code() override { executable_memory().release(function_); }

    // The undefined-behavior sanitizer would look for a signature in front of the function.
    __attribute__((no_sanitize("undefined"))) void run(const Run<IntLanes>& run) const override {
        function_(&run, run.cells, run.in, run.out, run.uniforms);
    }

private:
    Function function_;
};

struct FirstError final : asmjit::ErrorHandler {
    std::string message;
    void handleError(asmjit::Error /*code*/, const char* text,
                     asmjit::BaseEmitter* /*origin*/) override {
        if (message.empty()) message = text;
    }
};

}  // namespace

bool can_generate(Engine engine) {
    if (engine == Engine::avx2) return __builtin_cpu_supports("avx2") != 0;
    return __builtin_cpu_supports("avx512f") != 0 && __builtin_cpu_supports("avx512dq") != 0;
}

std::unique_ptr<MachineCode> generate(const Schedule& schedule, Engine engine) {
    asmjit::CodeHolder holder;
    FirstError error;
    holder.init(executable_memory().environment());
    holder.setErrorHandler(&error);
    Generator(holder, schedule, engine).run();
    if (!error.message.empty()) throw Error("cannot generate machine code: " + error.message);

    X86Code::Function function = nullptr;
    if (executable_memory().add(&function, &holder) != asmjit::kErrorOk) return nullptr;
    return std::make_unique<X86Code>(function);
}

}  // namespace rastrum::compiler
