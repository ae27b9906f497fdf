#pragma once

#include <doctest/doctest.h>

#include <cmath>
#include <ostream>
#include <sstream>
#include <vector>

#include "helpers/llvmpipe.hpp"
#include "rig/target.hpp"

template <glm::length_t N> struct doctest::StringMaker<glm::vec<N, float>> {
    static String convert(const glm::vec<N, float>& value) {
        std::ostringstream text;
        text.precision(9);
        for (int i = 0; i < N; ++i) text << (i == 0 ? "(" : ", ") << value[i];
        return (text.str() + ')').c_str();
    }
};

template <> struct doctest::StringMaker<rastrum::Rgba8> {
    static String convert(const rastrum::Rgba8& pixel) {
        return toString(glm::vec4{pixel.r, pixel.g, pixel.b, pixel.a});
    }
};

template <class Element> struct doctest::StringMaker<std::vector<Element>> {
    static String convert(const std::vector<Element>& elements) {
        String text = "{";
        for (const Element& element : elements) text += toString(element) + " ";
        return text + "}";
    }
};

namespace rastrum::test {

/// Equals a value that is within a tolerance of the expected one in every component.
template <class Value> struct About {
    Value expected;
    float tolerance;

    friend bool operator==(const Value& actual, const About& about) {
        const glm::vec4 error{actual - about.expected};
        return all(lessThanEqual(abs(error), glm::vec4{about.tolerance}));
    }
    friend std::ostream& operator<<(std::ostream& out, const About& about) {
        return out << doctest::toString(about.expected) << " within " << about.tolerance;
    }
};
inline About<float> about(float expected, float tolerance = 1e-5f) { return {expected, tolerance}; }
inline About<glm::vec4> about(const glm::vec4& expected, float tolerance = 1e-5f) {
    return {expected, tolerance};
}

/// For filtering and blending in 8 bits: one step, and a little for the conversion to float.
inline constexpr float one_step = 1.01f / 255;

inline std::vector<Device> cpu_devices() { return {Device{Backend::reference}, Device{}}; }

/// With OpenGL as the third, if it is llvmpipe.
inline std::vector<Device> all_devices() {
    std::vector<Device> devices = cpu_devices();
    if (has_llvmpipe()) devices.emplace_back(Backend::opengl);
    return devices;
}

}  // namespace rastrum::test

#define RASTRUM_TEST_ON(devices, function, name)            \
    void function(const ::rastrum::Device&);                \
    TEST_CASE(name) {                                       \
        for (const ::rastrum::Device& device : devices()) { \
            INFO("on ", device.description());              \
            function(device);                               \
        }                                                   \
    }                                                       \
    void function(const ::rastrum::Device& device)

/// A test case whose body runs once for each back end, as `device`. That OpenGL gives the expected
/// values too shows that they were worked out rightly.
#define TEST_ON_EVERY_BACKEND(name) \
    RASTRUM_TEST_ON(::rastrum::test::all_devices, DOCTEST_ANONYMOUS(on_device_), name)
#define TEST_ON_CPU_BACKENDS(name) \
    RASTRUM_TEST_ON(::rastrum::test::cpu_devices, DOCTEST_ANONYMOUS(on_device_), name)
