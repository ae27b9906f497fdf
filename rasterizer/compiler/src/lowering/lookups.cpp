#include <algorithm>
#include <utility>

#include "lowering/lowering.hpp"

// Lookups and derivatives stay calls, to the functions that functors use.
namespace rastrum::compiler {

/// An argument that is no_value is left out.
Values Lowering::call(const Call& what, const Values& arguments, Word result_count) {
    Value last = no_value;
    for (Word k = 0; k < arguments.size(); ++k) {
        if (arguments[k] != no_value) last = emit({Op::argument, k, arguments[k], last});
    }
    const Value made = emit({Op::call, static_cast<Word>(code_.calls.size()), last});
    code_.calls.push_back(what);
    Values results;
    for (Word k = 0; k < result_count; ++k) results.push_back(emit({Op::result, k, made}));
    return results;
}

Values Lowering::derivative(Call::Kind kind, const Values& values) {
    Values results;
    for (const Value value : values) results.push_back(call({kind}, {value}, 1)[0]);
    return results;
}

Values Lowering::look_up(const Statement& statement) {
    using enum spv::Op;
    using Mask = spv::ImageOperandsMask;
    std::span<const Word> rest = statement.operands;
    const auto take = [&] { return std::exchange(rest, rest.subspan(1))[0]; };
    Values arguments(Call::most_words, no_value);
    const auto put = [&](Word first, const Values& values) {
        std::copy(values.begin(), values.end(), arguments.begin() + first);
    };

    const Id sampler = take();
    Values coordinates = values_of(take());
    const bool projects = statement.op >= OpImageSampleProjImplicitLod &&
                          statement.op <= OpImageSampleProjDrefExplicitLod;
    // glslang has moved the divisor to just after s and t.
    const Value divisor = projects ? coordinates[2] : no_value;
    if (module_.type_of(sampler).basic.kind != GlslType::Kind::sampler_cube) {
        coordinates.resize(std::min<std::size_t>(coordinates.size(), 2));
    }
    if (module_.type_of(sampler).basic.kind == GlslType::Kind::sampler_2d_shadow &&
        statement.op != OpImageQuerySizeLod) {
        coordinates.push_back(values_of(take())[0]);
    }
    for (Value& value : coordinates) {
        value = projects ? emit({Op::divide, 0, value, divisor}) : value;
    }
    put(Call::coordinates, coordinates);

    Call what{Call::Kind::look_up};
    const Word mask = rest.empty() ? 0 : take();
    const auto has = [&](Mask flag) { return (mask & static_cast<Word>(flag)) != 0; };
    if (has(Mask::Bias) || has(Mask::Lod)) {
        what.kind = has(Mask::Bias) ? Call::Kind::look_up_biased : Call::Kind::look_up_level;
        put(Call::detail, values_of(take()));
    }
    if (has(Mask::Grad)) {
        what.kind = Call::Kind::look_up_gradient;
        put(Call::along_x, values_of(take()));
        put(Call::along_y, values_of(take()));
    }
    if (has(Mask::Offset)) throw Fault{statement.place, "a lookup's offset must be a constant"};
    if (has(Mask::ConstOffset)) {
        const std::vector<Word>& offset = module_[take()].constant;
        what.offset = {static_cast<int>(offset[0]), static_cast<int>(offset[1])};
    }
    if (statement.op == OpImageFetch) what.kind = Call::Kind::fetch;
    if (statement.op == OpImageQuerySizeLod) what.kind = Call::Kind::size;
    return call_with_sampler(what, sampler, arguments, module_.type(statement.type).size);
}

/// With an index that is not a constant, each sampler that it may choose gets a branch.
Values Lowering::call_with_sampler(Call what, Id sampler, const Values& arguments,
                                   Word result_count) {
    const Pointer pointer = known_[sampler].pointer;
    if (!pointer.is_uniform) throw Fault{place_, "a sampler must be a uniform or a parameter"};
    if (pointer.index == no_value) {
        what.sampler = wiring_.samplers.at(pointer.first).sampler;
        return call(what, arguments, result_count);
    }

    const Pointer results = allocate(result_count);
    const auto last = wiring_.samplers.lower_bound(pointer.first + pointer.extent);
    for (auto each = wiring_.samplers.find(pointer.first); each != last; ++each) {
        if (each->second.kind != module_.type_of(sampler).basic.kind) continue;
        begin(Op::begin_if,
              emit({Op::equal_int, 0, pointer.index, constant(each->first - pointer.first)}));
        what.sampler = each->second.sampler;
        store(results, call(what, arguments, result_count));
        end();
    }
    Values values;
    for (Word k = 0; k < result_count; ++k) values.push_back(emit({Op::load, results.first + k}));
    return values;
}

}  // namespace rastrum::compiler
