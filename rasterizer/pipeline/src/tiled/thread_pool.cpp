#include "tiled/thread_pool.hpp"

#include <algorithm>
#include <chrono>
#include <concepts>
#include <system_error>
#include <utility>

#ifdef __linux__
#include <sched.h>
#endif

#include "rastrum/limits.hpp"
#include "simd/float_mode.hpp"

namespace rastrum::detail::tiled {
namespace {

/// The steps of a frame follow each other sooner than a sleeping thread wakes, so look first.
template <std::predicate Ready> void wait_briefly(const Ready& ready) {
    const auto until = std::chrono::steady_clock::now() + std::chrono::microseconds(200);
    while (!ready() && std::chrono::steady_clock::now() < until) std::this_thread::yield();
}

}  // namespace

int available_cores() {
    int cores = static_cast<int>(std::thread::hardware_concurrency());
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0) cores = CPU_COUNT(&allowed);
#endif
    return std::clamp(cores, 1, limits::threads);
}

ThreadPool::~ThreadPool() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
        ++posts_;
    }
    posted_.notify_all();
    for (std::thread& thread : threads_) thread.join();
}

void ThreadPool::run(const Task& task, bool shared) {
    failed_ = false;
    if (shared && size_ > 1) {
        start_threads();
        const std::lock_guard lock(mutex_);
        open_task_ = &task;
        ++posts_;
        posted_.notify_all();
    }
    attempt(task, 0);

    wait_briefly([&] { return busy_ == 0; });
    std::unique_lock lock(mutex_);
    open_task_ = nullptr;
    idle_.wait(lock, [&] { return busy_ == 0; });
    if (exception_) std::rethrow_exception(std::exchange(exception_, nullptr));
}

void ThreadPool::start_threads() {
    try {
        for (int worker = static_cast<int>(threads_.size()) + 1; worker < size_; ++worker) {
            threads_.emplace_back([this, worker] { serve(worker); });
        }
    } catch (const std::system_error&) {
        // The system has no more threads to give; fewer draw the same picture.
        size_ = static_cast<int>(threads_.size()) + 1;
    }
}

void ThreadPool::serve(int worker) {
    unsigned seen = 0;
    while (true) {
        wait_briefly([&] { return posts_ != seen; });
        std::unique_lock lock(mutex_);
        posted_.wait(lock, [&] { return posts_ != seen; });
        seen = posts_;
        if (stopping_) return;
        const Task* const task = open_task_;
        if (task == nullptr) continue;

        ++busy_;
        lock.unlock();
        attempt(*task, worker);
        lock.lock();
        if (--busy_ == 0) idle_.notify_one();
    }
}

void ThreadPool::attempt(const Task& task, int worker) {
    try {
        const PipelineFloatMode mode;
        task(worker);
    } catch (...) {
        const std::lock_guard lock(mutex_);
        if (!exception_) exception_ = std::current_exception();
        failed_ = true;
    }
}

}  // namespace rastrum::detail::tiled
