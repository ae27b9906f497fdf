#include "helpers/errors.hpp"
#include "pipeline/glsl/per_pixel.hpp"

namespace rastrum::test {
namespace {

template <class T> struct Cargo {
    struct {
        Bool<T> odd;
        T halves[2];
    } inner;
    mat2<T> turn;
    LocalArray<uvec2<T>, 3> counts;
};

TEST_ON_EVERY_BACKEND("nested loops end for each fragment, and carry any struct of values") {
    const auto shader = [] OF_PIXEL {
        const Cargo<T> start{{false, {0.f, 8.f}}, mat2<T>(1), {}};
        const Cargo<T> last = for_loop(0, pixel.x, start, [&](Int<T> i, Cargo<T> cargo) {
            cargo.inner.odd = !cargo.inner.odd;
            cargo.inner.halves[1] *= 0.5f;
            cargo.turn = cargo.turn * glm::mat2(0, 1, -1, 0);
            cargo.counts.set(i % 3, cargo.counts[i % 3] + 1U);
            cargo.inner.halves[0] = for_loop(0, 100, cargo.inner.halves[0], [&](Int<T> j, T sum) {
                return branch(j == pixel.y, break_with(sum), [&] { return sum + 1.f; });
            });
            return cargo;
        });
        return vec4<T>(last.inner.halves[0], last.inner.halves[1], last.turn[0].x,
                       T(last.counts[1].y) + 10.f * T(last.inner.odd));
    };
    CHECK(per_pixel(device, shader) == expected_pixels([](int x, int y) {
              return glm::vec4(x * y, 8.0 / (1 << x), std::array{1, 0, -1, 0}[x % 4],
                               (x + 1) / 3 + 10 * (x % 2));
          }));
}

TEST_ON_EVERY_BACKEND("lookups and discard work inside branches and loops") {
    Image picture(4, 1, {0, 0, 0, 255});
    picture.at(1, 0).r = picture.at(3, 0).r = 255;
    const Sampler2D stripes{device.texture(picture), SamplerState::nearest};
    const auto shader = [stripes] OF_PIXEL {
        return for_loop(0, pixel.x, FragmentOut<T>{vec4<T>(0)}, [&](Int<T> i, FragmentOut<T> out) {
            return branch(i + pixel.y == 11, break_with(FragmentOut<T>{out.color, true}), [&] {
                return FragmentOut<T>{out.color + texture(stripes, vec2<T>(T(i) / 4 + 0.1f, 0))};
            });
        });
    };
    CHECK(per_pixel(device, shader) == expected_pixels([](int x, int y) {
              return x + y > 11 ? transparent : glm::vec4(x / 2, 0, 0, x);
          }));
}

TEST_CASE("a side that no lane takes is skipped, and a loop ends with its last lane") {
    std::array<float, lane_count> numbers{};
    numbers[5] = 3;
    const Lanes x = Lanes::load(numbers.data());
    int runs = 0;
    const auto counted = [&] { return ++runs, x; };
    branch(x > 3.f, counted, x);
    CHECK(runs == 0);
    branch(
        x > 2.f, [&] { return branch(x < 1.f, counted, x); }, counted);
    CHECK(runs == 1);
    while_loop(
        x, [](Lanes left) { return left > 0.f; }, [&](Lanes left) { return counted(), left - 1; });
    CHECK(runs == 4);
}

TEST_ON_CPU_BACKENDS("at a derivative, the first fragment that is there stands in for the others") {
    const auto shader = [] OF_PIXEL {
        const T value(pixel.x * 2 + pixel.y * 16);
        const auto slopes = [&] { return vec2<T>(dFdx(value), dFdy(value)); };
        const Bool<T> is_last_of_quad = (pixel.x & pixel.y & 1) == 1;
        return vec4<T>(branch(is_last_of_quad, slopes, slopes), slopes());
    };
    CHECK(per_pixel(device, shader) == expected_pixels([](int x, int y) {
              constexpr std::array<glm::vec2, 4> in_branch{{{2, 16}, {2, -2}, {-16, 16}, {0, 0}}};
              return glm::vec4(in_branch[x % 2 + 2 * (y % 2)], 2, 16);
          }));
}

/// Takes `steps` iterations where alpha is below one half, half of them in an inner loop.
struct Spin {
    int steps;

