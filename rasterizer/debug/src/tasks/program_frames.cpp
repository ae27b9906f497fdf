#include "internal/program_frames.hpp"

#include <atomic>
#include <mutex>
#include <utility>

#include "api/frames.hpp"
#include "tasks/open_task.hpp"

namespace rastrum::debug {
namespace {

using launcher::Message;
namespace report = launcher::report;

class ProgramFrames {
public:
    /// Never destroyed, since exit handlers may still draw.
    static ProgramFrames& only() {
        static ProgramFrames& frames = *new ProgramFrames;
        return frames;
    }

    void take_over(std::function<Framebuffer()> surface) { surface_ = std::move(surface); }
    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] bool are_awaited() const { return first_wanted_.has_value(); }

    void note_drawing(const Framebuffer& target) {
        const bool matters = task_ || (first_wanted_ && !surface_);
        if (!matters || has_drawn_.exchange(true)) return;
        const std::scoped_lock lock{mutex_};
        if (number_ == 0) launcher::tell(Message{report::drawing});
        if (task_ && number_ == first_wanted_) open_task(target);
    }

    /// To read many pixels in a row is to end one frame.
    void note_reading(const Framebuffer& framebuffer) {
        if (has_drawn_ && !surface_ && framebuffer) end(framebuffer);
    }

    void end(const Framebuffer& picture) {
        const std::scoped_lock lock{mutex_};
        if (open_ && !open_->watches(picture)) return;
        has_drawn_ = false;
        if (request_.has("count frames")) launcher::tell(report_on(picture));
        ++number_;
    }

private:
    void open_task(const Framebuffer& target) {
        // A stop cannot wait to learn whether its framebuffer will be the picture.
        const bool must_guess = task_->kind == Task::Kind::debug && surface_;
        const Framebuffer guess = must_guess ? surface_() : Framebuffer{};
        open_.emplace(*task_, guess ? guess : target, static_cast<bool>(guess));
    }

    Message report_on(const Framebuffer& picture) {
        Message message{report::frame};
        message.set("number", number_);
        if (!first_wanted_ || number_ < first_wanted_) return message;
        try {
            if (task_ && number_ == first_wanted_) {
                if (!open_) open_task(picture);
                message.set("output", open_->finish(picture));
            }
            if (request_.has("send pictures")) put_picture(message, picture.read());
        } catch (const std::exception& error) {
            message = Message{report::failure}.set("text", error.what());
        }
        open_.reset();
        return message;
    }

    const Message request_ = launcher::tell(Message{report::linked}).value_or(Message{});
    const std::optional<Task> task_ = task_in(request_);
    const std::optional<int> first_wanted_ = request_.number("first");
    std::function<Framebuffer()> surface_;

    std::mutex mutex_;
    std::atomic<bool> has_drawn_ = false;  ///< in this frame; noted only where it matters
    int number_ = 0;
    std::optional<OpenTask> open_;
};

}  // namespace

void take_over_frames(std::function<Framebuffer()> surface) {
    ProgramFrames::only().take_over(std::move(surface));
}

void end_frame(const Framebuffer& picture) { ProgramFrames::only().end(picture); }

bool frames_are_awaited() { return ProgramFrames::only().are_awaited(); }

int frame_number() { return ProgramFrames::only().number(); }

}  // namespace rastrum::debug

void rastrum::detail::note_drawing(const Framebuffer& target) {
    debug::ProgramFrames::only().note_drawing(target);
}

void rastrum::detail::note_reading(const Framebuffer& framebuffer) {
    debug::ProgramFrames::only().note_reading(framebuffer);
}
