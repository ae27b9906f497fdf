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
    const Word first = std::exchange(code.slot_count, code.slot_count + 2 * sizeof...(changed));
    const bool has_twin = condition.twin != condition.value;
    const auto for_each_value = [&](const auto& use) {
        Word slot = first;
        ((use(slot++, changed.value), use(slot++, changed.twin)), ...);
    };
    const auto store = [&](Word slot, Value value) { code.append({Op::store, slot, value}); };
    for_each_value(store);
    code.append({Op::begin_block, label});
    code.append({Op::exit_if_none, label,
                 has_twin ? code.append({Op::bit_or, 0, condition.value, condition.twin})
                          : condition.value});
    work();
    for_each_value(store);
    code.append({Op::end});
    for_each_value([&](Word slot, Value& value) { value = code.append({Op::load, slot}); });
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
            if (renamed_[at] == no_value) write(at);
        }
        return std::move(new_);
    }

private:
    struct KnownAngle {
        detail::ReducedAngle<Term> angle;
        bool is_twin;
    };
    using Angles = std::map<Value, KnownAngle>;

    void write(Value at) {
        const Instruction each = old_[at].with_operands(renamed_);
        if (each.op == Op::end) angles_.clear();
        std::optional<Term> written;
        if (each.op == Op::result) written = derivative(new_[each.a]);
        if (const auto found = known_angle(each); found != angles_.end()) {
            const Term both = found->second.angle.turned_sine(each.op == Op::sin ? 0 : 1);
            written = named<Term>(found->second.is_twin ? both.twin : both.value);
        } else if (is_long(each.op) && ++count_ <= most_inlined_builtins) {
            const Value twin = bring_twin_forward(at);
            const Instruction other = old_[twin].with_operands(renamed_);
            written = builtin(each.op, named<Term>(each.a, other.a), named<Term>(each.b, other.b));
            if (written) renamed_[twin] = written->twin;
        }
        renamed_[at] = written ? written->value : new_.append(each);
    }

    /// A built-in is one long chain, and the processor cannot look far enough ahead to start on the
    /// next. So this finds another of its kind to do in step with it, and writes what that needs.
    /// Failing that it returns `at`.
    Value bring_twin_forward(Value at) {
        constexpr Value reach = 100;
        std::vector<Value> blocked{at};
        const auto is_blocked = [&](Value value) {
            return std::ranges::count(blocked, value) != 0;
        };
        for (Value next = at + 1; next < std::min(at + reach, old_.size()); ++next) {
            const Instruction& each = old_[next];
            if (is_control(each.op)) break;
            if (renamed_[next] != no_value) continue;
            const bool waits = std::ranges::any_of(each.operands(), is_blocked);
            if (!waits && each.op == old_[at].op &&
                known_angle(each.with_operands(renamed_)) == angles_.end()) {
                for (const Value operand : each.operands()) write_with_operands(operand);
                return next;
            }
            if (waits || !is_pure(each.op) || is_long(each.op)) blocked.push_back(next);
        }
        return at;
    }

    void write_with_operands(Value at) {
        if (at == no_value || renamed_[at] != no_value) return;
        for (const Value operand : old_[at].operands()) write_with_operands(operand);
        write(at);
    }

    std::optional<Term> builtin(Op op, Term x, Term y) {
        using namespace detail::rules;
        switch (op) {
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

    /// The sine and the cosine of one angle share much of their work.
    const detail::ReducedAngle<Term>& reduced(Term angle) {
        const detail::ReducedAngle<Term> both(angle);
        angles_.try_emplace(angle.twin, KnownAngle{both, true});
        return angles_.insert_or_assign(angle.value, KnownAngle{both, false}).first->second.angle;
    }
    [[nodiscard]] Angles::const_iterator known_angle(const Instruction& each) const {
        return each.op == Op::sin || each.op == Op::cos ? angles_.find(each.a) : angles_.end();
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
    Angles angles_;  ///< those that are in sight
    int count_ = 0;
};

}  // namespace

Code inline_builtins(const Code& code) { return BuiltinWriter(code).run(); }

}  // namespace rastrum::compiler
