#include <internal/system.hpp>

#include <fcntl.h>
#include <pthread.h>
#include <sys/ioctl.h>
#include <ucontext.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <bit>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <mutex>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace rastrum::system {
namespace {

constexpr std::array stop_signals{SIGINT, SIGTERM, SIGHUP};
constinit std::array<struct sigaction, stop_signals.size()> usual_actions{};
constinit std::atomic<int> held_signal = 0;
constinit std::mutex holders_mutex;
constinit int holders = 0;

}  // namespace

std::vector<std::string> start_program(int count, char** words) {
    // A closed standard stream would give its number to the next file opened, and our output with
    // it. These stand-ins keep the number, and fail every write; not every system has the first.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (::fcntl(stream, F_GETFD) < 0 && ::open("/dev/full", O_RDONLY) < 0)
            ::open("/", O_RDONLY);
    }
    // Past `ulimit -f` a write should fail and be reported, like one to a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    return {words + 1, words + count};
}

std::filesystem::path own_program() {
    std::error_code unknown;
#ifdef __APPLE__
    std::array<char, 4096> name{};
    std::uint32_t room = name.size();
    if (::_NSGetExecutablePath(name.data(), &room) != 0) return {};
    return std::filesystem::canonical(name.data(), unknown);
#else
    return std::filesystem::read_symlink("/proc/self/exe", unknown);
#endif
}

std::string environment_variable(const char* name) {
    const char* const value = std::getenv(name);
    return value != nullptr ? value : "";
}

std::optional<std::size_t> terminal_columns() {
    if (::isatty(STDERR_FILENO) == 0) return std::nullopt;
    winsize window{};
    const bool known = ::ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    return known ? window.ws_col : 80;
}

int process_id() { return ::getpid(); }

unsigned forks_so_far() {
    static std::atomic<unsigned> forks{0};
    [[maybe_unused]] static const int once = ::pthread_atfork(nullptr, nullptr, [] { ++forks; });
    return forks;
}

bool is_being_debugged() {
    std::ifstream status{"/proc/self/status"};
    std::string word;
    while (status >> word && word != "TracerPid:") {
    }
    return status >> word && word != "0";
}

HeldInterrupts::HeldInterrupts() {
    const std::scoped_lock lock{holders_mutex};
    if (holders++ > 0) return;
    struct sigaction hold {};
    hold.sa_handler = [](int number) { held_signal = number; };
    hold.sa_flags = SA_RESTART;
    for (std::size_t i = 0; i < stop_signals.size(); ++i) {
        ::sigaction(stop_signals[i], &hold, &usual_actions[i]);
    }
}

HeldInterrupts::~HeldInterrupts() {
    const std::scoped_lock lock{holders_mutex};
    if (--holders > 0) return;
    for (std::size_t i = 0; i < stop_signals.size(); ++i) {
        ::sigaction(stop_signals[i], &usual_actions[i], nullptr);
    }
    if (const int number = held_signal.exchange(0)) std::raise(number);
}

struct Coroutine::State {
    /// makecontext passes only integers, so a pointer comes in halves.
    using Halves = std::array<unsigned, 2>;
    static void enter(unsigned first, unsigned second) {
        std::bit_cast<State*>(Halves{first, second})->body();
    }

    std::function<void()> body;
    std::vector<char> stack;
    ucontext_t inside{};
    ucontext_t outside{};
};

Coroutine::Coroutine(std::function<void()> body, std::size_t stack_bytes)
    : state_(std::make_unique<State>()) {
    state_->body = std::move(body);
    state_->stack.resize(stack_bytes);
    ucontext_t& inside = state_->inside;
    ::getcontext(&inside);
    inside.uc_stack.ss_sp = state_->stack.data();
    inside.uc_stack.ss_size = stack_bytes;
    inside.uc_link = &state_->outside;
    const auto [first, second] = std::bit_cast<State::Halves>(state_.get());
    ::makecontext(&inside, reinterpret_cast<void (*)()>(&State::enter), 2, first, second);
}

Coroutine::~Coroutine() = default;

void Coroutine::resume() { ::swapcontext(&state_->outside, &state_->inside); }

void Coroutine::pause() { ::swapcontext(&state_->inside, &state_->outside); }

}  // namespace rastrum::system
