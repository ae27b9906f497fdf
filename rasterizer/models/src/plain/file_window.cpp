#include "plain/file_window.hpp"

#include <algorithm>
#include <cerrno>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <system_error>

#include "model_limits.hpp"
#include "plain/little_endian.hpp"

namespace rastrum::models {
namespace {

constexpr std::size_t window_size = 1 << 16;

/// Whether normalize_text would change nothing but CR LF.
bool is_ordinary_text(std::string_view text) {
    constexpr char ctrl_z = 0x1A;
    for (std::size_t at = 0; (at = text.find('\r', at)) != std::string_view::npos;) {
        if (++at == text.size() || text[at] != '\n') return false;
    }
    std::uint64_t all_bits = 0;
    std::size_t at = 0;
    for (; at + sizeof all_bits <= text.size(); at += sizeof all_bits) {
        all_bits |= little_endian<std::uint64_t>(text, at);
    }
    for (; at < text.size(); ++at) all_bits |= little_endian<std::uint8_t>(text, at);
    return (all_bits & 0x8080808080808080) == 0 && text.find('\0') == std::string_view::npos &&
           text.find(ctrl_z) == std::string_view::npos;
}

/// The length of the whole lines. A last CR may belong with an LF that has not been read.
std::size_t whole_lines_in(std::string_view text) {
    if (const std::size_t end = text.rfind('\n'); end != std::string_view::npos) return end + 1;
    return text.substr(0, text.find_last_not_of('\r') + 1).rfind('\r') + 1;
}

}  // namespace

FileWindow::FileWindow(const std::filesystem::path& path) : file_(path, std::ios::binary) {
    if (!file_) throw Error(std::generic_category().message(errno));
    std::error_code failure;
    unread_ = std::filesystem::file_size(path, failure);
    if (failure) throw Error(failure.message());
    model_limits::file_bytes.check(unread_);
}

void FileWindow::read_on(std::size_t count) {
    buffer_.erase(0, start_);
    start_ = 0;
    const std::size_t kept = buffer_.size();
    const std::size_t more = std::min(std::max(count - kept, window_size), unread_);
    buffer_.resize(kept + more);
    if (!file_.read(buffer_.data() + kept, static_cast<std::streamsize>(more))) {
        throw Error("it cannot be read to its end");
    }
    unread_ -= more;
}

std::string_view FileWindow::next_lines() {
    // Zeros mean UTF-16 or UTF-32, whose lines cannot be told apart before they are decoded.
    const bool has_zeros = peek(window_size).find('\0') != std::string_view::npos;
    std::string_view text;
    for (std::size_t size = has_zeros ? left() : window_size; text.empty() && left() > 0;
         size *= 2) {
        text = peek(size);
        if (text.size() < left()) text = text.substr(0, whole_lines_in(text));
    }
    skip(text.size());
    if (is_ordinary_text(text)) return text;
    return normalized_ = normalize_text(text);
}

}  // namespace rastrum::models
