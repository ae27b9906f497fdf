#pragma once

#include <array>
#include <concepts>
#include <cstdint>
#include <string>
#include <vector>

// The small form that every pass reads and writes: a list of instructions on 32-bit words, with
// vectors taken apart and calls inlined. A truth value is all ones or all zeros.
//
// An instruction's result is named by its index. It is visible from there to the end of the
// innermost branch, block or loop; what must outlive that, or change, is kept in a numbered slot.
namespace rastrum::compiler {

using Word = std::uint32_t;
using Value = std::uint32_t;

inline constexpr Value no_value = ~Value{0};
inline constexpr Word true_word = ~Word{0};

enum class Op : std::uint8_t {
    // Functions of their operands alone, defined for any bits: see engines/operations.hpp.
    add,
    subtract,
    multiply,
    divide,
    lesser,
    greater,
    square_root,
    round_down,
    less,
    less_equal,
    equal,
    add_int,
    subtract_int,
    multiply_int,
    multiply_high,  ///< the upper word of the product of two uints
    lesser_int,
    greater_int,
    less_int,
    equal_int,
    shift_left,
    shift_right,
    truncate,
    round_to_int,
    to_float,
    bit_and,
    bit_or,
    bit_xor,
    select,
    // The same, but long: machine code has their rules written out, or calls them.
    divide_int,
    divide_uint,
    remainder_int,
    remainder_uint,
    sin,
    cos,
    tan,
    asin,
    acos,
    atan,
    atan2,
    sinh,
    cosh,
    tanh,
    asinh,
    acosh,
    atanh,
    exp,
    log,
    exp2,
    log2,
    pow,
    pack_snorm,
    pack_unorm,
    pack_half,
    unpack_snorm,  ///< these give the low half
    unpack_unorm,
    unpack_half,

    constant,    ///< the word `number`
    input,       ///< word `number` of the shader's input array
    uniform,     ///< word `number` of the draw's uniforms
    uniform_at,  ///< word `number` + a, where a < `extent`

    // Only in code that is to become machine code.
    pattern,  ///< Code::patterns[`number`], in each quad of lanes
    permute,  ///< a, from the lane of the quad that the low two bits of b name

    running,   ///< whether the lane holds a vertex or fragment at all
    load,      ///< slot `number`
    load_at,   ///< slot `number` + a, where a < `extent`
    store,     ///< a into slot `number`
    store_at,  ///< b into slot `number` + a, where a < `extent`
    output,    ///< a into word `number` of the shader's output array
    tabulate,  ///< a into word `number` of the draw's uniforms; only until hoist_uniform_work

    argument,  ///< a is argument `number` of the next call; b is the argument before it
    call,      ///< Code::calls[`number`]; a is its last argument, and b the lanes in it, if not all
    result,    ///< result `number` of the call a

    begin_if,  ///< a
    begin_else,
    begin_block,  ///< with the label `number`
    begin_loop,   ///< the same; repeats until an exit, with at most `extent` starts, if not 0
    end,
    exit,          ///< if a, leaves the block or loop with the label `number`
    exit_if_none,  ///< the same, if a holds in no lane; only after mask_divergence
    discard,       ///< only until end_discarded_fragments has run

    // For a debugger, and only in code that is not optimized.
    line,            ///< line `number` of file `extent` starts
    written,         ///< slot `number`, plus a if there is one, has been assigned to
    enter_function,  ///< `number` in the list of inlined calls
    leave_function,

