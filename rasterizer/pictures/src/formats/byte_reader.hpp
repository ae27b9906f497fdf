#pragma once

#include <rastrum/error.hpp>

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

namespace rastrum::formats {

[[nodiscard]] inline Error truncated() { return Error{"the image file is truncated"}; }

[[nodiscard]] inline Error damaged(const std::string& how) {
    return Error{"the image file is damaged (" + how + ')'};
}

/// For a sound file. `kind` is such as "a lossless JPEG".
[[nodiscard]] inline Error unsupported(const std::string& kind) {
    return Error{"the file is " + kind + ", which Rastrum does not read"};
}

/// Reads a file or a part of one from front to back. To read past the end is an Error.
class ByteReader {
public:
    /// `part` names what the bytes are, such as "a chunk", unless they reach to the file's end.
    ByteReader(std::string_view bytes, std::endian order, const char* part = nullptr)
        : rest_{bytes}, order_{order}, part_{part} {}

    [[nodiscard]] std::string_view rest() const { return rest_; }

    std::string_view take(std::size_t count) {
        if (count > rest_.size()) run_out();
        const std::string_view taken{rest_.data(), count};
        rest_.remove_prefix(count);
        return taken;
    }

    ByteReader& skip(std::size_t count) {
        take(count);
        return *this;
    }

    /// An unsigned number of up to four bytes.
    std::uint32_t number(int size) {
        const std::string_view bytes = take(size);
        std::uint32_t value = 0;
        for (int i = 0; i < size; ++i) {
            const int place = order_ == std::endian::big ? i : size - 1 - i;
            value = value << 8 | static_cast<std::uint8_t>(bytes[place]);
        }
        return value;
    }

    int byte() { return static_cast<int>(number(1)); }
    int word() { return static_cast<int>(number(2)); }

    /// A number that lies further on; the reader stays where it is.
    [[nodiscard]] std::uint32_t number_at(std::size_t offset, int size) const {
        return ByteReader{*this}.skip(offset).number(size);
    }

private:
    [[noreturn]] void run_out() const;

    std::string_view rest_;
    std::endian order_;
    const char* part_;
};

}  // namespace rastrum::formats
