#include "tiled/thread_pool.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <internal/system.hpp>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "rastrum/limits.hpp"
#include "simd/float_mode.hpp"
#include "tiled/waiting_room.hpp"

namespace rastrum::detail::tiled {
namespace {

using Clock = std::chrono::steady_clock;

}  // namespace

int available_cores() { return std::clamp(system::usable_cores(), 1, limits::threads); }

/// The threads, and all that they share.
class ThreadPool::Crew {
public:
    const unsigned forks = system::forks_so_far();
    const Task* task = nullptr;
    std::atomic<bool> failed{false};
    std::exception_ptr exception;  ///< written by the thread that set `failed`

    ~Crew() {
        stopping_ = true;
        post();
        for (std::thread& thread : threads_) thread.join();
    }

    /// Gives how many there are, with the caller: fewer if the system has no more to give.
    int start_threads(int size) {
        try {
            for (int worker = static_cast<int>(threads_.size()) + 1; worker < size; ++worker) {
                threads_.emplace_back([this, worker] { serve(worker); });
            }
        } catch (const std::system_error&) {
            return static_cast<int>(threads_.size()) + 1;
        }
        return size;
    }

    void open_task() {
        members_ = open;
        post();
    }
    void close_task() {
        if ((members_ &= ~open) != 0) owner_.wait([&] { return members_ == 0; });
    }

    void attempt(int worker) {
        try {
            const PipelineFloatMode mode;
            (*task)(worker);
        } catch (...) {
            if (!failed.exchange(true)) exception = std::current_exception();
        }
    }

private:
    static constexpr unsigned open = 1U << 31;

    void post() {
        ++posts_;
        idle_.wake();
    }

    bool join_task() {
        unsigned members = members_;
        while ((members & open) != 0) {
            if (members_.compare_exchange_weak(members, members + 1)) return true;
        }
        return false;
    }

    void serve(int worker) {
        for (unsigned seen = 0;;) {
            idle_.wait([&] { return posts_ != seen; });
            seen = posts_;
            if (stopping_) return;
            if (!join_task()) continue;
            attempt(worker);
            if (--members_ == 0) owner_.wake();
        }
    }

    std::vector<std::thread> threads_;
    std::atomic<unsigned> posts_{0};
    std::atomic<unsigned> members_{0};  ///< the threads in the task, and `open` while more may join
    std::atomic<bool> stopping_{false};
    WaitingRoom idle_;
    WaitingRoom owner_;
};

ThreadPool::ThreadPool(int size) : size_(size), crew_(std::make_unique<Crew>()) {}
ThreadPool::~ThreadPool() { leave_parent_threads(); }

/// A forked child has none of the threads, and could wait forever on anything that they shared.
void ThreadPool::leave_parent_threads() {
    if (crew_->forks == system::forks_so_far()) return;
    [[maybe_unused]] const Crew* const abandoned = crew_.release();
    crew_ = std::make_unique<Crew>();
}

void ThreadPool::run(const Task& task, bool shared) {
    leave_parent_threads();
    crew_->task = &task;
    crew_->failed = false;
    may_share_ = size_ > 1;
    if (may_share_ && shared) share();
    if (may_share_) start_ = Clock::now();

    crew_->attempt(0);
    crew_->close_task();
    if (crew_->exception) std::rethrow_exception(std::exchange(crew_->exception, nullptr));
}

void ThreadPool::share_if_slow() {
    if (may_share_ && Clock::now() - start_ > std::chrono::microseconds(15)) share();
}

void ThreadPool::share() {
    may_share_ = false;
    size_ = crew_->start_threads(size_);
    crew_->open_task();
}

bool ThreadPool::failed() const { return crew_->failed.load(std::memory_order_relaxed); }

}  // namespace rastrum::detail::tiled
