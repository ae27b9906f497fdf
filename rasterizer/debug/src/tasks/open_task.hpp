#pragma once

#include <future>
#include <internal/task.hpp>

#include "core/renderer.hpp"

namespace rastrum::debug {

/// A Task on a frame that is drawn not by a function of ours, but by whatever the program does from
/// now until `finish`. The debugging call waits on a thread of its own, inside its Drawing, while
/// the program's clears and draws come to it on the program's threads.
class OpenTask final : private detail::Interceptor {
public:
    /// Watches the device that made the framebuffer. Unless that `is_picture`, which one is becomes
    /// known only at the end.
    OpenTask(Task task, const Framebuffer& framebuffer, bool is_picture);
    OpenTask(const OpenTask&) = delete;
    OpenTask& operator=(const OpenTask&) = delete;
    ~OpenTask();

    [[nodiscard]] bool watches(const Framebuffer& framebuffer) const;
    /// Gives the task's output, or throws what went wrong at any time.
    [[nodiscard]] std::string finish(const Framebuffer& picture);

private:
    void clear(const std::shared_ptr<detail::RenderTarget>& target, const Clear& clear) override;
    void draw(const detail::Draw& draw) override;
    /// Our errors are not the program's to handle.
    void shielded(const std::function<void()>& step);

    Framebuffer frame_;
    detail::Interceptor* watcher_ = nullptr;
    std::exception_ptr failure_;
    std::promise<void> frame_ended_;
    std::future<std::string> output_;
};

}  // namespace rastrum::debug
