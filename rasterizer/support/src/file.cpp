#include <internal/file.hpp>

#include <internal/escape.hpp>
#include <internal/out_of_memory.hpp>
#include <rastrum/error.hpp>
#include <rastrum/limits.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <concepts>
#include <new>
#include <string>
#include <system_error>
#include <utility>

namespace rastrum {
namespace {

namespace fs = std::filesystem;

constexpr mode_t new_file_mode = 0666;  // before the umask

/// Turns a failed system call into an exception.
template <class Result> Result checked_call(Result result) {
    if (result < 0) throw std::system_error{errno, std::generic_category()};
    return result;
}

template <std::derived_from<Error> Failure = Error>
[[noreturn]] void fail_on_file(std::string_view action, const fs::path& path,
                               const std::string& cause) {
    throw Failure{"cannot " + std::string{action} + ' ' + message_quoted(path.native()) + ": " +
                  cause};
}

class OpenFile {
public:
    explicit OpenFile(int descriptor) : descriptor_{checked_call(descriptor)} {}
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() {
        if (descriptor_ >= 0) ::close(descriptor_);
    }

    /// Returns 0 at the end of the file.
    [[nodiscard]] std::size_t read(std::span<std::byte> buffer) const {
        while (true) {
            const ssize_t count = ::read(descriptor_, buffer.data(), buffer.size());
            if (count >= 0 || errno != EINTR) return checked_call(count);
        }
    }

    void write(std::span<const std::byte> bytes) const {
        while (!bytes.empty()) {
            const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
            if (count >= 0 || errno != EINTR) bytes = bytes.subspan(checked_call(count));
        }
    }

    /// A network file system may report a full disk only here.
    void close() { checked_call(::close(std::exchange(descriptor_, -1))); }

private:
    int descriptor_;
};

/// Writes a file that gets its name only when it is complete, so that even a killed process
/// leaves nothing behind. Returns false where the file system cannot do that.
bool write_unnamed_then_link([[maybe_unused]] const fs::path& path,
                             [[maybe_unused]] std::span<const std::byte> contents) {
#ifdef O_TMPFILE
    const int descriptor =
        ::open(path.parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, new_file_mode);
    if (descriptor < 0) return false;
    OpenFile file{descriptor};
    file.write(contents);
    const std::string handle = "/proc/self/fd/" + std::to_string(descriptor);
    if (::linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) != 0) {
        return false;
    }
    file.close();
    return true;
#else
    return false;
#endif
}

void write_directly(const fs::path& path, int flags, std::span<const std::byte> contents) {
    OpenFile file{::open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, new_file_mode)};
    file.write(contents);
    file.close();
}

fs::path unused_name_beside(const fs::path& path) {
    static std::atomic<unsigned> serial{0};
    const std::string prefix = ".rastrum-" + std::to_string(::getpid()) + '-';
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
        if (!write_unnamed_then_link(draft, contents)) {
            write_directly(draft, O_CREAT | O_EXCL, contents);
        }
        std::error_code unsupported;  // some file systems have no permissions to keep
        if (fs::exists(previous)) fs::permissions(draft, previous.permissions(), unsupported);
        fs::rename(draft, target);
    } catch (...) {
        ::unlink(draft.c_str());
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
    const fs::file_status status = fs::status(path);
    std::vector<std::byte> contents;
    if (fs::is_regular_file(status)) {
        const std::uintmax_t size = fs::file_size(path);
        check_file_size(path, size);
        contents.reserve(size);
    } else if (fs::exists(status) && !fs::is_fifo(status)) {
        fail_on_file("read", path, fs::is_directory(status) ? "it is a folder" : "it is a device");
    }

    const OpenFile file{::open(path.c_str(), O_RDONLY | O_CLOEXEC)};
    std::array<std::byte, 65536> chunk;
    while (const std::size_t count = file.read(chunk)) {
        check_file_size(path, contents.size() + count);
        contents.insert(contents.end(), chunk.data(), chunk.data() + count);
    }
    return contents;
} catch (const std::system_error& error) {
    fail_on_file("read", path, error.code().message());
} catch (const std::bad_alloc&) {
    fail_on_file<OutOfMemory>("read", path, "there is not enough memory for it");
}

void write_file(const fs::path& path, std::span<const std::byte> contents) try {
    if (path.empty()) fail_on_file("write", path, "the name is empty");
    const fs::file_status previous = fs::status(path);
    if (fs::is_directory(previous)) fail_on_file("write", path, "it is a folder");

    if (!fs::exists(previous)) {
        replace_file(fs::absolute(path), previous, contents);
    } else if (fs::is_regular_file(previous)) {
        checked_call(::access(path.c_str(), W_OK));
        replace_file(fs::canonical(path), previous, contents);  // through a link, not over it
    } else {
        write_directly(path, 0, contents);  // a pipe or a device must stay what it is
    }
} catch (const std::system_error& error) {
    const bool no_folder = error.code() == std::errc::no_such_file_or_directory;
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
