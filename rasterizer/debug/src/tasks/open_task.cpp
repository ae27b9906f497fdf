#include "tasks/open_task.hpp"

#include <utility>

#include "core/access.hpp"

namespace rastrum::debug {

OpenTask::OpenTask(Task task, const Framebuffer& framebuffer, bool is_picture)
    : frame_(framebuffer) {
    if (!is_picture) detail::Access::target(frame_) = nullptr;
    std::promise<void> drawing_begins;
    const std::future<void> has_begun = drawing_begins.get_future();
    // A task that fails before it draws drops the promise, which ends the wait as well.
    output_ = std::async(std::launch::async, [this, task = std::move(task),
                                              moved = std::move(drawing_begins)]() mutable {
        std::promise<void> begins = std::move(moved);
        return perform(task, frame_, [&] {
            const std::future<void> has_ended = frame_ended_.get_future();
            Interceptor* const self = this;
            watcher_ = std::exchange(detail::Access::renderer(frame_)->interceptor, self);
            begins.set_value();
            has_ended.wait();
        });
    });
    has_begun.wait();
}

OpenTask::~OpenTask() {
    if (output_.valid()) frame_ended_.set_value();
}

bool OpenTask::watches(const Framebuffer& framebuffer) const {
    return detail::Access::renderer(framebuffer) == detail::Access::renderer(frame_);
}

std::string OpenTask::finish(const Framebuffer& picture) {
    detail::Access::target(frame_) = detail::Access::target(picture);
    std::future<std::string> output = std::move(output_);
    frame_ended_.set_value();
    if (failure_) std::rethrow_exception(failure_);
    return output.get();
}

void OpenTask::clear(const std::shared_ptr<detail::RenderTarget>& target, const Clear& clear) {
    shielded([&] { watcher_->clear(target, clear); });
}

void OpenTask::draw(const detail::Draw& draw) {
    shielded([&] { watcher_->draw(draw); });
}

void OpenTask::shielded(const std::function<void()>& step) {
    try {
        if (!failure_) step();
    } catch (...) {
        failure_ = std::current_exception();
    }
}

}  // namespace rastrum::debug
