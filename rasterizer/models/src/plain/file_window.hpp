#pragma once

#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

namespace rastrum::models {

/// Reads a file from start to end, and holds only a little of it: as text, a model is several
/// times as large as its mesh.
class FileWindow {
public:
    explicit FileWindow(const std::filesystem::path& path);

    /// The bytes that have not been skipped.
    [[nodiscard]] std::size_t left() const { return unread_ + buffer_.size() - start_; }

    /// The next bytes; fewer only at the end. They stay valid until the next call.
    [[nodiscard]] std::string_view peek(std::size_t count) {
        if (buffer_.size() - start_ < count && unread_ > 0) read_on(count);
        return std::string_view(buffer_).substr(start_, count);
    }
    /// Over bytes that have been peeked at.
    void skip(std::size_t count) { start_ += count; }

    /// Some whole lines in UTF-8, each ended by LF or CR LF, or the rest of the file. They stay
    /// valid until the next call.
    [[nodiscard]] std::string_view next_lines();

private:
    void read_on(std::size_t count);

    std::ifstream file_;
    std::size_t unread_ = 0;
    std::string buffer_;
    std::size_t start_ = 0;
    std::string normalized_;
};

}  // namespace rastrum::models
