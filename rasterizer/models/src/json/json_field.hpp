#pragma once

#include <glm/vec3.hpp>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum::models::threejs {

/// Parses text that is within `threejs_limits`; anything else is an Error.
[[nodiscard]] nlohmann::json parse_json(std::string_view text);

/// A value in a parsed document, with the path that leads to it, so that a value of the wrong
/// kind becomes an Error such as "bones[2].pos[1] is a string, but must be a number".
class Field {
public:
    Field(const nlohmann::json& value, std::string path) : value_(&value), path_(std::move(path)) {}

    /// False if the value is missing, null or empty: exporters write [], {} and [[]] for "none".
    explicit operator bool() const;
    [[nodiscard]] const nlohmann::json& value() const { return *value_; }
    [[nodiscard]] const std::string& path() const { return path_; }

    [[nodiscard]] Field member(const std::string& key) const;
    [[nodiscard]] std::size_t size() const;  ///< of an array; 0 if absent
    [[nodiscard]] Field element(std::size_t index) const;

    [[nodiscard]] float number() const;  ///< always finite
    [[nodiscard]] float number_or(float absent) const { return *this ? number() : absent; }
    [[nodiscard]] int integer() const;
    [[nodiscard]] std::string text() const;  ///< empty if absent

    /// The same as element(index).number(), and so on, without building a path each time.
    [[nodiscard]] float number_at(std::size_t index) const;
    [[nodiscard]] int integer_at(std::size_t index) const;

    /// The first N numbers of an array.
    template <int N> [[nodiscard]] glm::vec<N, float> vector_or(glm::vec<N, float> absent) const {
        if (!*this) return absent;
        if (size() < N) fail("needs " + std::to_string(N) + " numbers");
        return vector_at<N>(0);
    }

    /// A flat array of x, y, z, x, y, z and so on.
    template <int N> [[nodiscard]] std::vector<glm::vec<N, float>> vectors() const {
        if (size() % N != 0) {
            fail("has " + std::to_string(size()) + " numbers, not a multiple of " +
                 std::to_string(N));
        }
        std::vector<glm::vec<N, float>> result(size() / N);
        for (std::size_t i = 0; i < result.size(); ++i) result[i] = vector_at<N>(i * N);
        return result;
    }

    [[noreturn]] void fail(const std::string& problem) const;

private:
    template <int N> [[nodiscard]] glm::vec<N, float> vector_at(std::size_t first) const {
        glm::vec<N, float> result{};
        for (int axis = 0; axis < N; ++axis) result[axis] = number_at(first + axis);
        return result;
    }

    [[noreturn]] void fail_type(const std::string& expected) const;

    const nlohmann::json* value_;
    std::string path_;
};

}  // namespace rastrum::models::threejs
