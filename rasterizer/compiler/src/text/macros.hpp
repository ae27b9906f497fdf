#pragma once

#include <unordered_map>

#include "text/tokens.hpp"

namespace rastrum::compiler {

class Macros {
public:
    explicit Macros(Texts& texts) : texts_(texts) {}

    /// What __LINE__ adds to the true line, and the value of __FILE__: #line sets them.
    struct Numbering {
        int line_shift = 0;
        int file = 0;
    };
    Numbering numbering;

    void predefine(std::string_view name, int value);
    /// `line` is what follows #define.
    void define(TokenSpan line);
    void undefine(const Token& name);
    [[nodiscard]] bool is_defined(std::string_view name) const;

    /// In a condition, `defined` is an operator.
    enum class Context { code, condition };
    [[nodiscard]] Tokens expand(TokenSpan tokens, Context context, int depth = 0);

private:
    struct Macro {
        bool takes_arguments = false;
        std::vector<std::string_view> parameters{};
        Tokens body{};
        bool expanding = false;
    };
    class Pending;

    Token number(int value, Place place);
    Token answer_defined(const Token& keyword, Pending& pending);
    Tokens substitute(const Macro& macro, const Token& name, const std::vector<Tokens>& arguments,
                      Context context, int depth);
    Token paste(const Token& left, const Token& right);
    void count(std::size_t tokens, Place place);

    Texts& texts_;
    std::unordered_map<std::string_view, Macro> macros_;
    std::size_t handled_ = 0;
};

}  // namespace rastrum::compiler
