#pragma once

#include <glm/vec3.hpp>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum::models {

/// A value in a parsed document, with the path that leads to it, so that a value of the wrong
/// kind becomes an Error such as "bones[2].pos[1] is a string, but must be a number".
class JsonField {
public:
    enum class Kind { missing, boolean, number, text, array, object };

    JsonField(const nlohmann::json& value, std::string path)
        : value_(&value), path_(std::move(path)) {}

    /// False if the value is missing, null or empty: exporters write [], {} and [[]] for "none".
    explicit operator bool() const;
    [[nodiscard]] Kind kind() const;  ///< null counts as missing
    [[nodiscard]] const std::string& path() const { return path_; }

    [[nodiscard]] JsonField member(const std::string& key) const;
    [[nodiscard]] std::vector<std::string> keys() const;  ///< of an object; none if absent
    [[nodiscard]] std::size_t size() const;               ///< of an array; 0 if absent
    [[nodiscard]] JsonField element(std::size_t index) const;
    [[nodiscard]] std::vector<JsonField> elements() const;

    [[nodiscard]] float number() const;  ///< always finite
    [[nodiscard]] float number_or(float absent) const { return *this ? number() : absent; }
    [[nodiscard]] double precise_number() const;
    [[nodiscard]] int integer() const;
    /// A count, an index or an offset: from 0, and so small that sums of them cannot overflow.
    [[nodiscard]] std::size_t natural() const;
    [[nodiscard]] std::size_t natural_or(std::size_t absent) const {
        return *this ? natural() : absent;
    }
    [[nodiscard]] bool boolean_or(bool absent) const;
    [[nodiscard]] const std::string& text() const;  ///< empty if absent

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
    [[noreturn]] void fail_type(const std::string& expected) const;

private:
    template <int N> [[nodiscard]] glm::vec<N, float> vector_at(std::size_t first) const {
        glm::vec<N, float> result{};
        for (int axis = 0; axis < N; ++axis) result[axis] = number_at(first + axis);
        return result;
    }

    const nlohmann::json* value_;
    std::string path_;
};

/// Parsed text, which must outlive its fields.
class JsonDocument {
public:
    enum class Comments { refused, skipped };

    /// The parser allocates for every value, so their punctuation is counted against the limits
    /// first.
    struct Limits {
        std::size_t values;
        std::size_t containers;
    };

    JsonDocument(std::string_view text, Limits limits, Comments comments = Comments::refused);

    [[nodiscard]] JsonField root() const { return {*root_, ""}; }

private:
    std::shared_ptr<const nlohmann::json> root_;
};

}  // namespace rastrum::models