    template <class T> T spun(const T& alpha) const {
        const auto twice = [&](Int<T>, T sum) {
            return for_loop(0, 1, sum, [](Int<T>, T inner) { return inner + 1.f; });
        };
        return branch(
            alpha < 0.5f, [&] { return for_loop(0, steps / 2, T(0), twice); }, 0.f);
    }
    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        return vec4<T>(spun(in.color.a) + dFdx(in.color.r));
    }
    template <class T> VertexOut<Carried<T>> operator()(const Corner<T>& in) const {
        return {in.position, {vec4<T>(spun(in.color.a)), {}}};
    }
};

/// Counts to one half in whole steps, unless alpha is above it.
struct Endless {
    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        const auto is_short = [&](T x) { return in.color.a < 0.5f && x != 0.5f; };
        return vec4<T>(while_loop(T(1), is_short, [](T x) { return x + 1.f; }));
    }
};

TEST_ON_CPU_BACKENDS("loops may take exactly the limit, and past it the error names the draw") {
    const Target target{device, 1, 1, {.color = Format::rgba32f}};
    const auto draw = [&](const auto& vertex, const auto& fragment, const DrawState& state) {
        target.frame.draw(vertex, fragment, device.buffer(target.box({0, 0}, {1, 1}, transparent)),
                          state);
        device.finish();
    };
    draw(PassThrough{}, Spin{limits::loop_iterations}, {});
    CHECK(target.color(0, 0).r == 0.5f * limits::loop_iterations);
    CHECK_ERROR(
        draw(PassThrough{}, Spin{limits::loop_iterations + 2}, {.label = "top"}),
        "a loop in the fragment shader of draw 'top' does not end within the limit of 1000000");
    CHECK_ERROR(draw(Spin{1 << 30}, Paint{}, {}), "the vertex shader of the device's draw 2");
    CHECK_ERROR(draw(PassThrough{}, [](const Carried<float>& in) { return Endless{}(in); }, {}),
                "does not end");
}

TEST_ON_CPU_BACKENDS(
    "a loop need not end outside the primitive, or for a vertex that is not used") {
    const Target target{device, 4, 4};
    // Alpha falls below one half just past the right edge of the box.
    Corners box = target.box({0, 0}, {1, 4});
    for (Corner<float>& corner : box) corner.color.a = corner.position.x < -0.9f ? 0.9f : 0.5f;
    target.frame.draw(PassThrough{}, Endless{}, device.buffer(box));
    CHECK(target.count(white) == 4);

    const Corners corners{target.at(0, 0), target.at(0, 0, transparent), target.at(9, 0),
                          target.at(0, 9)};
    target.frame.draw(Spin{1 << 30}, Paint{}, device.buffer(corners), device.indices({0, 2, 3}));
    CHECK(target.count(transparent) == 16);
}

TEST_ON_EVERY_BACKEND("assigning to a variable outside a branch or a loop is an error") {
    for (const int mistake : {0, 1, 2}) {
        const auto shader = [mistake] OF_PIXEL {
            T outside = 0.f;
            const T inside = branch(
                pixel.x > 3,
                [&] {
                    if (mistake == 0) outside = T(pixel.y);
                    if (mistake == 1) outside = 1.f;
                    return 1.f;
                },
                0.f);
            const T total = for_loop(0, pixel.x, inside, [&](Int<T>, T sum) {
                if (mistake == 2) outside += sum;
                return sum;
            });
            return vec4<T>(total + outside * 2.f);
        };
        CHECK_ERROR(per_pixel(device, shader),
                    "assigns to a variable outside it; return the new value");
    }
}

TEST_ON_EVERY_BACKEND("a feedback loop is found on a side that no fragment takes") {
    const Target target{device};
    const Sampler2D own{target.frame.color_texture(), SamplerState::nearest};
    const auto shader = [own] OF_PIXEL {
        return branch(
            pixel.x > 99, [&] { return texture(own, vec2<T>(pixel)); }, white);
    };
    CHECK_ERROR(target.frame.draw(PassThrough{}, PerPixel<decltype(shader)>{shader},
                                  device.buffer(target.box({0, 0}, {8, 8}))),
                "feedback loop");
}

}  // namespace
}  // namespace rastrum::test