    nothing
};

constexpr bool is_arithmetic(Op op) { return op < Op::constant; }
constexpr bool is_long(Op op) { return is_arithmetic(op) && op >= Op::divide_int; }
constexpr bool is_indexed(Op op) {
    return op == Op::uniform_at || op == Op::load_at || op == Op::store_at;
}
/// Such a word is in memory before the shader starts, and stays there.
constexpr bool is_given(Op op) {
    return op == Op::constant || op == Op::input || op == Op::uniform || op == Op::pattern;
}
constexpr bool is_pure(Op op) { return op < Op::running; }
constexpr bool is_control(Op op) { return op >= Op::begin_if && op <= Op::exit_if_none; }
constexpr bool begins_construct(Op op) {
    return op == Op::begin_if || op == Op::begin_block || op == Op::begin_loop;
}
constexpr bool gives_word(Op op) { return op <= Op::load_at || op == Op::result; }

constexpr bool commutes(Op op) {
    using enum Op;
    return op == add || op == multiply || op == equal || op == add_int || op == multiply_int ||
           op == equal_int || op == bit_and || op == bit_or || op == bit_xor;
}

/// In short instructions, roughly.
constexpr Value cost_of(Op op) {
    if (is_long(op) || op == Op::call) return 40;
    return is_given(op) || op == Op::load || op >= Op::line ? 0 : 1;
}

/// The `extent` of the exit that stops a loop which has run away.
inline constexpr Word at_loop_limit = 1;

struct Instruction {
    Op op = Op::nothing;
    Word number = 0;
    Value a = no_value;
    Value b = no_value;
    Value c = no_value;
    Word extent = 0;

    [[nodiscard]] std::array<Value, 3> operands() const { return {a, b, c}; }

    /// How many slots it may touch, from slot `number` on.
    [[nodiscard]] Word slots_touched() const {
        if (op == Op::load || op == Op::store) return 1;
        return op == Op::load_at || op == Op::store_at ? extent : 0;
    }

    /// The same, with each operand looked up in `renamed`.
    [[nodiscard]] Instruction with_operands(const std::vector<Value>& renamed) const {
        Instruction copy = *this;
        for (Value* operand : {&copy.a, &copy.b, &copy.c}) {
            if (*operand != no_value) *operand = renamed[*operand];
        }
        return copy;
    }
    friend bool operator==(const Instruction&, const Instruction&) = default;
};

/// Whether its result depends on constants and uniforms alone, given which operands do.
template <std::predicate<Value> IsUniform>
bool keeps_uniform(const Instruction& each, const IsUniform& is_uniform) {
    const auto fits = [&](Value operand) { return operand == no_value || is_uniform(operand); };
    return each.op <= Op::uniform_at && each.op != Op::input && fits(each.a) && fits(each.b) &&
           fits(each.c);
}

/// What needs more than its own fragment's words: a texture, or the neighbors in the quad.
struct Call {
    enum class Kind : std::uint8_t {
        dfdx,
        dfdy,
        fwidth,
        look_up,
        look_up_biased,
        look_up_level,
        look_up_gradient,
        fetch,
        size,
        report_runaway  ///< that the loop limit was passed
    };
    Kind kind;
    int sampler = -1;  ///< in UniformValues::samplers
    std::array<int, 2> offset{};
    bool is_weightless = false;  ///< its results are only ever multiplied by 0

    /// Where the arguments of a lookup are. They are followed by a level, a bias or two gradients.
    static constexpr Word coordinates = 0, detail = 3, along_x = 3, along_y = 6, most_words = 9;

    [[nodiscard]] bool may_need_neighbors() const { return kind <= Kind::look_up_biased; }
};

struct Code {
    std::vector<Instruction> instructions;
    std::vector<Call> calls;
    std::vector<std::array<Word, 4>> patterns;
    Word slot_count = 0;

    [[nodiscard]] Value size() const { return static_cast<Value>(instructions.size()); }
    const Instruction& operator[](Value value) const { return instructions[value]; }
    Value append(const Instruction& instruction) {
        instructions.push_back(instruction);
        return size() - 1;
    }

    /// The same calls, patterns and slots, for a pass to fill anew.
    [[nodiscard]] Code without_instructions() const { return {{}, calls, patterns, slot_count}; }
};

/// For each `begin_` instruction, the `begin_else` or `end` that ends its part.
[[nodiscard]] std::vector<Value> part_ends(const Code& code);

/// For each instruction, the `begin_` instruction of the innermost part that holds it or that it
/// ends; no_value outside all.
[[nodiscard]] std::vector<Value> part_begins(const Code& code);

/// The result of an arithmetic instruction, by the engines' own rule.
[[nodiscard]] Word evaluate(Op op, Word a, Word b);

/// One instruction a line, to see what a pass has done.
[[nodiscard]] std::string to_text(const Code& code);

}  // namespace rastrum::compiler
