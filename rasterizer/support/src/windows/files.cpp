#include <internal/system.hpp>

#include <algorithm>
#include <array>
#include <atomic>

#include "windows/win32.hpp"

namespace rastrum::system {
namespace {

namespace fs = std::filesystem;

/// Others may go on writing, renaming and removing it, as an editor does when it saves.
HANDLE open_shared(const fs::path& file, DWORD access, DWORD creation = OPEN_EXISTING) {
    constexpr DWORD sharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
    return ::CreateFileW(file.c_str(), access, sharing, nullptr, creation, 0, nullptr);
}

Handle checked_handle(HANDLE opened) {
    if (opened == INVALID_HANDLE_VALUE) throw_system_error();
    return Handle{opened};
}

void write_directly(const fs::path& path, DWORD creation, std::span<const std::byte> contents) {
    constexpr std::size_t longest_write = 1 << 24;
    const Handle file = checked_handle(open_shared(path, GENERIC_WRITE, creation));
    for (DWORD written = 0; !contents.empty(); contents = contents.subspan(written)) {
        const auto count = static_cast<DWORD>(std::min(contents.size(), longest_write));
        if (::WriteFile(file.get(), contents.data(), count, &written, nullptr) == 0) {
            throw_system_error();
        }
    }
}

}  // namespace

fs::file_status status_of(const fs::path& path) {
    // NUL, CON and their kind are in every folder, and stand for names that begin like this.
    std::error_code ignored;
    const std::wstring full = fs::absolute(path, ignored).native();
    if (full.starts_with(LR"(\\.\pipe\)")) return fs::file_status{fs::file_type::fifo};
    if (full.starts_with(LR"(\\.\)")) return fs::file_status{fs::file_type::character};
    return fs::status(path);
}

std::string stamp_of(const fs::path& file) {
    const HANDLE opened = open_shared(file, FILE_READ_ATTRIBUTES);
    if (opened == INVALID_HANDLE_VALUE) return {};
    const Handle closes{opened};
    BY_HANDLE_FILE_INFORMATION facts{};
    FILE_BASIC_INFO times{};
    ::GetFileInformationByHandle(opened, &facts);
    ::GetFileInformationByHandleEx(opened, FileBasicInfo, &times, sizeof times);
    return std::to_string(facts.nFileIndexLow) + ' ' + std::to_string(facts.nFileSizeLow) + ' ' +
           std::to_string(times.LastWriteTime.QuadPart) + ' ' +
           std::to_string(times.ChangeTime.QuadPart);
}

void read_in_pieces(const fs::path& file,
                    const std::function<void(std::span<const std::byte>)>& take) {
    const Handle opened = checked_handle(open_shared(file, GENERIC_READ));
    std::array<std::byte, 65536> piece;
    DWORD count = 0;
    while (::ReadFile(opened.get(), piece.data(), sizeof piece, &count, nullptr) != 0) {
        if (count == 0) return;
        take({piece.data(), count});
    }
    if (::GetLastError() != ERROR_BROKEN_PIPE) throw_system_error();  // that is how a pipe ends
}

void write_new_file(const fs::path& file, std::span<const std::byte> contents) {
    write_directly(file, CREATE_NEW, contents);
}

void write_into(const fs::path& file, std::span<const std::byte> contents) {
    write_directly(file, OPEN_EXISTING, contents);
}

void check_writable(const fs::path& file) {
    const DWORD attributes = ::GetFileAttributesW(file.c_str());
    if (attributes == INVALID_FILE_ATTRIBUTES) throw_system_error();
    if ((attributes & FILE_ATTRIBUTE_READONLY) != 0) throw_system_error(ERROR_ACCESS_DENIED);
}

/// An open file cannot be renamed or replaced, and a virus scanner opens each new one for a moment.
void rename_over(const fs::path& file, const fs::path& target) {
    constexpr int attempts = 20;
    constexpr DWORD milliseconds_between = 25;
    for (int attempt = 0; attempt < attempts; ++attempt, ::Sleep(milliseconds_between)) {
        if (::MoveFileExW(file.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING) != 0) return;
        const DWORD cause = ::GetLastError();
        if (cause != ERROR_ACCESS_DENIED && cause != ERROR_SHARING_VIOLATION) {
            throw_system_error(cause);
        }
    }
    // "The process cannot access the file because it is being used by another process."
    throw std::system_error{ERROR_SHARING_VIOLATION, std::system_category()};
}

/// Each user has a folder of their own for temporary files, and a new one inherits its rights.
fs::path new_private_folder(const fs::path& start) {
    static std::atomic<unsigned> serial{0};
    while (true) {
        fs::path name = start;
        name += std::to_string(process_id()) + '-' + std::to_string(serial++);
        if (::CreateDirectoryW(name.c_str(), nullptr) != 0) return name;
        if (::GetLastError() != ERROR_ALREADY_EXISTS) throw_system_error();
    }
}

/// A folder cannot be locked, and has many names, so one lock serves for all.
void with_folder_locked(const fs::path& /*folder*/, const std::function<void()>& action) {
    const Handle mutex{::CreateMutexW(nullptr, FALSE, L"rastrum-folders")};
    ::WaitForSingleObject(mutex.get(), INFINITE);
    const std::unique_ptr<void, decltype(&::ReleaseMutex)> releases{mutex.get(), ::ReleaseMutex};
    action();
}

}  // namespace rastrum::system
