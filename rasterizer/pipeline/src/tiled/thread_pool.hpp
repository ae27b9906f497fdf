#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace rastrum::detail::tiled {

/// The cores that this process may run on.
int available_cores();

/// Lends threads to a task that takes its work from a shared list. They start on first use.
class ThreadPool {
public:
    using Task = std::function<void(int worker)>;

    explicit ThreadPool(int size) : size_(size) {}
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    /// Runs `task(0)` here and, if `shared`, `task(k)` on each thread that wakes before that
    /// returns: nobody waits for a thread that is slow to start. Rethrows the first exception.
    void run(const Task& task, bool shared);

    /// Whether the running task has thrown on some thread, so that the others may give up.
    [[nodiscard]] bool failed() const { return failed_.load(std::memory_order_relaxed); }

private:
    void start_threads();
    void serve(int worker);
    void attempt(const Task& task, int worker);

    int size_;
    std::vector<std::thread> threads_;
    std::mutex mutex_;
    std::condition_variable posted_;
    std::condition_variable idle_;
    const Task* open_task_ = nullptr;
    bool stopping_ = false;
    std::exception_ptr exception_;
    std::atomic<unsigned> posts_{0};
    std::atomic<int> busy_{0};
    std::atomic<bool> failed_{false};
};

}  // namespace rastrum::detail::tiled
