// A helper's end of the line. This is in no library, since it replaces operator new. The program
// ends when its input does, or with a request that passes its budget.

#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <internal/containment.hpp>
#include <limits>
#include <mutex>
#include <optional>
#include <thread>

namespace rastrum::containment {
namespace {

constexpr std::uint64_t any_bytes = std::numeric_limits<std::uint64_t>::max();
std::atomic<std::uint64_t> bytes_left = any_bytes;

std::mutex deadline_mutex;
std::condition_variable deadline_set;
std::optional<std::uint64_t> deadline;

std::uint64_t milliseconds_used() { return std::clock() / (CLOCKS_PER_SEC / 1000); }

bool read_all(void* bytes, std::size_t size) { return std::fread(bytes, 1, size, stdin) == size; }

void write_all(const void* bytes, std::size_t size) { std::fwrite(bytes, 1, size, stdout); }

void tell(Outcome::Kind kind, std::string_view answer) {
    const OutcomeHeader header{kind, answer.size()};
    write_all(&header, sizeof(header));
    write_all(answer.data(), answer.size());
    std::fflush(stdout);
}

/// The work can be neither interrupted nor safely unwound.
[[noreturn]] void give_up(Outcome::Kind kind) {
    tell(kind, "");
    std::_Exit(0);
}

[[noreturn]] void watch_the_time() {
    while (true) {
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
        std::unique_lock lock{deadline_mutex};
        deadline_set.wait(lock, [] { return deadline.has_value(); });
        if (milliseconds_used() > deadline) give_up(Outcome::Kind::too_slow);
    }
}

void set_budget(std::optional<Budget> budget) {
    const std::scoped_lock lock{deadline_mutex};
    bytes_left = budget ? budget->megabytes << 20 : any_bytes;
    deadline = budget ? std::optional(milliseconds_used() + budget->milliseconds) : std::nullopt;
    deadline_set.notify_one();
}

void* allocate(std::size_t size) {
    void* const memory = size <= bytes_left.fetch_sub(size) ? std::malloc(size) : nullptr;
    if (memory == nullptr) give_up(Outcome::Kind::too_large);
    return memory;
}

}  // namespace

void serve(const Work& work) {
    system::become_helper();
    std::thread(watch_the_time).detach();
    write_all(&work.format, sizeof(work.format));
    std::fflush(stdout);

    for (RequestHeader header{}; read_all(&header, sizeof(header));) {
        std::string request(header.size, '\0');
        if (!read_all(request.data(), request.size())) break;
        set_budget(header.budget);
        const std::string answer = work.answer(request);
        set_budget(std::nullopt);
        tell(Outcome::Kind::answered, answer);
    }
    std::_Exit(0);  // the other thread still waits on what an exit would destroy
}

}  // namespace rastrum::containment

void* operator new(std::size_t size) { return rastrum::containment::allocate(size); }
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
