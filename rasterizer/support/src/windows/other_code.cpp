#include <internal/system.hpp>

#include <io.h>

#include <sstream>
#include <utility>

#include "windows/win32.hpp"

namespace rastrum::system {
namespace {

/// A program gets one line, and splits it itself. Backslashes are special only before a quote.
std::wstring command_line_of(std::span<const std::string> words) {
    std::string line;
    for (const std::string& word : words) {
        line += line.empty() ? "\"" : " \"";
        std::size_t backslashes = 0;
        for (const char character : word) {
            if (character == '"') line.append(backslashes + 1, '\\');
            backslashes = character == '\\' ? backslashes + 1 : 0;
            line += character;
        }
        line.append(backslashes, '\\') += '"';
    }
    return widened(line);
}

using Stream = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// Gives the process, and in `output`, if there is one, the pipe that it writes to.
Handle start_process(std::span<const std::string> words, Stream* output) {
    STARTUPINFOW start{};
    start.cb = sizeof start;
    Handle written_end;
    if (output != nullptr) {
        HANDLE read_end = nullptr;
        if (::CreatePipe(&read_end, &start.hStdOutput, nullptr, 0) == 0) throw_system_error();
        written_end.reset(start.hStdOutput);
        const int descriptor = ::_open_osfhandle(reinterpret_cast<std::intptr_t>(read_end), 0);
        output->reset(::_fdopen(descriptor, "rb"));
        ::SetHandleInformation(start.hStdOutput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
        start.dwFlags = STARTF_USESTDHANDLES;
    }
    PROCESS_INFORMATION started{};
    if (::CreateProcessW(nullptr, command_line_of(words).data(), nullptr, nullptr, TRUE, 0, nullptr,
                         nullptr, &start, &started) == 0) {
        throw_system_error();
    }
    ::CloseHandle(started.hThread);
    return Handle{started.hProcess};
}

}  // namespace

Library::Library(const std::filesystem::path& file)
    : handle_(::LoadLibraryW(std::filesystem::path{file}.make_preferred().c_str())) {
    if (handle_ != nullptr) return;
    const std::string cause = std::system_category().message(static_cast<int>(::GetLastError()));
    failure_ = file.string() + ": " + cause;
}

void* Library::address_of(const char* name) const {
    if (handle_ == nullptr) return nullptr;
    return reinterpret_cast<void*>(::GetProcAddress(static_cast<HMODULE>(handle_), name));
}

void Library::unload() {
    if (handle_ != nullptr) ::FreeLibrary(static_cast<HMODULE>(std::exchange(handle_, nullptr)));
}

Ending run_program(std::span<const std::string> words,
                   const std::function<void(std::FILE* output)>& reader) {
    Stream output{nullptr, std::fclose};
    const Handle process = start_process(words, reader ? &output : nullptr);
    if (reader) reader(output.get());
    output.reset();  // which stops a program that is still writing

    DWORD status = 0;
    ::WaitForSingleObject(process.get(), INFINITE);
    ::GetExitCodeProcess(process.get(), &status);
    constexpr DWORD first_exception = 0xC0000000;
    if (status < first_exception) return {.status = static_cast<int>(status)};
    std::ostringstream crash;
    crash << "exception 0x" << std::hex << std::uppercase << status;
    return {.kind = Ending::Kind::crashed, .crash = crash.str()};
}

bool is_executable(const std::filesystem::path& file) {
    DWORD kind = 0;
    return ::GetBinaryTypeW(file.c_str(), &kind) != 0;
}

}  // namespace rastrum::system
