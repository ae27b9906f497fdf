#include <internal/system.hpp>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

namespace rastrum::system {
namespace {

namespace fs = std::filesystem;

constexpr mode_t new_file_mode = 0666;  // before the umask

/// Turns a failed system call into an exception.
template <class Result> Result checked_call(Result result) {
    if (result < 0) throw std::system_error{errno, std::generic_category()};
    return result;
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

}  // namespace

fs::file_status status_of(const fs::path& path) { return fs::status(path); }

std::string stamp_of(const fs::path& file) {
    struct stat status {};
    if (::stat(file.c_str(), &status) != 0) return {};
        // Unlike the time of modification, `cp -p` and its kind cannot set this one back.
#ifdef __APPLE__
    const timespec changed = status.st_ctimespec;
#else
    const timespec changed = status.st_ctim;
#endif
    return std::to_string(status.st_ino) + ' ' + std::to_string(status.st_size) + ' ' +
           std::to_string(changed.tv_sec) + ' ' + std::to_string(changed.tv_nsec);
}

void read_in_pieces(const fs::path& file,
                    const std::function<void(std::span<const std::byte>)>& take) {
    const OpenFile opened{::open(file.c_str(), O_RDONLY | O_CLOEXEC)};
    std::array<std::byte, 65536> piece;
    while (const std::size_t count = opened.read(piece)) take({piece.data(), count});
}

void write_new_file(const fs::path& file, std::span<const std::byte> contents) {
    if (!write_unnamed_then_link(file, contents)) write_directly(file, O_CREAT | O_EXCL, contents);
}

void write_into(const fs::path& file, std::span<const std::byte> contents) {
    write_directly(file, 0, contents);
}

void check_writable(const fs::path& file) { checked_call(::access(file.c_str(), W_OK)); }

void rename_over(const fs::path& file, const fs::path& target) { fs::rename(file, target); }

fs::path new_private_folder(const fs::path& start) {
    std::string name = start.string() + "XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) throw std::system_error{errno, std::generic_category()};
    return name;
}

void with_folder_locked(const fs::path& folder, const std::function<void()>& action) {
    const int descriptor = ::open(folder.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return action();
    const OpenFile unlocks_on_closing{descriptor};
    ::flock(descriptor, LOCK_EX);
    action();
}

}  // namespace rastrum::system
