// Random nests of branches and loops. A shader walks a tree of statements, so one type serves all.

#include "rig/checks.hpp"
#include "rig/choices.hpp"
#include "rig/seeds.hpp"

namespace rastrum::test {
namespace {

enum class Does { mix, hash, store, look_up, discard, measure, differ, branch, count, repeat };

struct Statement {
    Does does;
    int number;
    std::vector<Statement> first{};
    std::vector<Statement> second{};
};
using Statements = std::vector<Statement>;

/// GLSL defines no derivative where fragments have parted, and so no level of detail.
Statements random_statements(Choices& choices, int depth, bool may_differ_inside, bool is_inside) {
    Statements statements;
    for (int count = choices.integer(is_inside ? 0 : 3, 4); count > 0; --count) {
        const bool nests = depth > 0 && choices.one_in(2);
        const Does last_simple = may_differ_inside || !is_inside ? Does::differ : Does::discard;
        const Does does = nests ? choices.among({Does::branch, Does::count, Does::repeat})
                                : choices.up_to(last_simple);
        Statement& statement = statements.emplace_back(Statement{does, choices.integer(1, 7)});
        if (!nests) continue;
        statement.first = random_statements(choices, depth - 1, may_differ_inside, true);
        if (does == Does::count || does == Does::branch) {
            statement.second = random_statements(choices, depth - 1, may_differ_inside, true);
        }
    }
    return statements;
}

template <class T> struct Machine {
    vec2<T> uv;
    UInt<T> bits;
    LocalArray<T, 3> memory{};
    Bool<T> discarded = false;
};

struct Nest {
    Statements statements;
    Sampler2D map;
    bool decides_on_floats;  ///< whose last bit OpenGL need not match

    template <class T> Bool<T> decide(const Machine<T>& now, int number) const {
        if (decides_on_floats && number % 2 == 0) return fract(now.uv.x * T(number)) < 0.5f;
        return (now.bits >> number) % 3 != 0;
    }

    template <class T> Machine<T> run_simple(const Statement& statement, Machine<T> now) const {
        const int number = statement.number;
        const vec2<T> uv = now.uv;
        switch (statement.does) {
            case Does::mix: now.uv = mix(swizzle<"yx">(uv), uv * uv, 0.125f * T(number)); break;
            case Does::hash:
                now.bits = (now.bits ^ now.bits >> number) * 0x9E3779B1U + number;
                break;
            case Does::store:
                now.memory.set(now.bits % 4, uv.x + now.memory[now.bits & 1] / 2);
                break;
            case Does::look_up: now.uv.y = textureLod(map, uv, T(now.bits & 1)).r; break;
            case Does::discard: now.discarded = now.discarded || (now.bits & 31) == number; break;
            case Does::measure: now.uv.x = (uv.x + texture(map, uv).g) / 2; break;
            default: now.uv = (uv + vec2<T>(abs(dFdx(uv.y)), fwidth(uv.x) / 2)) / 2;
        }
        return now;
    }

    template <class T>
    __attribute__((noinline)) Machine<T> run(const Statements& list, Machine<T> now) const {
        for (const Statement& each : list) {
            const int number = each.number;
            if (each.does == Does::branch) {
                now = branch(
                    decide(now, number), [&] { return run(each.first, now); },
                    [&] { return run(each.second, now); });
            } else if (each.does == Does::count) {
                now =
                    for_loop(0, Int<T>(now.bits >> number & 3), now, [&](Int<T> i, Machine<T> in) {
                        in.bits += UInt<T>(i);
                        const Machine<T> half = run(each.first, in);
                        return branch(
                            decide(half, number), [&] { return run(each.second, half); },
                            break_with(half));
                    });
            } else if (each.does == Does::repeat) {
                now = while_loop(
                    now, [](const Machine<T>& in) { return (in.bits & 3) != 0; },
                    [&](const Machine<T>& in) {
                        Machine<T> next = run(each.first, in);
                        next.bits = (next.bits & ~3U) | ((in.bits & 3) - 1);
                        return next;
                    });
            } else {
                now = run_simple(each, now);
            }
        }
        return now;
    }

