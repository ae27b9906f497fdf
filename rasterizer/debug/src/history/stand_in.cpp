#include "history/stand_in.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <locale>
#include <sstream>

namespace rastrum::debug::stand_in {
namespace {

/// The types have glm's names, so that the printers and the calculator know them. The jump is
/// not a `goto`, since g++ merges all of a function's into one, and so onto one line.
constexpr const char* preamble = R"(
namespace glm {
enum qualifier { packed_highp };
template <int Size, class T, qualifier Q = packed_highp> struct vec;
#define RASTRUM_PART(a, b, c) union { T a, b, c; };
#define RASTRUM_TWO RASTRUM_PART(x, r, s) RASTRUM_PART(y, g, t)
template <class T, qualifier Q> struct vec<2, T, Q> { RASTRUM_TWO };
template <class T, qualifier Q> struct vec<3, T, Q> { RASTRUM_TWO RASTRUM_PART(z, b, p) };
template <class T, qualifier Q> struct vec<4, T, Q> { RASTRUM_TWO RASTRUM_PART(z, b, p) RASTRUM_PART(w, a, q) };
template <int Columns, int Rows, class T, qualifier Q = packed_highp> struct mat { vec<Rows, T, Q> value[Columns]; };
}
#ifdef __aarch64__
#define RASTRUM_JUMP(to) asm volatile("br %0" : : "r"(to))
#else
#define RASTRUM_JUMP(to) asm volatile("jmp *%0" : : "r"(to))
#endif
static int rastrum_next;
static int (*rastrum_advance)();
static void (*rastrum_bind)(int, void*);
)";

/// A name that is free in GLSL, but not here, gets an underscore.
std::string free_name(const std::string& name) {
    constexpr std::string_view taken =
        " alignas alignof and and_eq auto bitand bitor case catch char char16_t char32_t compl"
        " const_cast constexpr decltype delete dynamic_cast explicit export friend glm glsl mutable"
        " new noexcept not not_eq nullptr operator or or_eq private protected register"
        " reinterpret_cast signed static_assert static_cast thread_local throw try typeid typename"
        " virtual wchar_t xor xor_eq ";
    const bool is_taken = taken.find(" " + name + " ") != taken.npos ||
                          name.starts_with("rastrum_") || name.starts_with("RASTRUM_");
    return is_taken ? name + "_" : name;
}

std::string type_for(const GlslType& type) {
    constexpr std::array scalars{"float", "int", "unsigned", "bool"};
    std::string scalar = scalars.at(static_cast<std::size_t>(type.kind));
    if (type.rows == 1) return scalar;
    const std::string shape =
        type.columns > 1 ? "mat<" + std::to_string(type.columns) + ", " : "vec<";
    return "glm::" + shape + std::to_string(type.rows) + ", " + scalar + ">";
}

/// A scope, a struct in it or a plain variable, put together again from names such as "a[1].b".
struct Declaration {
    std::string name;
    std::string type{};  ///< empty for a scope or a struct
    int array_size = 0;
    std::vector<Declaration> members{};

    /// Gives the expression for it. Variables of one name and type, from different blocks, are one.
    std::string add(std::string_view path, const GlslVariable& variable) {
        const std::string_view first = path.substr(0, path.find('.'));
        const bool is_last = first.size() == path.size();
        const std::size_t bracket = std::min(first.find('['), first.size());
        const std::string index{first.substr(bracket)};
        Declaration wanted{
            free_name(std::string{first.substr(0, bracket)}),
            is_last ? type_for(variable.type) : "",
            index.empty() ? (is_last ? variable.array_size : 0) : std::atoi(&index[1]) + 1};
        while (true) {
            auto found = std::ranges::find(members, wanted.name, &Declaration::name);
            if (found == members.end()) found = members.insert(found, wanted);
            if (found->type == wanted.type && (found->array_size > 0) == (wanted.array_size > 0)) {
                found->array_size = std::max(found->array_size, wanted.array_size);
                return found->name + index +
                       (is_last ? "" : "." + found->add(path.substr(first.size() + 1), variable));
            }
            wanted.name += "_";
        }
    }

