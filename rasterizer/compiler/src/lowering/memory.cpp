#include <algorithm>

#include "lowering/arithmetic.hpp"
#include "lowering/lowering.hpp"

// Variables, and the statements that move words about.
namespace rastrum::compiler {

Lowering::Pointer Lowering::allocate(Word size) {
    const Pointer pointer{.first = code_.slot_count};
    code_.slot_count += size;
    const Value zero = constant(0);
    for (Word k = 0; k < size; ++k) emit({Op::store, pointer.first + k, zero});
    return pointer;
}

Lowering::Pointer Lowering::declare_variable(Id id, Id type) {
    const Pointer pointer = allocate(module_.type(type).size);
    name_variable(id, type, pointer);
    return pointer;
}

void Lowering::name_variable(Id id, Id type, const Pointer& pointer) {
    const std::string& name = module_[id].name;
    const bool is_temporary = name.empty() || name == "param" || name == "indexable";
    if (names_ == nullptr || is_temporary || pointer.is_uniform) return;
    std::vector<NamedVariable>& all = names_->variables;
    for (const Leaf& leaf : module_.leaves(name, type)) {
        const NamedVariable variable{leaf, frame_.call, pointer.first + leaf.offset};
        const auto is_before = [&](const NamedVariable& each) {
            return each.slot <= variable.slot;
        };
        all.insert(std::partition_point(all.begin(), all.end(), is_before), variable);
    }
}

Lowering::Pointer Lowering::access(Id base, std::span<const Id> indices) {
    Pointer pointer = known_[base].pointer;
    Id type = module_[base].type;
    for (const Id index : indices) {
        const Type& whole = module_.type(type);
        const std::vector<Word>& fixed = module_[index].constant;
        const auto [offset, part] = module_.part(type, fixed.empty() ? 0 : fixed[0]);
        pointer.first += offset;
        type = part;
        if (!fixed.empty()) continue;

        const Word stride = module_.type(part).size;
        const Value element =
            clamp_index({values_of(index), module_.type_of(index).basic}, whole.length);
        const Value words = emit({Op::multiply_int, 0, element, constant(stride)});
        pointer.index =
            pointer.index == no_value ? words : emit({Op::add_int, 0, pointer.index, words});
        pointer.extent += (whole.length - 1) * stride;
    }
    return pointer;
}

Values Lowering::load(const Pointer& pointer, Id type) {
    const bool indexed = pointer.index != no_value;
    const Op op = pointer.is_uniform ? (indexed ? Op::uniform_at : Op::uniform)
                                     : (indexed ? Op::load_at : Op::load);
    Values values;
    for (Word k = 0; k < module_.type(type).size; ++k) {
        values.push_back(emit({op, pointer.first + k, pointer.index, no_value, no_value,
                               indexed ? pointer.extent : 0}));
    }
    if (!pointer.is_uniform) return values;

    for (const Leaf& leaf : module_.leaves("", type)) {
        if (leaf.type.kind != GlslType::Kind::boolean) continue;
        for (Value& value : std::span(values).subspan(leaf.offset, leaf.components())) {
            const Value is_zero = emit({Op::equal_int, 0, value, constant(0)});
            value = emit({Op::bit_xor, 0, is_zero, constant(true_word)});
        }
    }
    return values;
}

void Lowering::store(const Pointer& pointer, const Values& values) {
    for (Word k = 0; k < values.size(); ++k) {
        const Word slot = pointer.first + k;
        emit(pointer.index == no_value ? Instruction{Op::store, slot, values[k]}
                                       : Instruction{Op::store_at, slot, pointer.index, values[k],
                                                     no_value, pointer.extent});
        if (names_ != nullptr) emit({Op::written, slot, pointer.index});
    }
}

void Lowering::lower_statement(const Statement& statement) {
    using enum spv::Op;
    const std::span<const Word> operands = statement.operands;
    Known& result = known_[statement.id];
    if (statement.op == OpVariable) {
        result.pointer = declare_variable(statement.id, statement.type);
        if (operands.size() > 1) store(result.pointer, values_of(operands[1]));
        return;
    }

    mark_line(statement.place);
    switch (statement.op) {
        case OpAccessChain: result.pointer = access(operands[0], operands.subspan(1)); break;
        case OpLoad: result.pointer = known_[operands[0]].pointer; [[fallthrough]];
        case OpPhi: result.values = load(result.pointer, statement.type); break;
        case OpStore: store(known_[operands[0]].pointer, values_of(operands[1])); break;
        case OpImage:
        case OpCopyObject: result = {values_of(operands[0]), known_[operands[0]].pointer}; break;
        case OpFunctionCall: inline_call(operands[0], operands.subspan(1), statement.id); break;
        case OpUndef: result.values.assign(module_.type(statement.type).size, constant(0)); break;

        case OpCompositeConstruct:
        case OpCompositeExtract:
        case OpCompositeInsert:
        case OpVectorShuffle: result.values = rearrange(statement); break;

        case OpDPdx: result.values = derivative(Call::Kind::dfdx, values_of(operands[0])); break;
        case OpDPdy: result.values = derivative(Call::Kind::dfdy, values_of(operands[0])); break;
        case OpFwidth:
            result.values = derivative(Call::Kind::fwidth, values_of(operands[0]));
            break;
        default:
            const bool on_image =
                statement.op >= OpImageSampleImplicitLod && statement.op <= OpImageQuerySize;
            result.values = on_image ? look_up(statement) : calculate(statement);
    }
}

Values Lowering::calculate(const Statement& statement) {
    const bool is_builtin = statement.op == spv::Op::OpExtInst;
    const std::span<const Id> ids = statement.operands.subspan(is_builtin ? 2 : 0);
    std::vector<Typed> operands;
    for (const Id id : ids) operands.push_back({values_of(id), module_.type_of(id).basic});
    if (!is_builtin) return operate(statement.op, operands, statement.place);

    const auto builtin = static_cast<GLSLstd450>(statement.operands[1]);
    if (builtin == GLSLstd450Modf) {
        operands.pop_back();
        store(known_[ids[1]].pointer, apply_builtin(GLSLstd450Trunc, operands, statement.place));
    }
    return apply_builtin(builtin, operands, statement.place);
}

Values Lowering::rearrange(const Statement& statement) {
    using enum spv::Op;
    const std::span<const Word> operands = statement.operands;
    const auto joined = [&](std::span<const Id> ids) {
        Values all;
        for (const Id id : ids) {
            const Values more = values_of(id);
            all.insert(all.end(), more.begin(), more.end());
        }
        return all;
    };
    if (statement.op == OpCompositeConstruct) return joined(operands);
    if (statement.op == OpVectorShuffle) {
        const Values both = joined(operands.first(2));
        Values picked;
        for (const Word index : operands.subspan(2)) picked.push_back(both.at(index));
        return picked;
    }

    const std::size_t whole_at = statement.op == OpCompositeInsert ? 1 : 0;
    Values whole = values_of(operands[whole_at]);
    auto first = whole.begin();
    Id type = module_[operands[whole_at]].type;
    for (const Word index : operands.subspan(whole_at + 1)) {
        const auto [offset, part] = module_.part(type, index);
        first += offset;
        type = part;
    }
    if (statement.op == OpCompositeExtract) return {first, first + module_.type(type).size};
    std::ranges::copy(values_of(operands[0]), first);
    return whole;
}

}  // namespace rastrum::compiler
