#include "spirv/module.hpp"

#include <algorithm>

#include "text/limits.hpp"

namespace rastrum::compiler {
namespace {

/// Each leaf of a variable has its whole path for a name.
constexpr Limit name_limit{64'000'000, "bytes in the names of one variable's members"};

/// glslang appends "(" and the parameters' types to the name of a function.
std::string name_in(std::span<const Word> words) {
    const std::string_view text(reinterpret_cast<const char*>(words.data()));
    const std::string_view name = text.substr(0, text.find('('));
    return std::string(name == frag_data_stand_in ? "gl_FragData" : name);
}

Statement take_statement(std::span<const Word>& rest) {
    Statement statement{static_cast<spv::Op>(rest[0] & spv::OpCodeMask)};
    std::span<const Word> words = rest.subspan(1, (rest[0] >> spv::WordCountShift) - 1);
    rest = rest.subspan(words.size() + 1);

    bool has_id = false;
    bool has_type = false;
    spv::HasResultAndType(statement.op, &has_id, &has_type);
    if (has_type) statement.type = words[0];
    if (has_id) statement.id = words[has_type ? 1 : 0];
    statement.operands = words.subspan((has_type ? 1 : 0) + (has_id ? 1 : 0));
    return statement;
}

Type basic_type(GlslType basic, Id element = 0, Word length = 0) {
    return {.form = Type::Form::basic,
            .basic = basic,
            .element = element,
            .length = length,
            .size = static_cast<Word>(basic.components())};
}

}  // namespace

Module::Module(std::vector<Word> words, const Listing& listing) : words_(std::move(words)) {
    constexpr std::size_t id_bound = 3, header_size = 5;
    entries_.resize(words_[id_bound]);
    Function* function = nullptr;
    Id label = 0;
    Word line = 0;
    for (auto rest = std::span<const Word>(words_).subspan(header_size); !rest.empty();) {
        Statement statement = take_statement(rest);
        // Only some versions of glslang give a line to the return that ends every function.
        const bool is_implied =
            statement.op == spv::Op::OpReturn && !listing.lines_with_return.contains(line);
        if (!is_implied) statement.place = listing.place_of(line);
        if (statement.type != 0) entries_[statement.id].type = statement.type;

        if (statement.op == spv::Op::OpLine) {
            line = statement.operands[1];
        } else if (statement.op == spv::Op::OpFunction) {
            function = &functions[statement.id];
            function->result_type = statement.type;
        } else if (statement.op == spv::Op::OpFunctionEnd) {
            function = nullptr;
        } else if (function == nullptr) {
            declare(statement);
        } else if (statement.op == spv::Op::OpFunctionParameter) {
            function->parameters.push_back(statement);
        } else if (statement.op == spv::Op::OpLabel) {
            label = statement.id;
            if (function->first_label == 0) function->first_label = label;
        } else if (statement.op != spv::Op::OpNoLine) {
            note_uses(statement);
            entries_[label].block.push_back(statement);
        }
    }
}

void Module::declare(const Statement& statement) {
    const std::span<const Word> operands = statement.operands;
    switch (statement.op) {
        using enum spv::Op;
        case OpEntryPoint: main = operands[1]; break;
        case OpName: entries_[operands[0]].name = name_in(operands.subspan(1)); break;
        case OpMemberName:
            entries_[operands[0]].as_type.member_names.push_back(name_in(operands.subspan(2)));
            break;
        case OpDecorate: decorate(operands); break;
        case OpVariable:
            globals_by_id_[statement.id] = globals_by_name_[entries_[statement.id].name] =
                globals.size();
            globals.push_back({statement.id, statement.type,
                               static_cast<spv::StorageClass>(operands[0]),
                               operands.size() > 1 ? operands[1] : 0});
            break;
        default:
            if (statement.type != 0) return declare_constant(statement);
            if (statement.id != 0) declare_type(statement);
    }
}

void Module::declare_type(const Statement& statement) {
    using Kind = GlslType::Kind;
    const std::span<const Word> operands = statement.operands;
    Entry& entry = entries_[statement.id];
    Type& declared = entry.as_type;
    std::uint64_t size = 0;
    switch (statement.op) {
        using enum spv::Op;
        case OpTypeFloat: declared = basic_type({Kind::floating}); return;
        case OpTypeBool: declared = basic_type({Kind::boolean}); return;
        case OpTypeInt:
            declared = basic_type({operands[1] != 0 ? Kind::integer : Kind::unsigned_integer});
            return;
        case OpTypeImage: {
            const bool is_cube = static_cast<spv::Dim>(operands[1]) == spv::Dim::Cube;
            const Kind flat = operands[2] == 1 ? Kind::sampler_2d_shadow : Kind::sampler_2d;
            declared = basic_type({is_cube ? Kind::sampler_cube : flat});
            return;
        }
        case OpTypeSampledImage: declared = type(operands[0]); return;
        case OpTypeVector:
        case OpTypeMatrix: {
            GlslType basic = type(operands[0]).basic;
            (statement.op == OpTypeVector ? basic.rows : basic.columns) =
                static_cast<int>(operands[1]);
            declared = basic_type(basic, operands[0], operands[1]);
            return;
        }
        case OpTypePointer:
            entry.is_pointer_type = true;
            entry.type = operands[1];
            return;
        case OpTypeRuntimeArray: throw Fault{{}, "an array has no size"};
        case OpTypeArray:
            declared = {Type::Form::array, {}, operands[0], entries_[operands[1]].constant[0]};
            size = std::uint64_t{declared.length} * type(declared.element).size;
            declared.longest_path = type(declared.element).longest_path;
            break;
        case OpTypeStruct:
            declared.form = Type::Form::structure;
            declared.members.assign(operands.begin(), operands.end());
            declared.member_names.resize(operands.size());  // the result of modf has none
            for (std::size_t k = 0; k < operands.size(); ++k) {
                const Type& member = type(operands[k]);
                size += member.size;
                declared.longest_path = std::max(
                    declared.longest_path, declared.member_names[k].size() + member.longest_path);
            }
            break;
        default: return;
    }
    variable_limit.check(size);
    name_limit.check(size * declared.longest_path);
    declared.size = static_cast<Word>(size);
}

void Module::declare_constant(const Statement& statement) {
    std::vector<Word>& words = entries_[statement.id].constant;
    if (statement.op == spv::Op::OpConstantComposite) {
        for (const Id id : statement.operands) {
            words.insert(words.end(), entries_[id].constant.begin(), entries_[id].constant.end());
        }
    } else if (statement.op == spv::Op::OpConstant) {
        words = {statement.operands[0]};
    } else {  // true, false, null or undefined
        words.assign(type(statement.type).size,
                     statement.op == spv::Op::OpConstantTrue ? true_word : 0);
    }
}

void Module::decorate(std::span<const Word> operands) {
    Entry& entry = entries_[operands[0]];
    const auto decoration = static_cast<spv::Decoration>(operands[1]);
    if (decoration == spv::Decoration::Location) entry.location = static_cast<int>(operands[2]);
    entry.flat |= decoration == spv::Decoration::Flat;
    entry.invariant |= decoration == spv::Decoration::Invariant;
}

void Module::note_uses(const Statement& statement) {
    using enum spv::Op;
    // The test of a do-while loop leads back to a block that has been read.
    if (statement.op == OpBranchConditional && entries_[statement.operands[1]].block.empty()) {
        entries_[statement.operands[2]].ends_tested_loop = true;
    }
    discards |= statement.op == OpKill;
    std::span<const Word> pointers;
    if (statement.op == OpLoad || statement.op == OpStore || statement.op == OpAccessChain) {
        pointers = statement.operands.first(1);
    }
    if (statement.op == OpFunctionCall) pointers = statement.operands;
    if (statement.op == OpExtInst) pointers = statement.operands.subspan(2);
    for (const Id id : pointers) {
        const auto found = globals_by_id_.find(id);
        if (found != globals_by_id_.end()) globals[found->second].used = true;
    }
}

const Type& Module::type(Id id) const {
    return entries_[entries_[id].is_pointer_type ? entries_[id].type : id].as_type;
}

const Global* Module::find_global(std::string_view name) const {
    const auto found = globals_by_name_.find(name);
    return found == globals_by_name_.end() ? nullptr : &globals[found->second];
}

std::string Module::struct_names(Id type_id) const {
    if (entries_[type_id].is_pointer_type) type_id = entries_[type_id].type;
    const Type& whole = type(type_id);
    if (whole.form == Type::Form::array) return struct_names(whole.element);
    std::string names = entries_[type_id].name + ";";
    for (const Id member : whole.members) names += struct_names(member);
    return names;
}

std::pair<Word, Id> Module::part(Id type_id, Word index) const {
    const Type& whole = type(type_id);
    if (whole.form != Type::Form::structure) {
        return {std::min(index, whole.length - 1) * type(whole.element).size, whole.element};
    }
    Word offset = 0;
    for (Word k = 0; k < index; ++k) offset += type(whole.members[k]).size;
    return {offset, whole.members[index]};
}

std::vector<Leaf> Module::leaves(const std::string& name, Id type_id) const {
    std::vector<Leaf> found;
    append_leaves(name, type_id, 0, found);
    return found;
}

void Module::append_leaves(const std::string& name, Id type_id, Word offset,
                           std::vector<Leaf>& found) const {
    const Type& whole = type(type_id);
    if (whole.form == Type::Form::basic) {
        found.push_back({{name, whole.basic}, offset});
    } else if (whole.form == Type::Form::structure) {
        for (std::size_t k = 0; k < whole.members.size(); ++k) {
            append_leaves(name + "." + whole.member_names[k], whole.members[k], offset, found);
            offset += type(whole.members[k]).size;
        }
    } else if (const Type& element = type(whole.element); element.form == Type::Form::basic) {
        found.push_back({{name, element.basic, static_cast<int>(whole.length)}, offset});
    } else {
        for (Word k = 0; k < whole.length; ++k) {
            append_leaves(name + "[" + std::to_string(k) + "]", whole.element,
                          offset + k * element.size, found);
        }
    }
}

}  // namespace rastrum::compiler
