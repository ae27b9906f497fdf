#include "compiler/random_program.hpp"

#include <map>
#include <random>
#include <string_view>
#include <vector>

namespace rastrum::test {
namespace {

// A grammar. $F stands for a float, $V a vec3, $M a mat3, $I an int, $U a uint, $B a bool, $X an
// index, $S statements, $L those of a loop, $J a jump, $C a call, $R an inexact float.
struct Choices {
    std::vector<std::string_view> leaves;
    std::vector<std::string_view> exact{};
    std::vector<std::string_view> any{};
};

const std::map<char, Choices> grammar{
    {'F',
     {{"f0", "f1", "f2", "v0.x", "v1.z", "given.x", "given.w", "s.f", "0.5", "2.0", "(-1.25)",
       "0.0"},
      {"q($F + $F)",
       "q($F - $F)",
       "q($F * $F)",
       "q($F / 4.0)",
       "(-$F)",
       "abs($F)",
       "floor($F)",
       "fract($F)",
       "ceil($F)",
       "trunc($F)",
       "roundEven($F)",
       "sign($F)",
       "min($F, $F)",
       "max($F, $F)",
       "clamp($F, -1.0, 3.0)",
       "step($F, $F)",
       "q(mix($F, $F, 0.25))",
       "mod($F, 2.0)",
       "($B ? $F : $F)",
       "q(dot($V, $V))",
       "float($I & 7)",
       "float($B)",
       "fa[$X]",
       "table[$X]",
       "steps[$X]",
       "$V[$X % 3]",
       "sa[$X].v.y",
       "q(determinant($M))"},
      {"($F * $F)", "($F / $F)", "($F + $F)", "sqrt($F)", "$R", "pow($F, $F)", "float($U)",
       "float($I)", "dFdx($F)", "fwidth($F)", "length($V)", "smoothstep($F, $F, $F)",
       "texture(image, $V.xy).g", "textureLod(image, $V.zx, $F).r", "modf($F, f1)",
       "textureProjOffset(image, $V, ivec2(1, -2)).b", "texelFetch(image, ivec2($I, $I), 0).a",
       "unpackHalf2x16($U & 0x7BFF7BFFu).y", "textureGrad(image, $V.xy, $V.xy, $V.yz).r"}}},
    {'V',
     {{"v0", "v1", "given.zyx", "s.v", "vec3(1, 0.5, -2)"},
      {"vec3($F, $F, $F)", "vec3($F)", "q($V + $V)", "q($V * $F)", "$V.zxy", "q(cross($V, $V))",
       "q($M * $V)", "q($V * $M)", "mix($V, $V, lessThan($V, $V))", "max($V, $F)",
       "($B ? $V : $V)"},
      {"normalize($V)", "reflect($V, $V)", "refract($V, $V, $F)", "dFdy($V)",
       "faceforward($V, $V, $V)", "(inverse($M) * $V)"}}},
    {'M',
     {{"mat3(v0, v1, given.xyz)", "mat3(2.0)"},
      {"mat3($V, $V, $V)", "transpose($M)", "q(outerProduct($V, $V))", "q($M * $M)",
       "q(matrixCompMult($M, $M))"}}},
    {'I',
     {{"i0", "i1", "k", "count", "s.i", "1", "3", "(-7)"},
      {"($I + $I)", "($I - $I)", "($I * $I)", "($I ^ $I)", "($I & $I)", "($I | $I)", "(~$I)",
       "(($I & 255) / (($I & 7) + 1))", "(($I & 255) % (($I & 7) + 1))", "($I << ($I & 31))",
       "($I >> ($I & 31))", "int($F)", "int($U)", "abs($I)", "sign($I)", "min($I, $I)",
       "clamp($I, -9, 9)", "($B ? $I : $I)"},
      {"($I / $I)", "($I % $I)", "($I << $I)", "int($F * 1e9)", "textureSize(image, $I).x"}}},
    {'U',
     {{"u0", "5u", "0x80000001u"},
      {"uint($I)", "($U * $U)", "($U - $U)", "($U >> ($I & 31))", "($U / ($U | 1u))", "max($U, $U)",
       "uint(abs($F))"},
      {"($U % $U)", "uint($F * 1e9)", "packSnorm2x16($V.xy)", "packUnorm2x16($V.yz)"}}},
    {'B',
     {{"b0", "(f0 < f1)", "(i0 > 2)", "((i1 & 1) == 0)", "(given.y > 0.0)", "true"},
      {"($F < $F)", "($F >= $F)", "($F != $F)", "($I == $I)", "($I <= $I)", "($U < $U)", "(!$B)",
       "($B && $B)", "($B || $B)", "($B ^^ $B)", "($V == $V)", "any(greaterThan($V, $V))",
       "(s == sa[$X])"},
      {"isnan($F)", "isinf($F)"}}},
    {'X', {{"(k & 3)", "(i0 & 3)", "2"}, {"($I & 3)"}, {"($I + i0)"}}},
    {'R',
     {{"sin(f0)", "cos(f1)"},
      {"sin($F)",
       "cos($F)",
       "tan($F / 8.0)",
       "asin($F / 9.0)",
       "acos($F / 9.0)",
       "atan($F)",
       "atan($F, abs($F) + 1.0)",
       "exp($F / 8.0)",
       "exp2($F / 4.0)",
       "log(abs($F) + 1.0)",
       "log2(abs($F) + 0.5)",
       "pow(abs($F) + 0.5, 0.4)",
       "inversesqrt(abs($F) + 1.0)",
       "sinh($F / 8.0)",
       "cosh($F / 8.0)",
       "tanh($F)",
       "asinh($F)",
       "acosh(abs($F) + 2.0)",
       "atanh($F / 9.0)",
       "distance($V, $V)",
       "smoothstep(-4.0, 4.0, $F)",
       "radians($F)"}}},
    {'S',
     {{"f0 = q(f0 + $F);", "f1 = $F;", "f2 = $F;", "v0 = $V;", "v1.zx = $V.xy;", "v1[$X % 3] = $F;",
       "i0 += $I;", "i1 = $I;", "u0 ^= $U;", "b0 = $B;", "fa[$X] = $F;", "s.v = $V;",
       "sa[$X] = S($F, $I, $V);", "s = sa[$X];", "$C"},
      {"$S $S", "$S $S $S", "if ($B) { $S }", "if ($B) { $S } else { $S }", "if ($B) { $S $J }",
       "for (int k = 0; k < 3; k++) { $L }", "for (int k = 0; k < (i1 & 3) + count; ++k) { $L }",
       "{ int k = 0; while (k++ < 4 && $B) { $L } }", "{ int k = 0; do { $L } while (++k < 3); }",
       "switch ($I & 3) { case 0: $S break; case 1: $S default: $S break; case 3: $S }"}}},
    {'L', {{"$S", "$S $S", "$S if ($B) break; $S", "if ($B) { $S continue; } $S"}}},
};

/// For Arithmetic::stressful. $G stands for a float that depends on uniforms and the turn alone,
/// $D for a divisor, and $T for a long loop.
const std::map<char, Choices> stresses{
    {'F',
     {{"big[i0 + $I]", "wide[i1 - $I]", "wide[k]", "big[k + count]", "$G", "(f0 * $G)",
       "sin($F * 3e4)", "(sin(f1 * 1e9) + cos(f1 * 1e9))", "max(0.0, sqrt($F))",
       "min(1.5, sqrt($F))", "eased($G)", "eased($F)"}}},
    {'G',
     {{"float(k)", "given.y", "w"},
      {"sin($G)", "($G * $G + 0.5)", "eased($G)", "table[k]", "exp2(-$G)"}}},
    {'I', {{"($I * 123456789 / $D)", "($I * 987654321 % $D)", "(k / count)", "max($I, $I)"}}},
    {'U', {{"($U * 2654435769u / uint($D))", "($U * 2654435769u % uint($D))"}}},
    {'D', {{"1", "2", "3", "7", "16", "100", "65521", "1073741823", "1073741824", "(-3)"}}},
    {'B', {{"(k > count)", "(w < 0.4)", "($G < 0.5)"}}},
    {'S', {{"big[i1 ^ $I] = $F;", "big[k] = $F;", "if ($B) w *= 0.5;", "f0 = q(f0 + $G * f1);"}}},
    {'T',
     {{"{ float w = given.x; for (int k = 0; k < 19; k++) { f1 = q(f1 + $G); $L w *= 0.8; } }",
       "for (int k = 18; k > 0 && $B; k--) { w = 0.9 * w + 0.1; $L }",
       "for (int k = 0; k < count; k++) { if ($B) continue; $S if (k == 1) break; $S }",
       "for (int k = 0; k < 70; k += 3) { big[k] += $G; if ($B) break; }"}}},
};

constexpr std::string_view stress_declarations = R"(
float w = 1.0, big[20];
const float wide[18] = float[](1., 2., 3., 5., 8., 1., 3., 4., 7., 2., 9., 0., 6., 5., 4., 2., 8., 7.);
float eased(float x) { if (x < 0.0) return 0.0; if (x < 1.0) return x * x; return 2.0 * x - 1.0; }
)";

constexpr std::string_view declarations = R"(#version 300 es
precision highp float; precision highp int; precision highp sampler2D;
uniform vec4 given; uniform int count; uniform float table[4]; uniform sampler2D image;
layout(location = 0) out vec4 colors[3];
struct S { float f; int i; vec3 v; };
const float steps[4] = float[](0.25, -3.0, 1.5, 2.0);
const int k = 1;
float f0, f1, fa[4]; vec3 v1; int i0; uint u0; bool b0; S s, sa[4];
float q(float x) { return floor(clamp(x, -8.0, 8.0) * 4.0) / 4.0; }
vec3 q(vec3 x) { return vec3(q(x.x), q(x.y), q(x.z)); }
mat3 q(mat3 m) { return mat3(q(m[0]), q(m[1]), q(m[2])); }
)";

