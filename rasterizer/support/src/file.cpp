#include <internal/file.hpp>

#include <internal/escape.hpp>
#include <internal/out_of_memory.hpp>
#include <internal/system.hpp>
#include <rastrum/error.hpp>
#include <rastrum/limits.hpp>

#include <atomic>
#include <concepts>
#include <new>
#include <string>
#include <system_error>

namespace rastrum {
namespace {

namespace fs = std::filesystem;

template <std::derived_from<Error> Failure = Error>
[[noreturn]] void fail_on_file(std::string_view action, const fs::path& path,
                               const std::string& cause) {
    throw Failure{"cannot " + std::string{action} + ' ' + message_quoted(path.string()) + ": " +
                  cause};
}

fs::path unused_name_beside(const fs::path& path) {
    static std::atomic<unsigned> serial{0};
    const std::string prefix = ".rastrum-" + std::to_string(system::process_id()) + '-';
    while (true) {
        fs::path name = path.parent_path() / (prefix + std::to_string(serial++));
        if (!fs::exists(fs::symlink_status(name))) return name;
    }
}

/// Writes beside the target and renames, which replaces the target in one step.
void replace_file(const fs::path& target, const fs::file_status& previous,
                  std::span<const std::byte> contents) {
    const fs::path draft = unused_name_beside(target);
    try {
        system::write_new_file(draft, contents);
        std::error_code unsupported;  // some file systems have no permissions to keep
        if (fs::exists(previous)) fs::permissions(draft, previous.permissions(), unsupported);
        system::rename_over(draft, target);
    } catch (...) {
        std::error_code absent;
        fs::remove(draft, absent);
        throw;
    }
}

void check_file_size(const fs::path& path, std::uintmax_t size) {
    if (size <= limits::file_size) return;
    fail_on_file("read", path,
                 "it is larger than the limit of " + std::to_string(limits::file_size) + " bytes");
}

}  // namespace

std::vector<std::byte> read_file(const fs::path& path) try {
    const fs::file_status status = system::status_of(path);
    std::vector<std::byte> contents;
    if (fs::is_regular_file(status)) {
        const std::uintmax_t size = fs::file_size(path);
        check_file_size(path, size);
        contents.reserve(size);
    } else if (fs::exists(status) && !fs::is_fifo(status)) {
        fail_on_file("read", path, fs::is_directory(status) ? "it is a folder" : "it is a device");
    }

    system::read_in_pieces(path, [&](std::span<const std::byte> piece) {
        check_file_size(path, contents.size() + piece.size());
        contents.insert(contents.end(), piece.begin(), piece.end());
    });
    return contents;
} catch (const std::system_error& error) {
    fail_on_file("read", path, error.code().message());
} catch (const std::bad_alloc&) {
    fail_on_file<OutOfMemory>("read", path, "there is not enough memory for it");
}

void write_file(const fs::path& path, std::span<const std::byte> contents) try {
    if (path.empty()) fail_on_file("write", path, "the name is empty");
    const fs::file_status previous = system::status_of(path);
    if (fs::is_directory(previous)) fail_on_file("write", path, "it is a folder");

    if (!fs::exists(previous)) {
        replace_file(fs::absolute(path), previous, contents);
    } else if (fs::is_regular_file(previous)) {
        system::check_writable(path);
        replace_file(fs::canonical(path), previous, contents);  // through a link, not over it
    } else {
        system::write_into(path, contents);  // a pipe or a device must stay what it is
    }
} catch (const std::system_error& error) {
    const bool no_folder = error.code() == make_error_code(std::errc::no_such_file_or_directory);
    fail_on_file("write", path, no_folder ? "its folder does not exist" : error.code().message());
}

void write_file(const fs::path& path, std::string_view contents) {
    write_file(path, std::as_bytes(std::span{contents}));
}

void create_folder(const fs::path& path) {
    std::error_code error;
    if (!path.empty()) fs::create_directories(path, error);
    if (error) fail_on_file("create the folder", path, error.message());
}

}  // namespace rastrum
