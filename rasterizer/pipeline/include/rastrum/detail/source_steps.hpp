#pragma once

#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "rastrum/glsl_type.hpp"

// Watching a GLSL shader run on one vertex or fragment. A watched run uses code that is not
// optimized, in which every line is reached and every variable is written, with the same results.
namespace rastrum::detail {

struct Source {
    std::string name;  ///< for messages; #include looks beside it
    std::string text;
};

/// Calls are inlined, so each has variables of its own. Call 0 is main.
struct InlinedCall {
    std::string function;
    int caller = -1;
    std::set<std::pair<int, int>> lines{};  ///< the file and number of each that it may reach
};

struct NamedVariable : GlslVariable {
    int call = -1;  ///< -1 for a global, input or output
    /// Where it starts in the slots. A true bool is all ones. A parameter shares its slots with
    /// no other variable, and has its value when the call is entered.
    std::uint32_t slot = 0;
};

struct DebugNames {
    std::vector<Source> sources;  ///< by file number; 0 is the shader's own
    std::vector<InlinedCall> calls;
    std::vector<NamedVariable> variables;  ///< by rising slot; uniforms are not here

    /// Null for a temporary.
    [[nodiscard]] const NamedVariable* variable_at(std::uint32_t slot) const;
};

/// Sees every run on float that this thread makes while it is `current`. It may change the slots.
class StepObserver {
public:
    virtual void begin(const DebugNames& names, std::span<std::uint32_t> slots) = 0;
    /// Before the work of a line, and again when a call comes back to it.
    virtual void reach(int file, int line) = 0;
    /// After the write, a component at a time. Not for the zeros that variables start from.
    virtual void write(std::uint32_t slot) = 0;
    virtual void enter(int call) = 0;
    virtual void leave() = 0;
    virtual void end() = 0;

    static inline thread_local StepObserver* current = nullptr;

protected:
    ~StepObserver() = default;
};

/// What a word of a slot, an input or a uniform stands for.
[[nodiscard]] double number_in(std::uint32_t word, GlslType::Kind kind);

}  // namespace rastrum::detail