constexpr std::string_view main_function = R"(void main() {
ivec2 at = ivec2(gl_FragCoord.xy);
f0 = float(at.x) / 2.0 - 3.0; f1 = float(at.y) - 2.5; i0 = at.x - at.y; u0 = uint(at.x * 77);
b0 = at.y > 3; v1 = vec3(f1, f0, 1.0); s = S(f0, at.y, v1.zxy);
for (int k = 0; k < 4; k++) { fa[k] = q(f0 * float(k)); sa[k] = S(f1, k, v1); }
vec3 v0 = vec3(f0, 0.75, -f1); int i1 = at.x + 3 * at.y; float f2 = third(f1, v0, i1);
$S
$S
colors[0] = vec4(f0, f1 + 32.0 * f2, dot(v0 + 3.0 * v1, vec3(1, 5, 25)), fa[0] + fa[1] - fa[2] + fa[3]);
colors[1] = vec4((i0 + 5 * i1) & 0xFFFF, (u0 >> 16) ^ (u0 & 0xFFFFu), b0, s.f + sa[1].v.x + sa[3].f);
colors[2] = vec4($R, $R, $R, $R);
})";

class ProgramWriter {
public:
    ProgramWriter(std::uint32_t seed, Arithmetic arithmetic)
        : random_(seed), arithmetic_(arithmetic) {}

