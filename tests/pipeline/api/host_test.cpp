#include <atomic>
#include <cfenv>
#include <stdexcept>
#include <thread>

#ifndef _WIN32
#include <sys/wait.h>
#include <unistd.h>
#endif

#include "helpers/errors.hpp"
#include "rig/api_sequence.hpp"
#include "rig/checks.hpp"
#include "rig/choices.hpp"

namespace rastrum::test {
namespace {

// What the library promises the program around it.

struct Thrown : std::runtime_error {
    Thrown() : std::runtime_error("from a shader") {}
};

/// Serves as either shader, and holds only values, so that it may be run later.
struct Throwing {
    bool in_vertex_shader = false;

    template <class T> VertexOut<Carried<T>> operator()(const Corner<T>& in) const {
        if (in_vertex_shader) throw Thrown{};
        return {in.position, {in.color, {in.color}}};
    }
    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        if (!in_vertex_shader) throw Thrown{};
        return in.color;
    }
};

void check_still_usable(const Target& target) {
    target.fill(green);
    CHECK(target.count(green) == target.frame.width() * target.frame.height());
}

TEST_ON_CPU_BACKENDS("a generic shader's exception arrives once, by the next finish") {
    const Target target{device, 200, 200};
    const auto corners = device.buffer(target.box({0, 0}, {200, 200}));
    for (const Throwing shader : {Throwing{true}, Throwing{false}}) {
        CHECK_THROWS_AS((target.frame.draw(shader, shader, corners), device.finish()), Thrown);
        check_still_usable(target);
        CHECK_THROWS_AS((target.frame.draw(shader, shader, corners), (void)target.frame.read()),
                        Thrown);
        check_still_usable(target);
    }
}

TEST_ON_CPU_BACKENDS("a plain shader's exception comes out of its draw") {
    const Target target{device, 200, 200};
    const auto in_one_place = [](const Carried<float>& in, const Fragment<float>& fragment) {
        if (fragment.coord.x == 150.5f && fragment.coord.y == 170.5f) throw Thrown{};
        return FragmentOut<float>{in.color};
    };
    CHECK_THROWS_AS(target.fill(red, {}, 0.5f, in_one_place), Thrown);
    check_still_usable(target);
}

/// Throws only when it really runs, so that its draw waits like any other.
struct ThrowingLater {
    bool in_vertex_shader = false;

    template <class T> VertexOut<Carried<T>> operator()(const Corner<T>& in) const {
        return Throwing{in_vertex_shader && !std::same_as<T, Symbol>}(in);
    }
    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        return Throwing{in_vertex_shader || std::same_as<T, Symbol>}(in);
    }
};

TEST_ON_CPU_BACKENDS("a shader's exception loses no clear and no other draw, even one it hides") {
    const Target target{device, 200, 200};
    for (const ThrowingLater shader : {ThrowingLater{true}, ThrowingLater{false}}) {
        int thrown = 0;
        const auto attempt = [&](const auto& call) {
            try {
                call();
            } catch (const Thrown&) {
                ++thrown;
            }
        };
        target.frame.clear({.color = blue});
        target.draw(target.box({0, 0}, {100, 200}, green));
        attempt([&] {
            target.frame.draw(shader, shader, device.buffer(target.box({0, 0}, {200, 200})));
        });
        target.draw(target.box({150, 0}, {200, 200}, red));
        attempt([&] { device.finish(); });
        CHECK(thrown == 1);
        CHECK(target.count(green) == 100 * 200);
        CHECK(target.count(blue) == 50 * 200);
        CHECK(target.count(red) == 50 * 200);
    }
}

#ifndef _WIN32
TEST_CASE("a forked child can use and destroy a device that has drawn on two threads") {
    for (const bool child_draws : {false, true}) {
        std::optional<Target> target{std::in_place, Device{Backend::tiled, 2}, 400, 400};
        check_still_usable(*target);
        const pid_t child = fork();
        if (child == 0) {
            alarm(60);
            if (child_draws) target->fill(red);
            const bool is_right = target->count(child_draws ? red : green) == 400 * 400;
            target.reset();
            _exit(is_right ? 0 : 1);
        }
        int status = -1;
        waitpid(child, &status, 0);
        CHECK(status == 0);
    }
}
#endif

