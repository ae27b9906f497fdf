#include "lowering/inline_builtins.hpp"

#include <map>
#include <optional>

#include "glsl/exponential.hpp"
#include "glsl/hyperbolic.hpp"
#include "glsl/quad.hpp"
#include "glsl/trigonometry.hpp"
#include "lowering/terms.hpp"

// The polynomials are the functors' own, run on Terms. First come the three things that those rules
// ask of a number type besides arithmetic.
namespace rastrum::compiler {

inline WordTerm in_each_quad(const std::array<std::int32_t, 4>& words) {
    auto& patterns = Writing::current->patterns;
    const auto pattern = std::bit_cast<std::array<Word, 4>>(words);
    const auto number = std::find(patterns.begin(), patterns.end(), pattern) - patterns.begin();
    if (number == std::ssize(patterns)) patterns.push_back(pattern);
    return named<WordTerm>(Writing::current->append({Op::pattern, static_cast<Word>(number)}));
}

inline WordTerm one_of_four(const std::array<std::int32_t, 4>& words, const WordTerm& index) {
    return emitted<WordTerm>(Op::permute, in_each_quad(words), index);
}

template <class Work, class... Changed>
void if_anywhere(const Truth& condition, const Work& work, Changed&... changed) {
    constexpr Word label = 0;  // mask_divergence starts from 1
    Code& code = *Writing::current;
    const Word first = std::exchange(code.slot_count, code.slot_count + sizeof...(changed));
    const auto store_all = [&] {
        Word slot = first;
        (code.append({Op::store, slot++, changed.value}), ...);
    };
    store_all();
    code.append({Op::begin_block, label});
    code.append({Op::exit_if_none, label, condition.value});
    work();
    store_all();
    code.append({Op::end});
    Word slot = first;
    ((changed.value = code.append({Op::load, slot++})), ...);
}

}  // namespace rastrum::compiler

template <> class rastrum::detail::QuadValues<rastrum::compiler::Term> {
public:
    explicit QuadValues(compiler::Term values) : values_(values) {}
    template <int... Sources> [[nodiscard]] compiler::Term pick() const {
        using namespace compiler;
        return emitted<Term>(Op::permute, values_, in_each_quad({Sources...}));
    }

private:
    compiler::Term values_;
};

namespace rastrum::compiler {
namespace {

constexpr int most_inlined_builtins = 1'000;  // the rest stay calls

class BuiltinWriter {
public:
    explicit BuiltinWriter(const Code& code)
        : old_(code), new_(code.without_instructions()), renamed_(code.size(), no_value) {}

    Code run() {
        const Writing writing(new_);
        for (Value at = 0; at < old_.size(); ++at) {
            const Instruction each = old_[at].with_operands(renamed_);
            if (each.op == Op::end) angles_.clear();
            std::optional<Term> written;
            if (is_long(each.op) && ++count_ <= most_inlined_builtins) written = builtin(each);
            if (each.op == Op::result) written = derivative(new_[each.a]);
            renamed_[at] = written ? written->value : new_.append(each);
        }
        return std::move(new_);
    }

private:
    std::optional<Term> builtin(const Instruction& each) {
        using namespace detail::rules;
        const auto x = named<Term>(each.a);
        const auto y = named<Term>(each.b);
        switch (each.op) {
            case Op::sin: return reduced(x).turned_sine(0);
            case Op::cos: return reduced(x).turned_sine(1);
            case Op::tan: return Tan::apply(x);
            case Op::asin: return Asin::apply(x);
            case Op::acos: return Acos::apply(x);
            case Op::atan: return Atan::apply(x);
            case Op::atan2: return Atan::apply(x, y);
            case Op::sinh: return Sinh::apply(x);
            case Op::cosh: return Cosh::apply(x);
            case Op::tanh: return Tanh::apply(x);
            case Op::exp: return Exp::apply(x);
            case Op::log: return Log::apply(x);
            case Op::exp2: return Exp2::apply(x);
            case Op::log2: return Log2::apply(x);
            case Op::pow: return Pow::apply(x, y);
            default: return std::nullopt;
        }
    }

    /// The sine and the cosine of one angle share most of their work.
    const detail::ReducedAngle<Term>& reduced(Term angle) {
        return angles_.try_emplace(angle.value, angle).first->second;
    }

    /// One under a mask stays a call, which finds stand-ins for the neighbors that are missing.
    std::optional<Term> derivative(Instruction call) {
        const Call::Kind kind = new_.calls[call.number].kind;
        if (kind > Call::Kind::fwidth || call.b != no_value) return std::nullopt;
        const auto change = detail::fine_differences(named<Term>(new_[call.a].a));
        if (kind == Call::Kind::fwidth) return change.width();
        return kind == Call::Kind::dfdx ? change.along_x : change.along_y;
    }

    const Code& old_;
    Code new_;
    std::vector<Value> renamed_;
    std::map<Value, detail::ReducedAngle<Term>> angles_;  ///< those that are in sight
    int count_ = 0;
};

}  // namespace

Code inline_builtins(const Code& code) { return BuiltinWriter(code).run(); }

}  // namespace rastrum::compiler
