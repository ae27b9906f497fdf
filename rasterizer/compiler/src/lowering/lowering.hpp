#pragma once

#include "lowering/lower.hpp"

namespace rastrum::compiler {

using Values = std::vector<Value>;

/// The state that the files of this folder share.
class Lowering {
public:
    Lowering(const Module& module, const Wiring& wiring, DebugNames* names)
        : module_(module), wiring_(wiring), names_(names), known_(module.id_count()) {}

    // lower.cpp: the shader as a whole
    Code run();

private:
    /// Words `first` + `index` and on, of the slots or of the uniforms.
    struct Pointer {
        bool is_uniform = false;
        Word first = 0;
        Value index = no_value;
        Word extent = 1;  ///< the index is less than this
    };

    /// What an Id stands for, in the call that is being inlined. A sampler stays a pointer.
    struct Known {
        Values values;
        Pointer pointer;
    };

    /// A label whose branches leave a construct.
    struct Target {
        Id label;
        Word construct;
    };

    struct Frame {
        Word construct = 0;
        Pointer result{};
        int call = -1;
    };

    void declare_globals();
    void read_inputs();
    void write_outputs();
    void report_runaway();
    void mark_line(Place place);

    Value emit(const Instruction& instruction);
    Value constant(Word word) { return emit({Op::constant, word}); }
    Values values_of(Id id);

    // control_flow.cpp
    void inline_call(Id function, std::span<const Id> arguments, Id result);
    void walk(Id label, Id stop);
    Id lower_block(Id label, Id stop);
    Id branch(Id from, Id to, Id stop);
    Id lower_terminator(Id label, const Statement& last, Id stop);
    void lower_if(Id label, const Statement& last, Id merge);
    void lower_switch(const Statement& last, Id merge);
    void lower_loop(Id header, Id merge, Id continuing);
    void count_iteration(Word loop);
    Word begin(Op op, Value condition = no_value);
    void end();
    [[nodiscard]] const Target* find_target(Id label) const;

    // memory.cpp
    Pointer allocate(Word size);
    Pointer declare_variable(Id id, Id type);
    void name_variable(Id id, Id type, const Pointer& pointer);
    Pointer access(Id base, std::span<const Id> indices);
    Values load(const Pointer& pointer, Id type);
    void store(const Pointer& pointer, const Values& values);
    void lower_statement(const Statement& statement);
    Values calculate(const Statement& statement);
    Values rearrange(const Statement& statement);

    // lookups.cpp
    Values call(const Call& what, const Values& arguments, Word result_count);
    Values derivative(Call::Kind kind, const Values& values);
    Values look_up(const Statement& statement);
    Values call_with_sampler(Call what, Id sampler, const Values& arguments, Word result_count);

    const Module& module_;
    const Wiring& wiring_;
    DebugNames* names_;
    Code code_;
    std::vector<Known> known_;
    std::vector<Target> targets_;
    Frame frame_;
    Word constructs_ = 0;
    std::size_t depth_ = 0;
    Place place_;
    Word discarded_slot_ = 0;
    Word iterations_slot_ = 0;
    bool has_loops_ = false;
};

}  // namespace rastrum::compiler
