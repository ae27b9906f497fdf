#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "rastrum/detail/record.hpp"
#include "rastrum/detail/shading_context.hpp"
#include "rastrum/sampler.hpp"

namespace rastrum::detail {

enum class SamplerKind : char { plain, cube, shadow };

struct RecordedSampler {
    Sampler sampler;
    SamplerKind kind;
    Compare compare;  ///< of a shadow sampler

    [[nodiscard]] bool operator==(const RecordedSampler& other) const;
};

struct LookupSource {
    RecordedSampler sampler;
    glm::ivec2 offset;
    bool takes_derivatives;
};

/// The elements of a UniformArray.
struct ArraySource {
    std::span<const float> numbers;
    ValueType element;
};

/// One operation on Symbols.
struct Call {
    Operation operation;
    const char* name;
    std::span<const Operand> operands{};
    ValueType type{};
    glsl::Symbol* result = nullptr;
    const LookupSource* lookup = nullptr;
    const ArraySource* array = nullptr;
};

/// While it lives, this thread's operations on Symbols come to it.
class Recorder {
public:
    explicit Recorder(ShaderStage running);
    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;

    [[nodiscard]] static Recorder& current();

    /// Checks the call, keeps track of its blocks, and notes it.
    void take(const Call& call);
    void check_block(glsl::Symbol symbol) const;

    const ShaderStage stage;
    bool has_doubles = false;

    static inline thread_local constinit Recorder* active = nullptr;

protected:
    ~Recorder();

    virtual void note(const Call& call) = 0;

private:
    Recorder* outer_;
    std::uint32_t outer_block_;
    std::uint32_t last_block_ = 0;
    std::vector<std::uint32_t> open_blocks_;
};

}  // namespace rastrum::detail
