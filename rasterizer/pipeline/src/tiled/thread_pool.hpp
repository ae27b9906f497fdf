#pragma once

#include <chrono>
#include <functional>
#include <memory>

namespace rastrum::detail::tiled {

/// The cores that this process may run on.
int available_cores();

/// Lends threads to a task that takes its work from a shared list. They start on first use.
class ThreadPool {
public:
    using Task = std::function<void(int worker)>;

    explicit ThreadPool(int size);
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    /// Runs `task(0)` here and, once it is shared, `task(k)` on each thread that comes before that
    /// returns: nobody waits for a thread that is slow to start. Rethrows the first exception.
    void run(const Task& task, bool shared);

    /// For a task with work left: shares it after all, if it has not turned out to be short.
    void share_if_slow();

    /// Whether the running task has thrown on some thread, so that the others may give up.
    [[nodiscard]] bool failed() const;

private:
    class Crew;

    void leave_parent_threads();
    void share();

    int size_;
    std::unique_ptr<Crew> crew_;
    bool may_share_ = false;
    std::chrono::steady_clock::time_point start_;
};

}  // namespace rastrum::detail::tiled
