#include <algorithm>

#include "lowering/lowering.hpp"
#include "rastrum/limits.hpp"
#include "text/limits.hpp"

// SPIR-V has blocks and branches, but each branch names the block where its ways merge again. So
// the nesting is recovered by walking from a block until a given one, `stop`, is reached. A branch
// to the end of a construct further out (break, continue) becomes an exit, and so does return.
namespace rastrum::compiler {

void Lowering::inline_call(Id function, std::span<const Id> arguments, Id result) {
    const Function& callee = module_.functions.at(function);
    const Frame caller = frame_;
    frame_.result = allocate(module_.type(callee.result_type).size);
    if (names_ != nullptr) {
        frame_.call = static_cast<int>(names_->calls.size());
        names_->calls.push_back({module_[function].name, caller.call});
    }

    for (std::size_t k = 0; k < arguments.size(); ++k) {
        const Statement& parameter = callee.parameters[k];
        known_[parameter.id] = {values_of(arguments[k]), known_[arguments[k]].pointer};
        Known& passed = known_[parameter.id];
        // glslang passes a copy by pointer, but a const parameter by value.
        if (!module_[parameter.type].is_pointer_type) {
            passed.pointer = allocate(static_cast<Word>(passed.values.size()));
            store(passed.pointer, passed.values);
        }
        name_variable(parameter.id, parameter.type, passed.pointer);
    }

    if (names_ != nullptr) emit({Op::enter_function, static_cast<Word>(frame_.call)});
    frame_.construct = begin(Op::begin_block);
    walk(callee.first_label, 0);
    end();
    if (names_ != nullptr) emit({Op::leave_function});
    if (result != 0) known_[result].values = load(frame_.result, callee.result_type);
    frame_ = caller;
}

void Lowering::walk(Id label, Id stop) {
    while (label != 0) {
        const std::vector<Statement>& block = module_[label].block;
        const Statement& merge = block[block.size() < 2 ? 0 : block.size() - 2];
        if (merge.op == spv::Op::OpLoopMerge) {
            lower_loop(label, merge.operands[0], merge.operands[1]);
            label = merge.operands[0];
        } else {
            label = lower_block(label, stop);
        }
    }
}

/// This and the next two return the block to go on with, or 0.
Id Lowering::lower_block(Id label, Id stop) {
    const std::vector<Statement>& block = module_[label].block;
    Id merge = 0;
    for (const Statement& statement : std::span(block).first(block.size() - 1)) {
        if (statement.op == spv::Op::OpSelectionMerge) {
            merge = statement.operands[0];
        } else if (statement.op != spv::Op::OpLoopMerge) {
            lower_statement(statement);
        }
    }
    const Statement& last = block.back();
    if (merge == 0) return lower_terminator(label, last, stop);

    // glslang makes a phi only for && and ||. It becomes a slot that both ways write.
    if (const Statement& first = module_[merge].block[0]; first.op == spv::Op::OpPhi) {
        known_[first.id].pointer = allocate(module_.type(first.type).size);
    }
    if (last.op == spv::Op::OpSwitch) {
        lower_switch(last, merge);
    } else {
        lower_if(label, last, merge);
    }
    return merge;
}

Id Lowering::branch(Id from, Id to, Id stop) {
    if (const Statement& phi = module_[to].block[0]; phi.op == spv::Op::OpPhi) {
        for (std::size_t k = 0; k < phi.operands.size(); k += 2) {
            if (phi.operands[k + 1] == from) {
                store(known_[phi.id].pointer, values_of(phi.operands[k]));
            }
        }
    }
    if (to == stop) return 0;
    const Target* const target = find_target(to);
    if (target == nullptr) return to;
    emit({Op::exit, target->construct, constant(true_word)});
    return 0;
}

Id Lowering::lower_terminator(Id label, const Statement& last, Id stop) {
    switch (last.op) {
        using enum spv::Op;
        case OpBranch:
            if (last.operands[0] != stop && find_target(last.operands[0])) mark_line(last.place);
            return branch(label, last.operands[0], stop);
        case OpBranchConditional: {  // the test of a loop
            mark_line(last.place);
            const Value fails =
                emit({Op::bit_xor, 0, values_of(last.operands[0])[0], constant(true_word)});
            const Word loop = find_target(last.operands[2])->construct;
            emit({Op::exit, loop, fails});
            if (last.operands[1] != stop) count_iteration(loop);
            return branch(label, last.operands[1], stop);
        }
        case OpReturnValue:
            mark_line(last.place);
            store(frame_.result, values_of(last.operands[0]));
            [[fallthrough]];
        case OpReturn:
            mark_line(last.place);
            emit({Op::exit, frame_.construct, constant(true_word)});
            return 0;
        case OpKill:
            mark_line(last.place);
            emit({Op::store, discarded_slot_, constant(true_word)});
            emit({Op::discard, 0, constant(true_word)});
            return 0;
        default: return 0;  // unreachable
    }
}

void Lowering::lower_if(Id label, const Statement& last, Id merge) {
    mark_line(last.place);
    begin(Op::begin_if, values_of(last.operands[0])[0]);
    walk(branch(label, last.operands[1], merge), merge);
    emit({Op::begin_else});
    place_ = last.place;
    walk(branch(label, last.operands[2], merge), merge);
    end();
}

/// A case runs if it or an earlier one matches: those who took a break are gone by then.
void Lowering::lower_switch(const Statement& last, Id merge) {
    const Value selector = values_of(last.operands[0])[0];
    std::map<Id, Value> matches;  // glslang numbers the cases in the order of the text
    const auto add = [&](Id label, Value condition) {
        const auto [entry, is_new] = matches.try_emplace(label, condition);
        if (!is_new) entry->second = emit({Op::bit_or, 0, entry->second, condition});
    };
    Value any = constant(0);
    for (std::size_t k = 2; k < last.operands.size(); k += 2) {
        const Value equal = emit({Op::equal_int, 0, selector, constant(last.operands[k])});
        add(last.operands[k + 1], equal);
        any = emit({Op::bit_or, 0, any, equal});
    }
    add(last.operands[1], emit({Op::bit_xor, 0, any, constant(true_word)}));
    matches.erase(merge);

    targets_.push_back({merge, begin(Op::begin_block)});
    Value entered = constant(0);
    for (auto each = matches.begin(); each != matches.end(); ++each) {
        entered = emit({Op::bit_or, 0, entered, each->second});
        begin(Op::begin_if, entered);
        walk(each->first, std::next(each) == matches.end() ? 0 : std::next(each)->first);
        end();
    }
    end();
    targets_.pop_back();
}

void Lowering::lower_loop(Id header, Id merge, Id continuing) {
    const Word loop = begin(Op::begin_loop);
    place_ = {};
    if (!module_[merge].ends_tested_loop) count_iteration(loop);
    targets_.push_back({merge, loop});
    targets_.push_back({continuing, begin(Op::begin_block)});
    walk(lower_block(header, continuing), continuing);
    end();
    targets_.pop_back();
    walk(continuing, header);
    end();
    targets_.pop_back();
}

/// The rule of Flow::allow_iteration, as code that folds away where the count is known.
void Lowering::count_iteration(Word loop) {
    has_loops_ = true;
    const Value count = emit({Op::add_int, 0, emit({Op::load, iterations_slot_}), constant(1)});
    emit({Op::store, iterations_slot_, count});
    const Value passed = emit({Op::less_int, 0, constant(limits::loop_iterations), count});
    emit({.op = Op::exit, .number = loop, .a = passed, .extent = at_loop_limit});
}

Word Lowering::begin(Op op, Value condition) {
    call_depth_limit.check(++depth_, place_);
    emit({op, ++constructs_, condition});
    return constructs_;
}

void Lowering::end() {
    --depth_;
    emit({Op::end});
    if (names_ != nullptr) place_ = {};  // there is more than one way to get here
}

const Lowering::Target* Lowering::find_target(Id label) const {
    const auto found = std::find_if(targets_.rbegin(), targets_.rend(),
                                    [&](const Target& target) { return target.label == label; });
    return found == targets_.rend() ? nullptr : &*found;
}

}  // namespace rastrum::compiler