TEST_CASE("a shader that calls the tiled device that runs it gets an error") {
    const Target target{Device{}, 200, 200};
    const auto calling = [](std::function<void()> call) -> PlainShader {
        return [call = std::move(call)](const Carried<float>& in,
                                        const Fragment<float>& /*fragment*/) {
            call();
            return FragmentOut<float>{in.color};
        };
    };
    const std::string cause = "a shader calls the device that runs it";
    CHECK_ERROR(target.fill(red, {}, 0.5f, calling([&] { (void)target.pixel(0, 0); })), cause);
    CHECK_ERROR(target.fill(red, {}, 0.5f, calling([&] { target.frame.clear(); })), cause);
    CHECK_ERROR(target.fill(red, {}, 0.5f, calling([&] { target.fill(blue); })), cause);
    check_still_usable(target);
}

TEST_CASE("a device may end with an exception that nobody collected") {
    const auto draw_and_leave = [] {
        const Target target{Device{}};
        try {
            target.frame.draw(Throwing{}, Throwing{},
                              target.device.buffer(target.box({0, 0}, {8, 8})));
        } catch (const Thrown&) {
            // A back end is free to have run the draw already.
        }
    };
    CHECK_NOTHROW(draw_and_leave());
}

class RoundingUpward {
public:
    RoundingUpward() { std::fesetround(FE_UPWARD); }
    RoundingUpward(const RoundingUpward&) = delete;
    RoundingUpward& operator=(const RoundingUpward&) = delete;
    ~RoundingUpward() { std::fesetround(FE_TONEAREST); }
};

/// Asks the arithmetic itself: on x86-64, fegetround reads the other floating-point unit.
bool rounds_upward_and_keeps_denormals() {
    const volatile float tiny = std::numeric_limits<float>::denorm_min();
    const volatile float one = 1;
    return one + 1e-20f > one && std::bit_cast<std::uint32_t>(tiny + tiny) == 2;
}

TEST_ON_CPU_BACKENDS("the caller's floating-point mode is kept, and does not change the picture") {
    const Target target{device, 100, 100, {.color = Format::rgba32f, .samples = 4}};
    const Corners ramp = target.ramp(white, {0.013f, 0.7f, 0, 0}, {0.3f, -0.011f, 0.1f, 0});
    const auto picture = [&] {
        target.frame.clear({.color = {0.1f, 0.2f, 0.3f, 0.4f}});
        target.draw(ramp, {.blend = Blend::additive});
        target.draw(ramp, {.blend = Blend::alpha}, PlainShader{Cutout{{Show::slopes}}});
        return target.frame.read_floats();
    };
    const std::vector<glm::vec4> usual = picture();

    const RoundingUpward mode;
    const bool same_picture = picture() == usual;
    CHECK(same_picture);
    CHECK(rounds_upward_and_keeps_denormals());
    CHECK_THROWS((target.frame.draw(Throwing{}, Throwing{}, device.buffer(ramp)), device.finish()));
    CHECK(rounds_upward_and_keeps_denormals());
}

TEST_CASE("separate devices work from separate threads at once") {
    constexpr int sequences = 6;
    std::vector<Transcript> expected;
    for (int seed = 1; seed <= sequences; ++seed) {
        expected.push_back(run_api_sequence(Device{Backend::reference}, seeded_bytes(seed, 2000)));
    }
    std::atomic<int> equal_runs = 0;
    const auto run_all = [&](Backend backend) {
        const Device device{backend, 2};
        for (int seed = 1; seed <= sequences; ++seed) {
            const Transcript actual = run_api_sequence(device, seeded_bytes(seed, 2000));
            if (first_difference(expected[seed - 1], actual).empty()) ++equal_runs;
        }
    };
    std::array threads{std::thread{run_all, Backend::tiled}, std::thread{run_all, Backend::tiled},
                       std::thread{run_all, Backend::reference},
                       std::thread{run_all, Backend::reference}};
    for (std::thread& thread : threads) thread.join();
    CHECK(equal_runs == 4 * sequences);
}

TEST_ON_CPU_BACKENDS("a device may pass from one thread to another, with draws pending") {
    const Target target{device};
    target.draw(target.box({0, 0}, {4, 8}, green));
    std::thread{[&] { target.draw(target.box({4, 0}, {8, 8}, green)); }}.join();
    CHECK(target.count(green) == 64);
}

}  // namespace
}  // namespace rastrum::test
