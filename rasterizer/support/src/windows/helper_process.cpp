#include <internal/helper_process.hpp>

#include <fcntl.h>
#include <io.h>

#include <array>
#include <cstdio>
#include <vector>

#include "windows/win32.hpp"

namespace rastrum::system {
namespace {

struct HelperPipe {
    Handle reading;
    Handle writing;

    bool open() {
        std::array<HANDLE, 2> ends{};
        if (::CreatePipe(&ends[0], &ends[1], nullptr, 0) == 0) return false;
        reading.reset(ends[0]);
        writing.reset(ends[1]);
        return true;
    }
};

class HelperOnPipes final : public HelperProcess {
public:
    HelperOnPipes(Handle requests, Handle answers)
        : requests_(std::move(requests)), answers_(std::move(answers)) {}

    bool send(std::span<const std::byte> bytes) override {
        return move_all(requests_, bytes, ::WriteFile);
    }
    bool receive(std::span<std::byte> bytes) override {
        return move_all(answers_, bytes, ::ReadFile);
    }

    [[nodiscard]] bool is_ours() const override { return true; }

private:
    template <class Byte, class Move>
    static bool move_all(const Handle& pipe, std::span<Byte> bytes, Move move) {
        for (DWORD moved = 0; !bytes.empty(); bytes = bytes.subspan(moved)) {
            const auto size = static_cast<DWORD>(bytes.size());
            if (move(pipe.get(), bytes.data(), size, &moved, nullptr) == 0) return false;
        }
        return true;
    }

    Handle requests_;
    Handle answers_;
};

/// It inherits its standard input and output, and nothing else.
bool run_on_pipes(const std::filesystem::path& program, std::array<HANDLE, 2> streams) {
    for (HANDLE stream : streams) {
        ::SetHandleInformation(stream, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    }
    SIZE_T size = 0;
    ::InitializeProcThreadAttributeList(nullptr, 1, 0, &size);
    std::vector<std::byte> list(size);
    STARTUPINFOEXW start{};
    start.StartupInfo.cb = sizeof(start);
    start.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
    start.StartupInfo.hStdInput = streams[0];
    start.StartupInfo.hStdOutput = streams[1];
    start.lpAttributeList = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(list.data());
    if (::InitializeProcThreadAttributeList(start.lpAttributeList, 1, 0, &size) == 0) return false;
    ::UpdateProcThreadAttribute(start.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                streams.data(), sizeof(streams), nullptr, nullptr);

    PROCESS_INFORMATION process{};
    const bool runs =
        ::CreateProcessW(program.c_str(), nullptr, nullptr, nullptr, TRUE,
                         DETACHED_PROCESS | EXTENDED_STARTUPINFO_PRESENT, nullptr,
                         program.parent_path().c_str(), &start.StartupInfo, &process) != 0;
    ::DeleteProcThreadAttributeList(start.lpAttributeList);
    if (!runs) return false;
    ::CloseHandle(process.hThread);
    ::CloseHandle(process.hProcess);
    return true;
}

}  // namespace

std::unique_ptr<HelperProcess> start_helper(const std::filesystem::path& program) {
    HelperPipe requests;
    HelperPipe answers;
    if (!requests.open() || !answers.open() ||
        !run_on_pipes(program, {requests.reading.get(), answers.writing.get()})) {
        return nullptr;
    }
    return std::make_unique<HelperOnPipes>(std::move(requests.writing), std::move(answers.reading));
}

void become_helper() {
    ::SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    ::_setmode(::_fileno(stdin), _O_BINARY);
    ::_setmode(::_fileno(stdout), _O_BINARY);
}

}  // namespace rastrum::system