    void write_members(std::ostream& out, const char* storage) const {
        for (const Declaration& member : members) {
            out << storage << member.type;
            if (member.type.empty()) {
                out << "struct { ";
                member.write_members(out, "");
                out << "}";
            }
            out << ' ' << member.name;
            if (member.array_size > 0) out << '[' << member.array_size << ']';
            out << "; ";
        }
    }
};

struct Scope {
    Declaration variables{""};
    std::string bindings;

    void add(const GlslVariable& variable, std::size_t number) {
        if (variable.type.is_sampler()) return;
        bindings += "rastrum_bind(" + std::to_string(number) + ", &" +
                    variables.add(variable.name, variable) + "); ";
    }
};

std::string name_of_call(const detail::DebugNames& names, std::size_t call) {
    return "call_" + std::to_string(call) + "::" + free_name(names.calls[call].function);
}

void write_call(std::ostream& out, const detail::DebugNames& names, std::size_t call,
                const Scope& scope, std::span<const std::string> files) {
    const auto move_to = [&](std::pair<int, int> place, int shift) {
        const std::string& file = files[std::min<std::size_t>(place.first, files.size() - 1)];
        out << "\n#line " << std::max(place.second + shift, 1) << " \"";
        for (const char c : file) out << (c == '"' || c == '\\' ? "\\" : "") << c;
        out << "\"\n";
    };
    const auto& lines = names.calls[call].lines;
    const std::string next = "rastrum_lines[rastrum_next + 1]";
    const std::string go_on =
        "rastrum_next = rastrum_advance(); "
        "while (rastrum_next < -1) { rastrum_calls[-2 - rastrum_next](); rastrum_next = "
        "rastrum_advance(); } "
        "RASTRUM_JUMP(" +
        next + ");";
    out << "namespace glsl::call_" << call << " { static void* rastrum_lines[" << lines.size() + 1
        << "]; }";

    // The lines before the first and after the last stand for the function's head and its end.
    move_to(lines.empty() ? std::pair{0, 1} : *lines.begin(), -1);
    out << "void glsl::" << name_of_call(names, call) << "() { ";
    scope.variables.write_members(out, "");
    out << "rastrum_lines[0] = &&done; ";
    for (std::size_t i = 0; i < lines.size(); ++i)
        out << "rastrum_lines[" << i + 1 << "] = &&line_" << i << "; ";
    out << scope.bindings << go_on << " goto *" << next << ";";
    std::size_t index = 0;
    for (const auto& place : lines) {
        move_to(place, 0);
        out << "line_" << index++ << ": " << go_on;
    }
    move_to(lines.empty() ? std::pair{0, 1} : *lines.rbegin(), 1);
    out << "done: return; }\n";
}

}  // namespace

std::string text_for(const detail::DebugNames& names, const detail::ShaderDescription& shader,
                     std::span<const std::string> files) {
    Scope globals;
    std::vector<Scope> scopes(names.calls.size());
    std::size_t number = 0;
    for (const auto& variable : names.variables)
        (variable.call < 0 ? globals : scopes[variable.call]).add(variable, number++);
    for (const auto& uniform : shader.uniforms) globals.add(uniform, number++);

    std::ostringstream out;
    out.imbue(std::locale::classic());
    out << preamble << "namespace glsl { ";
    globals.variables.write_members(out, "static ");
    for (std::size_t call = 0; call < scopes.size(); ++call) {
        out << "namespace call_" << call << " { void " << free_name(names.calls[call].function)
            << "(); }\n";
    }
    out << "static void (*const rastrum_calls[])() = {";
    for (std::size_t call = 0; call < scopes.size(); ++call)
        out << name_of_call(names, call) << ", ";
    out << "};\nextern \"C\" __attribute__((visibility(\"default\"))) void (*" << start_name
        << "(int (*rastrum_a)(), void (*rastrum_b)(int, void*)))() { rastrum_advance = rastrum_a; "
           "rastrum_bind = rastrum_b; "
        << globals.bindings << "return rastrum_calls[0]; } }\n";
    // So that `print` can make values of the types that the shader does not use.
    out << "glm::mat<2, 2, float> rastrum_2; glm::mat<3, 3, float> rastrum_3; glm::mat<4, 4, "
           "float> rastrum_4;\n";
    for (std::size_t call = 0; call < scopes.size(); ++call)
        write_call(out, names, call, scopes[call], files);
    return out.str();
}

}  // namespace rastrum::debug::stand_in
