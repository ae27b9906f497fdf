#include "form/form.hpp"

#include <string_view>

namespace rastrum::compiler {
namespace {

constexpr std::string_view name_of(Op op) {
    std::string_view names =
        "add subtract multiply divide lesser greater square_root round_down less less_equal equal "
        "add_int subtract_int multiply_int multiply_high lesser_int greater_int less_int "
        "equal_int shift_left shift_right truncate round_to_int to_float bit_and bit_or bit_xor "
        "select divide_int divide_uint remainder_int remainder_uint sin cos tan asin acos atan "
        "atan2 sinh cosh tanh asinh acosh atanh exp log exp2 log2 pow pack_snorm pack_unorm "
        "pack_half unpack_snorm unpack_unorm unpack_half constant input uniform uniform_at "
        "pattern permute running load load_at store store_at output tabulate argument call result "
        "if else block loop end exit exit_if_none discard line written enter_function "
        "leave_function nothing";
    for (int k = 0; k < static_cast<int>(op); ++k) names.remove_prefix(names.find(' ') + 1);
    return names.substr(0, names.find(' '));
}
static_assert(name_of(Op::nothing) == "nothing" && name_of(Op::select) == "select");

}  // namespace

std::vector<Value> part_ends(const Code& code) {
    std::vector<Value> ends(code.size(), no_value);
    std::vector<Value> open;
    for (Value at = 0; at < code.size(); ++at) {
        const Op op = code[at].op;
        if (op == Op::end || op == Op::begin_else) {
            ends[open.back()] = at;
            open.pop_back();
        }
        if (begins_construct(op) || op == Op::begin_else) open.push_back(at);
    }
    return ends;
}

std::vector<Value> part_begins(const Code& code) {
    std::vector<Value> begins(code.size());
    std::vector<Value> open{no_value};
    for (Value at = 0; at < code.size(); ++at) {
        const Op op = code[at].op;
        begins[at] = open.back();
        if (op == Op::end || op == Op::begin_else) open.pop_back();
        if (begins_construct(op) || op == Op::begin_else) open.push_back(at);
    }
    return begins;
}

std::string to_text(const Code& code) {
    std::string text;
    std::size_t depth = 0;
    for (Value at = 0; at < code.size(); ++at) {
        const Instruction& each = code[at];
        if (each.op == Op::end || each.op == Op::begin_else) --depth;
        text.append(2 * depth, ' ');
        if (gives_word(each.op)) text += "%" + std::to_string(at) + " = ";
        text += name_of(each.op);
        if (!is_arithmetic(each.op)) text += " " + std::to_string(each.number);
        for (const Value operand : each.operands()) {
            if (operand != no_value) text += " %" + std::to_string(operand);
        }
        text += '\n';
        if (begins_construct(each.op) || each.op == Op::begin_else) ++depth;
    }
    return text;
}

}  // namespace rastrum::compiler
