#include <internal/launcher.hpp>
#include <internal/system.hpp>

#include <cxxabi.h>
#include <fcntl.h>
#include <io.h>

#include <cstdlib>
#include <mutex>

#include "windows/win32.hpp"

#include <shellapi.h>

namespace rastrum::system {
namespace {

/// g++ emulates thread-local storage here. When a thread ends, the storage is freed and the
/// destructors of its variables are run, in the order in which the two were first used: usually the
/// wrong one. So this uses a destructor before anything else runs.
[[gnu::constructor(101)]] void destroy_thread_locals_before_freeing_them() {
    abi::__cxa_thread_atexit([](void* /*nothing*/) {}, nullptr, nullptr);
}

/// The code page belongs to the console, which outlives us.
void show_text_as_utf8() {
    static const UINT before = ::GetConsoleOutputCP();
    if (::SetConsoleOutputCP(CP_UTF8) == 0) return;
    std::atexit([] {
        std::fflush(nullptr);
        ::SetConsoleOutputCP(before);
    });
}

/// Ctrl+C calls a handler on a thread of its own, and ends the process once that has returned.
std::recursive_mutex& interrupt_gate() {
    static std::recursive_mutex& gate = *new std::recursive_mutex;
    [[maybe_unused]] static const BOOL once = ::SetConsoleCtrlHandler(
        [](DWORD /*event*/) -> BOOL {
            gate.lock();
            return FALSE;
        },
        TRUE);
    return gate;
}

}  // namespace

/// The arguments of `main` have lost what the user's code page cannot spell.
std::vector<std::string> start_program(int /*count*/, char** /*words*/) {
    for (std::FILE* const stream : {stdin, stdout, stderr}) {
        if (::_fileno(stream) >= 0) ::_setmode(::_fileno(stream), _O_BINARY);
    }
    show_text_as_utf8();

    int count = 0;
    wchar_t** const words = ::CommandLineToArgvW(::GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int index = 1; index < count; ++index) arguments.push_back(narrowed(words[index]));
    ::LocalFree(words);
    return arguments;
}

std::filesystem::path own_program() {
    constexpr DWORD longest_path = 32768;
    std::wstring name(longest_path, L'\0');
    name.resize(::GetModuleFileNameW(nullptr, name.data(), longest_path));
    return name;
}

std::string environment_variable(const char* name) {
    const wchar_t* const value = ::_wgetenv(widened(name).c_str());
    return value != nullptr ? narrowed(value) : "";
}

/// A console counts only if it takes the escape sequences of other terminals.
std::optional<std::size_t> terminal_columns() {
    const HANDLE console = ::GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    if (::GetConsoleMode(console, &mode) == 0 ||
        ::SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) == 0 ||
        ::GetConsoleScreenBufferInfo(console, &screen) == 0) {
        return std::nullopt;
    }
    return screen.srWindow.Right - screen.srWindow.Left + 1;
}

int process_id() { return static_cast<int>(::GetCurrentProcessId()); }

unsigned forks_so_far() { return 0; }

bool is_being_debugged() { return ::IsDebuggerPresent() != 0; }

HeldInterrupts::HeldInterrupts() { interrupt_gate().lock(); }
HeldInterrupts::~HeldInterrupts() { interrupt_gate().unlock(); }

struct Coroutine::State {
    std::function<void()> body;
    void* inside = nullptr;
    void* outside = nullptr;
};

Coroutine::Coroutine(std::function<void()> body, std::size_t stack_bytes)
    : state_(std::make_unique<State>()) {
    const auto run = [](void* self) {
        const State& state = *static_cast<State*>(self);
        state.body();
        ::SwitchToFiber(state.outside);  // to return would end the thread
    };
    state_->body = std::move(body);
    state_->inside = ::CreateFiberEx(0, stack_bytes, 0, run, state_.get());
    if (state_->inside == nullptr) throw_system_error();
}

Coroutine::~Coroutine() { ::DeleteFiber(state_->inside); }

void Coroutine::resume() {
    void* const converted = ::ConvertThreadToFiber(nullptr);  // null if it is a fiber already
    state_->outside = converted != nullptr ? converted : ::GetCurrentFiber();
    ::SwitchToFiber(state_->inside);
    if (converted != nullptr) ::ConvertFiberToThread();
}

void Coroutine::pause() { ::SwitchToFiber(state_->outside); }

}  // namespace rastrum::system

/// The command launches programs only on Linux.
std::optional<rastrum::launcher::Message> rastrum::launcher::tell(const Message& /*message*/) {
    return std::nullopt;
}
