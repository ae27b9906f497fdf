// What shaders compute. The values are worked out by hand, and llvmpipe confirms those it can.

#include <rastrum/glsl.hpp>

#include "compiler/canvas.hpp"

namespace rastrum::test {
namespace {

using Reds = std::vector<float>;

TEST_ON_EVERY_BACKEND("neighbors break, continue and return at different times") {
    CHECK(reds_of(device, R"(
        color = vec4(0);
        for (int i = 0; i < 9; i++) {
            if (i == x) continue;
            if (i > x + 1) break;
            color.r += float(i);
        })") == Reds{1, 2, 4, 7});
    CHECK(reds_of(device, "int steps; color.r = float(root(x * 5, steps) * 10 + steps);", R"(
        int root(int n, out int steps) {
            steps = 0;
            for (int a = 0; ; a++) {
                do { if (a * a >= n) return a; } while (false);
                steps++;
            }
        })") == Reds{0, 33, 44, 44});
}

TEST_ON_EVERY_BACKEND("a case falls through to the next, wherever default stands") {
    CHECK(reds_of(device, R"(
        color = vec4(0);
        switch (x) {
            case 0: color.r += 1.0;
            default: color.r += 10.0;
            case 2: color.r += 100.0; break;
            case 3: if (uv.x > 0.0) break; color.r = -1.0;
        })") == Reds{111, 110, 100, 0});
}

TEST_ON_EVERY_BACKEND("&&, || and ?: evaluate only what they need") {
    CHECK(reds_of(device, R"(
        bool any = x > 1 && note(1) || note(10);
        color.r = float(x == 0 ? calls : note(100) ? calls : 0);)",
                  "int calls = 0; bool note(int n) { calls += n; return true; }") ==
          Reds{10, 110, 101, 101});
}

TEST_ON_EVERY_BACKEND("structs and arrays are values") {
    CHECK(reds_of(device, R"(
        Pair pairs[2] = Pair[](Pair(1.0, int[](1, 2, 3)), Pair(2.0, int[](4, 5, 6)));
        Pair copy = pairs[x / 2];
        pairs[x / 2].counts[x % 2] += 10;
        color.r = float(copy.counts[x % 2] + 100 * pairs[1].counts[0] + int(copy == pairs[0]));)",
                  "struct Pair { float weight; int counts[3]; };") == Reds{401, 402, 1404, 405});
}

TEST_ON_EVERY_BACKEND("matrices of any shape multiply by columns") {
    CHECK(color_of(device, shader_300(R"(
        mat2x3 a = mat2x3(1, 2, 3, 4, 5, 6);
        color = vec4((transpose(a) * a)[1], (a * vec2(1, 10)).z, (vec3(1, 10, 100) * a).y);)")) ==
          glm::vec4(32, 77, 63, 654));
}

TEST_ON_CPU_BACKENDS("variables start at zero, and indices are clamped") {
    CHECK(reds_of(device, "float a[3]; vec2 v; color.r += a[x] + v.y + g + 1.0;", "float g;") ==
          Reds{1, 1, 1, 1});
    CHECK(reds_of(device, R"(
        float before = 7.0, a[2] = float[](1.0, 2.0), after = 9.0;
        int wild = (x - 1) * 1000000;
        a[wild] += 10.0;
        color.r = a[wild] + vec2(100, 200)[wild] + a[uint(wild)] * 1000.0 + before - after;)") ==
          Reds{2109, 11109, 12210, 12210});
}

TEST_ON_CPU_BACKENDS("constants are folded with the arithmetic of a running shader") {
    const float sum = 0.1f + 0.2f + 0.3f - 0.6f;
    const glm::vec4 expected(glsl::sin(1000.f), glsl::pow(2.f, 0.3f), sum, glsl::exp(3.f));
    CHECK(color_of(device, shader_300("color = vec4(a, b.x, c, exp(float(n)));", R"(
        const float a = sin(1000.0), c = 0.1 + 0.2 + 0.3 - 0.6;
        const vec2 b = pow(vec2(2), vec2(0.3));
        const int n = 3;)")) == expected);
    CHECK(color_of(device, shader_300("color = vec4(16777216.0 + 1.0 + 1.0 - 16777216.0);")).r ==
          0);
}

TEST_ON_EVERY_BACKEND("a float constant may still size an array or label a case") {
    CHECK(reds_of(device, R"(
        float a[n + 1];
        switch (x) { case n > 9 ? 0 : int(radius): color.r = 50.0; break; default: color.r = float(a.length()); })",
                  "const float radius = sqrt(4.5); const int n = 2 * int(radius);") ==
          Reds{5, 5, 50, 5});
}

TEST_ON_EVERY_BACKEND("what glslang alone refuses is accepted") {
    const compiler::Options strict{.strict = true};
    CHECK(colors_of(device, program_of(cover_100, R"(
        #extension GL_EXT_draw_buffers : require
        #define HAS_ES defined(GL_ES)
        precision mediump float;
        const mat2 product = matrixCompMult(mat2(1, 2, 3, 4), mat2(2.0));
        uniform int first;
        void main() {
        #if HAS_ES
            gl_FragData[first] = vec4(product[0], product[1]);
        #endif
        })",
                                       strict))[0] == glm::vec4(2, 0, 0, 8));
}

TEST_ON_EVERY_BACKEND("a global may start from inputs and other globals") {
    CHECK(reds_of(device, "color.r = b + c[1] + pair.second + d[0];", R"(
        float a = 3.0, b = min(a, 9.0) * floor(gl_FragCoord.x), c[2] = float[](a, 10.0 * a);
        float d[] = float[](1000.0);
        struct Pair { float first, second; } pair = Pair(a, 100.0 * a);)") ==
          Reds{1330, 1333, 1336, 1339});
}

TEST_ON_EVERY_BACKEND("arithmetic on gl_FragCoord has 32 bits, although it is mediump") {
    const ShaderProgram program = program_of("invariant gl_Position;" + std::string(cover_100), R"(
        invariant gl_FragCoord;
        void main() { gl_FragColor = vec4(fract(gl_FragCoord.x + 4096.25)); })");
    CHECK(colors_of(device, program)[0].r == 0.75f);
}

TEST_ON_EVERY_BACKEND("a loop that changes its own counter is not miscounted") {
    CHECK(reds_of(device, R"(
        color = vec4(0);
        for (int i = 0; i < 4; i++) {
            if (i == x && color.r < 5.0) i--;
            color.r++;
        })") == Reds{9, 8, 7, 6});
}

TEST_ON_EVERY_BACKEND("the older forms of GLSL ES 1.00 are accepted") {
    CHECK(colors_of(device, program_of(cover_100, R"(
        precision mediump float;
        invariant gl_FragColor;
        invariant gl_FragData;
        const float one = 1.0, three = 1.0 + (one, 5.0, 2.0);
        lowp float twice(int x);
        highp float twice(float x) { return 2.0 * x; }
        void fill(out float[2] pair, float last) { pair[0] = three; pair[1] = last; }
        void main() {
            float[(7, 2)] a, b;
            fill(a, 4.0);
            fill(b, twice(3.0));
            gl_FragColor = vec4(a[0], a[1], b[0], b[1]);
        })",
                                       {.strict = true}))[0] == glm::vec4(3, 4, 3, 6));
}

TEST_ON_EVERY_BACKEND("a negative number may be raised to the powers that drivers multiply out") {
    CHECK(color_of(device,
                   shader_300("color = pow(vec4(-4.0 * gl_FragCoord.x), vec4(0, 1, 2, 4));")) ==
          about({1, -2, 4, 16}));
}

TEST_ON_EVERY_BACKEND("min and max ignore a NaN on either side") {
    CHECK(color_of(device, shader_300(R"(
        float x = gl_FragCoord.x, nan = sqrt(-x);
        color = vec4(max(2.0, nan), max(nan, 3.0), min(x, nan), min(nan, x));)")) ==
          glm::vec4(2, 3, 0.5, 0.5));
}

TEST_ON_EVERY_BACKEND("an output vector may be indexed") {
    CHECK(color_of(device,
                   "void main() { for (int i = 0; i < 4; i++) gl_FragColor[i] = float(i); }") ==
          glm::vec4(0, 1, 2, 3));
    CHECK(reds_of(device, "color = vec4(1, 2, 3, 4); color[x / 2] += color[x];") ==
          Reds{2, 3, 1, 1});
}

TEST_ON_EVERY_BACKEND("macros expand as in C") {
    CHECK(color_of(device, R"(#define TWICE(x) ((x) + (x))
        #define CALL(f, x) f(x)
        #define JOIN(a, b) a ## b
        #define self (self + 1.0)
        #if __VERSION__ == 100 && (1 << 3) % 5 == 3 || UNKNOWN
        #line 40
        const float JOIN(li, ne) = float(__LINE__);
        #elif 1 / 0
        #error not read
        #endif
        #undef self
        const float self = 2.0;
        #define self (self + 1.0)
        void main() { gl_FragColor = vec4(CALL(TWICE,
            TWICE(1.5)), self, line, -TWICE(-1.0)); })") == glm::vec4(6, 3, 40, 2));
}

TEST_ON_EVERY_BACKEND("a discarded fragment writes nothing, but still serves its neighbors") {
    CHECK(reds_of(device, R"(
        if (x == 1) discard;
        color.r = dFdx(float(x * x));)") == Reds{1, 0, 5, 5});
}

TEST_ON_CPU_BACKENDS("a discard ends a loop that nothing else would") {
    const std::string endless =
        "for (int i = 0; ; i++) { if (x == 1) discard; if (i == x && x != 1) break; }";
    CHECK(reds_of(device, endless + "color.r = 1.0;") == Reds{1, 0, 1, 1});
    CHECK(reds_of(device, endless + "color.r = dFdx(float(x));") == Reds{1, 0, 1, 1});
}

TEST_ON_CPU_BACKENDS("a fragment that is absent from a derivative counts as the first present") {
    CHECK(reds_of(device, "if (x != 1) color.r = dFdx(float(x * x)) + 100.0;") ==
          Reds{100, 0, 105, 105});
}

TEST_ON_CPU_BACKENDS("all of a fragment's loops share the limit of functors") {
    const auto turning = [&](int turns) {
        ShaderProgram program = covering(shader_300(
            "for (int i = 0; i < 10; i++) {} for (int i = 10; i < turns; i++) color.r++;",
            "uniform int turns;"));
        return colors_of(device, program.set("turns", turns), 1, 1)[0].r;
    };
    CHECK(turning(limits::loop_iterations) == limits::loop_iterations - 10);
    CHECK_ERROR(turning(limits::loop_iterations + 1), "limit of 1000000 iterations");
}

Sampler2D one_texel(const Device& device, Rgba8 color) {
    return {device.texture(Image(1, 1, color)), SamplerState::nearest};
}

TEST_ON_EVERY_BACKEND("samplers may be in arrays and structs, and be passed to functions") {
    ShaderProgram program = covering(R"(
        struct Layer { float weight; sampler2D image; };
        uniform Layer layer;
        uniform sampler2D images[2];
        vec4 read(Layer from) { return from.weight * texture2D(from.image, vec2(0)); }
        void main() {
            gl_FragColor = read(layer);
            for (int i = 0; i < 2; i++) gl_FragColor += float(i + 1) * texture2DProj(images[i], vec3(1));
        })");
    program.set("layer.weight", 5.f).set("layer.image", one_texel(device, {0, 0, 255, 0}));
    program.set("images",
                std::array{one_texel(device, {255, 0, 0, 0}), one_texel(device, {0, 255, 0, 0})});
    CHECK(colors_of(device, program)[0] == glm::vec4(1, 2, 5, 0));
}

TEST_ON_EVERY_BACKEND("each kind of lookup finds its texel") {
    const Texture ramp = device.texture(4, 4, Format::rgba32f);
    std::vector<float> texels;
    for (int k = 0; k < 16; ++k) texels.insert(texels.end(), 4, static_cast<float>(k));
    ramp.upload(std::span<const float>(texels));
    const Framebuffer depths = device.framebuffer(1, 1);
    depths.clear({.depth = 0.5f});

    const auto value_of = [&](const std::string& expression) {
        ShaderProgram program =
            covering(shader_300("color = vec4(" + expression + ");",
                                "uniform sampler2D s; uniform sampler2DShadow shadow;"));
        program.set("s", Sampler2D(ramp, SamplerState::nearest));
        program.set("shadow", Sampler2DShadow(depths.depth_texture()));
        return colors_of(device, program)[0];
    };
    CHECK(value_of("texture(s, vec2(0.3, 0.6), 1.0).r, textureProj(s, vec4(0.6, 1.2, 9, 2)).r,"
                   "textureLodOffset(s, vec2(0.3, 0.6), 0.0, ivec2(1, -1)).r,"
                   "textureProjGrad(s, vec3(0.6, 0.2, 2), vec2(0), vec2(0)).r") ==
          glm::vec4(9, 9, 6, 1));
    CHECK(value_of("texelFetchOffset(s, ivec2(1, 2), 0, ivec2(2, 1)).r, textureSize(s, 0).y,"
                   "texture(shadow, vec3(0, 0, 0.6)), textureProj(shadow, vec4(0, 0, 0.8, 2))") ==
          glm::vec4(15, 4, 0, 1));
}

TEST_ON_EVERY_BACKEND("the extensions of version 100 write depth and several colors") {
    const Framebuffer frame = device.framebuffer(
        {{device.texture(2, 2), device.texture(2, 2)}, device.texture(2, 2, Format::depth32f)});
    cover(device, frame, covering(R"(
        #extension GL_EXT_frag_depth : require
        #extension GL_EXT_draw_buffers : require
        void main() {
            gl_FragDepthEXT = gl_DepthRange.diff;
            gl_FragData[0] = vec4(1, 0, 0, 1);
            gl_FragData[1] = vec4(0, fwidth(gl_FragCoord.x), 0, 1);
        })"),
          {.depth_range = {0.25f, 0.75f}, .depth = DepthTest{}});
    CHECK(frame.read_depth()[0] == 0.5f);
    CHECK(frame.read_floats(0)[0] == red);
    CHECK(frame.read_floats(1)[0] == green);

    cover(device, frame,
          covering("#extension GL_EXT_draw_buffers : enable\n"
                   "void main() { gl_FragColor = vec4(0, 0, 1, 1); }"));
    CHECK(frame.read_floats(1)[0] == blue);
}

}  // namespace
}  // namespace rastrum::test
