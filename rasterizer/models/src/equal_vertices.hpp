#pragma once

#include <cstdint>
#include <cstring>
#include <vector>

namespace rastrum::models {

/// Finds vertices that have the same bytes in several arrays: a hash table of six bytes a vertex.
class EqualVertices {
public:
    explicit EqualVertices(std::size_t most) : slots_(most + most / 2 + 1, empty) {}

    /// The array must stay where it is. An empty one is passed over.
    template <class Value> void compare(const std::vector<Value>& values) {
        static_assert(sizeof(Value) % word_size == 0);
        if (values.empty()) return;
        arrays_.push_back({reinterpret_cast<const char*>(values.data()), sizeof(Value)});
    }

    /// The first vertex asked about that equals this one.
    [[nodiscard]] std::uint32_t first_like(std::uint32_t vertex) {
        std::size_t slot = (hash_of(vertex) >> 32) * slots_.size() >> 32;
        for (; slots_[slot] != empty; slot = slot + 1 == slots_.size() ? 0 : slot + 1) {
            if (are_equal(slots_[slot], vertex)) return slots_[slot];
        }
        return slots_[slot] = vertex;
    }

private:
    static constexpr std::uint32_t empty = ~0u;
    static constexpr std::size_t word_size = 4;

    struct Array {
        const char* bytes;
        std::size_t size;  ///< of one vertex's

        [[nodiscard]] std::uint32_t word(std::uint32_t vertex, std::size_t offset) const {
            std::uint32_t result = 0;
            std::memcpy(&result, bytes + vertex * size + offset, word_size);
            return result;
        }
    };

    [[nodiscard]] std::uint64_t hash_of(std::uint32_t vertex) const {
        constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
        std::uint64_t hash = 0;
        for (const Array& array : arrays_) {
            for (std::size_t offset = 0; offset < array.size; offset += word_size) {
                hash = (hash ^ hash >> 32 ^ array.word(vertex, offset)) * golden_ratio;
            }
        }
        return (hash ^ hash >> 32) * golden_ratio;
    }

    [[nodiscard]] bool are_equal(std::uint32_t a, std::uint32_t b) const {
        for (const Array& array : arrays_) {
            for (std::size_t offset = 0; offset < array.size; offset += word_size) {
                if (array.word(a, offset) != array.word(b, offset)) return false;
            }
        }
        return true;
    }

    std::vector<Array> arrays_;
    std::vector<std::uint32_t> slots_;
};

}  // namespace rastrum::models