    std::string write() {
        text_ = declarations;
        if (arithmetic_ == Arithmetic::stressful) text_ += stress_declarations;
        std::vector<std::string_view> calls{"i0++;"};
        const std::map<std::string, std::string_view> functions{
            {"first", "f2 = first(f2, v0, i1);"},
            {"second", "b0 = $B && second(f0, v0, i1) > 0.0;"},
            {"third", ""}};
        for (const auto& [name, call] : functions) {
            in_function_['C'] = {calls};
            in_function_['J'] = {{"return $F;", "return f2;", "if (i0 == 3 && i1 > 9) discard;"}};
            expand("float " + name +
                       "(float f2, inout vec3 v0, inout int i1) {\n$S\n$S\nreturn $F;\n}\n",
                   0);
            if (!call.empty()) calls.push_back(call);
        }
        in_function_['J'] = {{"i0--;"}};
        std::string body(main_function);
        if (arithmetic_ == Arithmetic::stressful) body.replace(body.find("$S\n$S"), 5, "$T\n$T");
        expand(body, 0);
        return text_;
    }

private:
    /// From left to right, so that every C++ compiler draws the same numbers in the same order.
    void expand(std::string_view pattern, int depth) {
        for (std::size_t at = 0; at < pattern.size(); ++at) {
            if (pattern[at] != '$') {
                text_ += pattern[at];
                continue;
            }
            const char symbol = pattern[++at];
            expand(choose(choices_for(symbol), depth), depth + (symbol == 'L' ? 0 : 1));
        }
    }

    const Choices& choices_for(char symbol) {
        if (arithmetic_ == Arithmetic::stressful && stresses.contains(symbol) &&
            (!grammar.contains(symbol) || random_() % 3 == 0)) {
            return stresses.at(symbol);
        }
        return grammar.contains(symbol) ? grammar.at(symbol) : in_function_[symbol];
    }

    std::string_view choose(const Choices& choices, int depth) {
        const auto among = [&](const auto& all) { return all[random_() % all.size()]; };
        if (choices.exact.empty() || static_cast<int>(random_() % 6) < depth)
            return among(choices.leaves);
        const bool wild =
            arithmetic_ != Arithmetic::exact && !choices.any.empty() && random_() % 3 == 0;
        return among(wild ? choices.any : choices.exact);
    }

    std::mt19937 random_;
    Arithmetic arithmetic_;
    std::map<char, Choices> in_function_;
    std::string text_;
};

}  // namespace

std::string random_program(std::uint32_t seed, Arithmetic arithmetic) {
    return ProgramWriter(seed, arithmetic).write();
}

}  // namespace rastrum::test
