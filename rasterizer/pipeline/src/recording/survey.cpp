// What a generic functor uses, found by running it on Symbols without keeping the steps. Each
// result is named by a hash of how it was made, so the names of the outputs sum up the whole run.

#include <algorithm>
#include <array>
#include <bit>

#include "core/access.hpp"
#include "rastrum/detail/erased_shader.hpp"
#include "recording/recorder.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::detail {
namespace {

class Hash {
public:
    /// The terms do not wait for each other, which keeps a matrix cheap.
    void add(std::uint64_t value) {
        place_ += odd;
        const __uint128_t product = static_cast<__uint128_t>(value ^ place_) * odd;
        sum_ += static_cast<std::uint64_t>(product ^ product >> 64);
    }
    void add(std::span<const float> numbers) {
        const auto bits = [&](std::size_t i) { return std::bit_cast<std::uint32_t>(numbers[i]); };
        for (std::size_t i = 1; i < numbers.size(); i += 2) {
            add(std::uint64_t{bits(i)} << 32 | bits(i - 1));
        }
        if (numbers.size() % 2 == 1) add(bits(numbers.size() - 1));
    }
    [[nodiscard]] std::uint64_t value() const { return sum_; }

private:
    static constexpr std::uint64_t odd = 0x9E3779B97F4A7C15;
    std::uint64_t place_ = 0;
    std::uint64_t sum_ = 0;
};

class Survey final : public Recorder {
public:
    using Recorder::Recorder;

    ShaderUse use;
    Hash effects;  ///< of the operations that have no result

private:
    RASTRUM_FLATTEN void note(const Call& call) override {
        Hash hash;
        hash.add(std::bit_cast<std::uintptr_t>(call.name) << 8 |
                 static_cast<unsigned>(call.operation));
        for (const Operand& operand : call.operands) add(operand, hash);
        if (call.lookup != nullptr) add(*call.lookup, hash);
        if (call.array != nullptr) hash.add(call.array->numbers);
        use.takes_derivatives |= call.operation == Operation::derivative;
        use.branches |= call.operation == Operation::end_block;

        if (call.result == nullptr) return effects.add(hash.value());
        glsl::Symbol name{glsl::Symbol::result, static_cast<std::uint32_t>(hash.value() >> 32)};
        for (glsl::Symbol& component : std::span(call.result, call.type.size())) {
            component = name;
            ++name.word;
        }
    }

    void add(const Operand& operand, Hash& hash) {
        if (operand.symbols == nullptr) {
            return hash.add(std::span(operand.numbers, operand.type.size()));
        }
        for (const glsl::Symbol symbol : std::span(operand.symbols, operand.type.size())) {
            if (symbol.kind == glsl::Symbol::input && symbol.word < max_shader_numbers) {
                use.inputs[symbol.word] = true;
            }
            hash.add(std::uint64_t{symbol.kind} << 32 | symbol.word);
        }
    }

    void add(const LookupSource& lookup, Hash& hash) {
        const Sampler& sampler = lookup.sampler.sampler;
        const auto known = std::ranges::find_if(
            use.samplers, [&](const Sampler& other) { return is_same_sampler(sampler, other); });
        hash.add(known - use.samplers.begin());
        hash.add(std::bit_cast<std::uint64_t>(lookup.offset));
        hash.add(static_cast<unsigned>(lookup.sampler.compare));
        if (known == use.samplers.end()) use.samplers.push_back(sampler);
        use.takes_derivatives |= lookup.takes_derivatives;
    }
};

}  // namespace

SurveyResult survey_on_symbols(const Shader& shader, ShaderStage stage, const NumberSet& outputs) {
    const ShaderInfo& info = shader.info();
    const PipelineFloatMode mode;
    Survey survey(stage);
    std::array<glsl::Symbol, max_shader_numbers> in;
    std::array<glsl::Symbol, max_shader_numbers> out;
    for (int i = 0; i < info.inputs; ++i) in[i] = {glsl::Symbol::input, static_cast<unsigned>(i)};
    std::fill_n(out.begin(), info.outputs, glsl::Symbol{});
    try {
        shader.run(in.data(), out.data());
    } catch (const ShaderMisuse&) {
        throw;
    } catch (...) {
        // The shader's own exception belongs to its real runs, if it has any.
        return {{.inputs = ~NumberSet{},
                 .takes_derivatives = true,
                 .branches = true,
                 .knows_samplers = false}};
    }

    for (int i = 0; i < info.outputs; ++i) {
        if (!outputs[i]) out[i] = glsl::Symbol{};
    }
    const Operand results{out.data(), nullptr, {info.outputs}};
    survey.take({Operation::output, "", {&results, 1}});
    survey.use.fingerprint = survey.effects.value() | 1;
    return {std::move(survey.use), survey.has_doubles};
}

}  // namespace rastrum::detail
