// Changes GLSL a token or a statement at a time, in ways that often leave it valid. Changes to
// single bytes seldom get past the parser.

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "compiler/random_program.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace {

using Words = std::vector<std::string>;

Words split(const std::string& text, char separator) {
    Words words;
    std::istringstream stream{text};
    for (std::string word; std::getline(stream, word, separator);) words.push_back(word);
    return words;
}

/// A word may stand for any other of its line.
const Words kins = split(
    R"(+ - * / % & | ^ << >> ,
= += -= *= /= %= &= |= ^= <<= >>=
< > <= >= == !=
&& || ^^
++ --
break continue discard return
in out inout const uniform varying attribute flat centroid invariant highp mediump lowp
float int uint bool void vec2 vec3 vec4 ivec2 ivec3 ivec4 uvec2 uvec4 bvec2 bvec4 mat2 mat3 mat4x2
sampler2D samplerCube sampler2DShadow
x y z w xy yx xx xyz zyx rgb xyzw wzyx length()
sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp log exp2 log2 sqrt inversesqrt abs sign floor ceil trunc round roundEven fract radians normalize length dFdx dFdy fwidth
min max mod pow step dot cross distance reflect modf outerProduct matrixCompMult equal lessThan
mix clamp smoothstep refract faceforward
transpose inverse determinant any all not isnan isinf floatBitsToInt uintBitsToFloat packHalf2x16 unpackSnorm2x16
texture texture2D textureCube textureProj textureLod textureGrad textureOffset texelFetch textureSize texture2DProj texture2DLodEXT
gl_FragCoord gl_FragColor gl_FragData gl_FragDepth gl_FrontFacing gl_PointCoord gl_Position gl_PointSize gl_VertexID gl_DepthRange)",
    '\n');
const Words floats = split("0.0 -0.0 1.0 -1.0 0.5 2.0 4.0 1e-40 1e-20 3e38 1e39 2147483648.0", ' ');
const Words integers = split("0 1 -1 2 3 7 17 31 32 65 300 2147483647 0x80000000", ' ');

// In these, @ is what was there.
const Words around_operand = split(
    "(-@)$(@ * @)$(@ / @)$(@ - @)$(@, @)$abs(@)$(@++)$(gl_FragCoord.x > 2.0 ? @ : -@)$"
    "(@ * gl_FragCoord.y)$(@ + int(gl_FragCoord.x))$dFdy(@)$vec4(@)[int(gl_FragCoord.x)]",
    '$');
const Words around_statement = split(
    "$@@${@}$if (gl_FragCoord.x < 2.0) {@}$if (gl_FragCoord.y > 1.0) return; @$"
    "@ if (gl_FragCoord.x > 3.0) discard;$if (gl_FragCoord.x > 1.0) break; @$"
    "if (gl_FragCoord.y < 1.0) continue; @$for (int n = 0; n < 3; n++) {@}$"
    "for (int n = 40; n > 0; n -= 2) {@}$for (float n = 0.0; n < gl_FragCoord.x; ++n) {@}$"
    "do {@} while (false);$switch (int(gl_FragCoord.x)) { case 1: @ default: @ break; case 2: @}",
    '$');

bool is_in_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }
bool is_number(const std::string& token) { return token[0] >= '0' && token[0] <= '9'; }

Words tokens_of(std::string_view text) {
    const auto is_in_operator = [](char c) {
        return std::string_view("+-*/%<>=!&|^").find(c) != std::string_view::npos;
    };
    Words tokens;
    for (const char c : text) {
        const char last = tokens.empty() ? ' ' : tokens.back()[0];
        const bool goes_on = is_in_word(last) ? is_in_word(c) || (c == '.' && is_number({last}))
                                              : is_in_operator(last) && is_in_operator(c);
        (goes_on ? tokens.back() : tokens.emplace_back()) += c;
    }
    return tokens;
}

class Mutator {
public:
    explicit Mutator(unsigned seed) : random_(seed) {}

    std::size_t below(std::size_t count) { return random_() % count; }

    std::string with_token_changed(const std::string& text) {
        Words tokens = tokens_of(text);
        for (int attempt = 0; attempt < 50 && !change(tokens, below(tokens.size()));) ++attempt;
        std::string changed;
        for (const std::string& token : tokens) changed += token;
        return changed;
    }

    std::string with_statement_changed(std::string text) {
        const auto [first, size] = some_statement(text);
        const std::string statement = text.substr(first, size);
        if (below(3) == 0) return text.insert(some_statement(text).first, statement);
        return text.replace(first, size, filled(one_of(around_statement), statement));
    }

private:
    const std::string& one_of(const Words& words) { return words[below(words.size())]; }

    static std::string filled(const std::string& pattern, const std::string& with) {
        std::string text;
        for (const char c : pattern) c == '@' ? text += with : text += c;
        return text;
    }

    /// Its start and its size.
    std::pair<std::size_t, std::size_t> some_statement(const std::string& text) {
        const std::size_t end = text.find(';', below(text.size()));
        if (end == text.npos || end == 0) return {0, 0};
        const std::size_t first = text.find_last_of(";{}", end - 1) + 1;
        return {first, end + 1 - first};
    }

    bool change(Words& tokens, std::size_t at) {
        std::string& token = tokens[at];
        for (const std::string& kin : kins) {
            if ((' ' + kin + ' ').find(' ' + token + ' ') == kin.npos || token == " ") continue;
            token = one_of(split(kin, ' '));
            return true;
        }
        if (!is_in_word(token[0])) return false;
        if (below(2) == 0) {
            token = filled(one_of(around_operand), token);
        } else if (is_number(token)) {
            token = one_of(token.find('.') != token.npos ? floats : integers);
        } else {
            const std::string other = tokens[std::min(at + below(80), tokens.size() - 1)];
            if (!is_in_word(other[0])) return false;
            token = other;
        }
        return true;
    }

    std::mt19937 random_;
};

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
    using namespace rastrum::test;
    Mutator mutator(seed);
    const std::size_t way = mutator.below(100);
    if (size == 0 || way < 10) return LLVMFuzzerMutate(data, size, most);
    const std::string old(data, data + size);
    const std::string text = way < 11   ? random_program(seed, Arithmetic::stressful)
                             : way < 40 ? mutator.with_statement_changed(old)
                                        : mutator.with_token_changed(old);
    return text.copy(reinterpret_cast<char*>(data), most);
}
