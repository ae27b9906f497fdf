#pragma once

#define WIN32_LEAN_AND_MEAN
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Warray-bounds"  // g++ 12 misreads GetCurrentFiber
#include <windows.h>
#pragma GCC diagnostic pop

#include <memory>
#include <string>
#include <string_view>
#include <system_error>

/// What the files of this folder share.
namespace rastrum::system {

struct HandleCloser {
    void operator()(HANDLE handle) const { ::CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, HandleCloser>;

/// In the words that other systems use, where they have some for it.
[[noreturn]] inline void throw_system_error(DWORD code = ::GetLastError()) {
    if (code == ERROR_INVALID_NAME)
        throw std::system_error{ERROR_INVALID_NAME, std::system_category()};
    const std::error_condition cause =
        std::system_category().default_error_condition(static_cast<int>(code));
    throw std::system_error{cause.value(), cause.category()};
}

/// Windows itself speaks UTF-16. What is not well formed becomes U+FFFD.
[[nodiscard]] std::string narrowed(std::wstring_view text);
[[nodiscard]] std::wstring widened(std::string_view text);

}  // namespace rastrum::system
