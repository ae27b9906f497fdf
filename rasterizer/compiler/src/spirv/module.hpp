#pragma once

#include <map>

#define SPV_ENABLE_UTILITY_CODE
#include <spirv/unified1/spirv.hpp11>

#include "form/form.hpp"
#include "text/rewriting.hpp"

// glslang's SPIR-V, indexed. Everything is named by an Id.
namespace rastrum::compiler {

using Id = std::uint32_t;

struct Statement {
    spv::Op op;
    Id type = 0;  ///< of its result
    Id id = 0;
    std::span<const Word> operands{};
    Place place{};
};

/// Any value is a row of words: members and elements in order, matrices by columns.
struct Type {
    enum class Form { none, basic, array, structure };
    Form form = Form::none;
    GlslType basic{};
    Id element = 0;  ///< of an array, a vector or a matrix
    Word length = 0;
    std::vector<Id> members{};
    std::vector<std::string> member_names{};
    Word size = 0;                 ///< in words; a sampler has one
    std::size_t longest_path = 0;  ///< in the names of members inside each other, in bytes
};

struct Global {
    Id id;
    Id type;
    spv::StorageClass storage;
    Id initial = 0;  ///< a constant
    bool used = false;
};

struct Function {
    Id result_type = 0;
    std::vector<Statement> parameters;
    Id first_label = 0;
};

/// A part of a variable that is no struct, and where it starts in the variable's words.
struct Leaf : GlslVariable {
    Word offset = 0;
};

class Module {
public:
    Module(std::vector<Word> words, const Listing& listing);

    struct Entry {
        std::string name;
        Id type = 0;  ///< of a value, or of what a pointer points to
        Type as_type;
        bool is_pointer_type = false;
        std::vector<Word> constant;  ///< empty for anything else
        std::vector<Statement> block;
        int location = -1;
        bool ends_tested_loop = false;  ///< a label after a loop that starts with its test
        bool flat = false;
        bool invariant = false;
    };

    const Entry& operator[](Id id) const { return entries_[id]; }
    [[nodiscard]] std::size_t id_count() const { return entries_.size(); }
    /// A pointer type stands for what it points to.
    [[nodiscard]] const Type& type(Id id) const;
    [[nodiscard]] const Type& type_of(Id value) const { return type(entries_[value].type); }
    [[nodiscard]] const Global* find_global(std::string_view name) const;
    [[nodiscard]] std::vector<Leaf> leaves(const std::string& name, Id type_id) const;
    [[nodiscard]] std::vector<Leaf> leaves(const Global& global) const {
        return leaves(entries_[global.id].name, global.type);
    }

    /// Of the structs in a type, outermost first.
    [[nodiscard]] std::string struct_names(Id type_id) const;

    /// Where member or element `index` starts in a value of the type, and its own type.
    [[nodiscard]] std::pair<Word, Id> part(Id type_id, Word index) const;

    std::vector<Global> globals;
    std::map<Id, Function> functions;
    Id main = 0;
    bool discards = false;

private:
    void declare(const Statement& statement);
    void declare_type(const Statement& statement);
    void declare_constant(const Statement& statement);
    void decorate(std::span<const Word> operands);
    void note_uses(const Statement& statement);
    void append_leaves(const std::string& name, Id type_id, Word offset,
                       std::vector<Leaf>& found) const;

    std::vector<Word> words_;
    std::vector<Entry> entries_;
    std::map<Id, std::size_t> globals_by_id_;
    std::map<std::string, std::size_t, std::less<>> globals_by_name_;
};

}  // namespace rastrum::compiler