    template <class T>
    FragmentOut<T> operator()(const Carried<T>& in, const Fragment<T>& at) const {
        const uvec2<T> pixel(at.coord);
        const Machine<T> last =
            run(statements, Machine<T>{vec2<T>(in.color), pixel.x * 37 + pixel.y * 101});
        return {
            {last.uv, last.memory[0] + last.memory[1] - last.memory[2], T(last.bits >> 12) + 1.f},
            last.discarded};
    }
};

/// Two slanted triangles, whose edges leave quads partly covered.
const std::array<glm::vec2, 4> strip{{{0.3f, 1.2f}, {20.1f, 0.4f}, {2.2f, 17.7f}, {18.6f, 15.3f}}};
constexpr int nest_width = 21, nest_height = 18;

/// Of a pixel, by its place among those that read_floats gives.
bool has_whole_quad(int index) {
    const glm::vec2 middle(index % nest_width | 1, index / nest_width | 1);
    const auto is_inside = [&](int from, int to) {
        const glm::vec2 edge = strip[to] - strip[from], offset = middle - strip[from];
        return edge.x * offset.y - edge.y * offset.x > (std::abs(edge.x) + std::abs(edge.y)) / 2;
    };
    return is_inside(1, 2) ? is_inside(0, 1) && is_inside(2, 0)
                           : is_inside(2, 1) && is_inside(1, 3) && is_inside(3, 2);
}

std::vector<glm::vec4> draw_nest(const Device& device, std::uint32_t seed, bool only_defined) {
    const std::vector<std::uint8_t> bytes = seeded_bytes(seed, 4096);
    Choices choices{bytes};
    const Texture map = device.texture(16, 16, Format::rgba32f);
    std::vector<float> texels;
    for (int i = 0; i < 256; ++i) {
        const glm::vec2 uv = glm::vec2(i % 16, i / 16) / 16.f;
        texels.insert(texels.end(), {uv.x * (1 - uv.y), (uv.x + uv.y) / 2, 0, 1});
    }
    map.upload(texels);
    map.generate_mipmaps();
    const SamplerState state{Filter::linear_mipmap_linear, Filter::linear, Wrap::clamp_to_edge,
                             Wrap::clamp_to_edge};

    const Target target{device, nest_width, nest_height, {.color = Format::rgba32f}};
    const auto corner = [&](int k, const glm::vec4& color) {
        return target.at(strip[k].x, strip[k].y, color);
    };
    const Corners corners{corner(0, {0, 0, 0, 1}), corner(1, {1, 0.2f, 0, 1}),
                          corner(2, {0.1f, 1, 0, 1}), corner(3, {0.8f, 0.7f, 0, 1})};
    const Nest nest{
        random_statements(choices, 3, !only_defined, false), {map, state}, !only_defined};
    target.frame.draw(PassThrough{}, nest, device.buffer(corners), {.mode = Mode::triangle_strip});
    return target.frame.read_floats();
}

TEST_CASE("random nests of branches and loops give the same bits on float and on lanes") {
    const Device reference{Backend::reference};
    const Device tiled;
    int drawn = 0;
    for_each_seed(60, [&](std::uint32_t seed) {
        const std::vector<glm::vec4> on_floats = draw_nest(reference, seed, false);
        REQUIRE(on_floats == draw_nest(tiled, seed, false));
        drawn += on_floats != std::vector(on_floats.size(), transparent);
    });
    CHECK(drawn > 0);
}

TEST_CASE("OpenGL agrees on random nests, where GLSL defines the result" * NeedsLlvmpipe{}) {
    const std::vector<Device> devices = all_devices();
    for_each_seed(12, [&](std::uint32_t seed) {
        const std::vector<glm::vec4> expected = draw_nest(devices.front(), seed, true);
        for (const Device& device : std::span(devices).subspan(1)) {
            const std::vector<glm::vec4> actual = draw_nest(device, seed, true);
            for (std::size_t i = 0; i < actual.size(); ++i) {
                // In a partly covered quad, llvmpipe 25 differs from llvmpipe 22 and from softpipe.
                if (!has_whole_quad(static_cast<int>(i))) continue;
                REQUIRE_MESSAGE(actual[i] == about(expected[i], 1e-3f), device.description(),
                                " at ", i);
            }
        }
    });
}

}  // namespace
}  // namespace rastrum::test
