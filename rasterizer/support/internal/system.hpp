#pragma once

#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// All that Rastrum asks of the operating system and standard C++ lacks. CMake chooses between
/// src/posix/ and src/windows/. Text is UTF-8 on both, and so is `path.string()`.
namespace rastrum::system {

// The machine.

enum class Family { unix_like, macos, windows };
[[nodiscard]] Family family();

/// The processor's model, as its maker names it.
[[nodiscard]] std::string processor_name();
/// The cores that this process may run on; 0 if the system does not say.
[[nodiscard]] int usable_cores();
/// The most bytes that this process has had resident so far.
[[nodiscard]] std::size_t peak_memory();
/// Asks for 2 MB pages where whole ones fit; the system is free to refuse.
void prefer_huge_pages(void* memory, std::size_t bytes);
/// Gives back what the allocator would keep, after something like loading has freed large arrays.
void return_freed_memory();

// This process.

/// For `main` to call first: gives the arguments after the program's name. From then on the
/// standard streams pass bytes unchanged, and a write that cannot be done fails, with no signal.
[[nodiscard]] std::vector<std::string> start_program(int count, char** words);
/// Empty if it cannot be found out.
[[nodiscard]] std::filesystem::path own_program();
/// What the program's bin/ is in. Its other files are found from there.
[[nodiscard]] inline std::filesystem::path installation_folder() {
    return own_program().parent_path().parent_path();
}
/// Empty if it is not set. Unlike std::getenv's, the value can name any file.
[[nodiscard]] std::string environment_variable(const char* name);
/// The width of the terminal that standard error goes to, if it goes to one.
[[nodiscard]] std::optional<std::size_t> terminal_columns();
[[nodiscard]] int process_id();
/// How many forks lie between the first process to ask and this one.
[[nodiscard]] unsigned forks_so_far();
[[nodiscard]] bool is_being_debugged();

/// While one lives, Ctrl+C and other requests to stop wait. They may be nested.
class HeldInterrupts {
public:
    HeldInterrupts();
    HeldInterrupts(const HeldInterrupts&) = delete;
    HeldInterrupts& operator=(const HeldInterrupts&) = delete;
    ~HeldInterrupts();
};

/// A function on a stack of its own, in this thread. It must not throw.
class Coroutine {
public:
    Coroutine(std::function<void()> body, std::size_t stack_bytes);
    ~Coroutine();

    /// From outside: runs it until it pauses or ends.
    void resume();
    /// From inside.
    void pause();

private:
    struct State;
    std::unique_ptr<State> state_;
};

// Other code.

/// A shared library, which stays loaded when this handle is gone.
class Library {
public:
    explicit Library(const std::filesystem::path& file);

    explicit operator bool() const { return handle_ != nullptr; }
    /// The system's words for why it is not loaded.
    [[nodiscard]] const std::string& failure() const { return failure_; }
    /// Null if it has no such function or variable.
    [[nodiscard]] void* address_of(const char* name) const;
    void unload();

private:
    void* handle_ = nullptr;
    std::string failure_;
};

struct Ending {
    enum class Kind { exited, out_of_time, killed, crashed };
    Kind kind = Kind::exited;
    int status = 0;          ///< if it exited
    std::string crash = {};  ///< such as "Segmentation fault"
};

/// Runs a program, found by PATH, to its end. With a `reader`, that gets its standard output and
/// its standard error is dropped. If it cannot start, that is a std::system_error.
Ending run_program(std::span<const std::string> words,
                   const std::function<void(std::FILE* output)>& reader = {});
[[nodiscard]] bool is_executable(const std::filesystem::path& file);

// Files. A failure is a std::system_error; <internal/file.hpp> has what most code wants.

/// Unlike std::filesystem::status, it knows devices and pipes on every system.
[[nodiscard]] std::filesystem::file_status status_of(const std::filesystem::path& path);
/// Changes whenever the file is written or replaced; empty if there is no such file.
[[nodiscard]] std::string stamp_of(const std::filesystem::path& file);

void read_in_pieces(const std::filesystem::path& file,
                    const std::function<void(std::span<const std::byte>)>& take);
/// The name must be free.
void write_new_file(const std::filesystem::path& file, std::span<const std::byte> contents);
/// For a pipe or a device.
void write_into(const std::filesystem::path& file, std::span<const std::byte> contents);
void check_writable(const std::filesystem::path& file);
/// Replaces the target in one step.
void rename_over(const std::filesystem::path& file, const std::filesystem::path& target);

/// A new folder for this user alone. Its name is `start` and a few more characters.
[[nodiscard]] std::filesystem::path new_private_folder(const std::filesystem::path& start);
/// Runs the action while no other process runs one for this folder.
void with_folder_locked(const std::filesystem::path& folder, const std::function<void()>& action);

// Text.

/// Nothing if the bytes are not valid in the encoding: UTF-8, UTF-16LE, UTF-16BE, UTF-32LE,
/// UTF-32BE, MACINTOSH, or CP and the number of a code page.
[[nodiscard]] std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding);
/// In any script, whatever the locale.
[[nodiscard]] char32_t to_lower(char32_t letter);

}  // namespace rastrum::system
