// A shader that reads a global gives the reference's picture or an error, never a wrong picture.

#include <functional>

#include "helpers/errors.hpp"
#include "rig/checks.hpp"

namespace rastrum::test {
namespace {

struct Globals {
    float red = 1;
    bool inverted = false;
    int taps = 1;
    float rarely_used = 0;
    UniformArray<float, 4> table{};
    Sampler2D map{};
    glm::mat4 model{1};
} globals;

template <bool Declared> struct FromGlobals {
    static constexpr bool reads_globals = Declared;

    template <class T> VertexOut<Carried<T>> operator()(const Corner<T>& in) const {
        return {globals.model * in.position, {in.color, {}}};
    }
    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        T value = globals.inverted ? 1.f - in.color.g : in.color.g;
        for (int tap = 0; tap < globals.taps; ++tap) value *= texture(globals.map, vec2<T>(0)).a;
        value = branch(
            in.color.b == 0.123f, [] { return T(globals.rarely_used); }, value);
        return {globals.red, value, globals.table[in.color.r], 1.f};
    }
};

TEST_CASE("a global that changes while a draw waits is an error that names the cure") {
    const Device device;
    const Target target{device};
    const auto box = device.buffer(target.box({0, 0}, {8, 8}));
    const auto draw = [&] {
        target.frame.draw(FromGlobals<false>{}, FromGlobals<false>{}, box, {.label = "wall"});
    };
    const Texture texture = device.texture(1, 1);
    const std::vector<std::function<void()>> changes{[] { globals.red = 0; },
                                                     [] { globals.inverted = true; },
                                                     [] { globals.taps = 2; },
                                                     [] { globals.rarely_used = 1; },
                                                     [] { globals.table[3] = 1; },
                                                     [&] { globals.map = texture; },
                                                     [] { globals.model[3].x = 1e-6f; },
                                                     [&] {
                                                         globals.red = 0;
                                                         draw();
                                                         globals.red = 1;
                                                     }};
    for (const std::function<void()>& change : changes) {
        globals = {};
        draw();
        change();
        CHECK_ERROR(target.pixel(0, 0), "shader of draw 'wall' reads a global or static variable");

        // Once the draw has run, it may change.
        globals = {};
        draw();
        device.finish();
        globals.red = 0;
        CHECK(target.pixel(0, 0) == Rgba8{255, 255, 0, 255});
    }
}

TEST_ON_EVERY_BACKEND("a shader that says it reads globals sees them as they were at the draw") {
    const Target target{device};
    globals = {};
    for (const float left : {0.f, 4.f}) {
        target.frame.draw(FromGlobals<true>{}, FromGlobals<true>{},
                          device.buffer(target.box({left, 0}, {left + 4, 8})));
        globals.red = 0;
    }
    globals.inverted = true;
    CHECK(target.count({1, 1, 0, 1}) == 32);
    CHECK(target.count(green) == 32);
}

}  // namespace
}  // namespace rastrum::test
