#include "form/divergence.hpp"
#include "form/passes.hpp"

namespace rastrum::compiler {
namespace {

constexpr Word most_selected_elements = 16;  // beyond which a gather costs less
constexpr Value selecting_budget = 100'000;  // instructions that may be added

/// How far apart the words are that an index can reach.
Word stride_of(const Code& code, Value index) {
    const Instruction& each = code[index];
    if (each.op != Op::multiply_int || code[each.b].op != Op::constant) return 1;
    return code[each.b].number;
}

Value write_selections(Code& code, const Instruction& access, Word stride) {
    Value result = no_value;
    for (Word offset = 0; offset < access.extent; offset += stride) {
        const Word place = access.number + offset;
        const Value is_it =
            code.append({Op::equal_int, 0, access.a, code.append({Op::constant, offset})});
        const Value element =
            code.append({access.op == Op::uniform_at ? Op::uniform : Op::load, place});
        if (access.op == Op::store_at) {
            code.append({Op::store, place, code.append({Op::select, 0, is_it, access.b, element})});
        } else {
            result = offset == 0 ? element : code.append({Op::select, 0, is_it, element, result});
        }
    }
    return result;
}

}  // namespace

Code select_elements(const Code& code) {
    const Divergence divergence(code);
    Code result = code.without_instructions();
    std::vector<Value> renamed(code.size(), no_value);
    for (Value at = 0; at < code.size(); ++at) {
        const Instruction& each = code[at];
        const bool varies = is_indexed(each.op) && divergence.value_varies[each.a] &&
                            result.size() < at + selecting_budget;
        const Word stride = varies ? stride_of(code, each.a) : 0;
        const bool selects = stride != 0 && (each.extent - 1) / stride < most_selected_elements;
        renamed[at] = selects ? write_selections(result, each.with_operands(renamed), stride)
                              : result.append(each.with_operands(renamed));
    }
    return result;
}

}  // namespace rastrum::compiler
