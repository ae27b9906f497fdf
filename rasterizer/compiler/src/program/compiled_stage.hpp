#pragma once

#include <optional>

#include "spirv/module.hpp"

namespace rastrum::compiler {

struct CompiledStage {
    Stage stage = Stage::vertex;
    Options options;
    Texts texts;
    Preprocessed text;
    std::optional<Module> module;
    std::optional<Fault> link_fault;  ///< if there is no module

    /// Its variables of one kind, other than the built-in ones.
    [[nodiscard]] std::vector<Global> declared(spv::StorageClass storage) const;
    /// Null unless main, or a function that it calls, mentions the global.
    [[nodiscard]] const Global* used(std::string_view name) const;
    [[nodiscard]] const std::string& name_of(const Global& global) const {
        return (*module)[global.id].name;
    }

    /// Lowering and the passes recurse once for each level of calls, branches and loops. For a
    /// module that could be deep, this does such work on a stack that holds call_depth_limit.
    void with_enough_stack(const std::function<void()>& work) const;

    /// Throws a LinkFailure that points at the first mention of `name`.
    [[noreturn]] void refuse(std::string_view name, const std::string& reason) const;
};

struct LinkFailure {
    std::string log;
};

}  // namespace rastrum::compiler
