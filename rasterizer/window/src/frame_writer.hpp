#pragma once

#include <optional>

#include "picture_files.hpp"
#include "presenter.hpp"
#include "stage.hpp"

namespace rastrum::window {

/// Runs a loop with no input and in equal steps of time, and writes its frames to files.
class FrameWriter final : public Presenter {
public:
    /// Without a count it writes nothing and never ends: a `rastrum` command takes the frames.
    FrameWriter(Loop& loop, std::optional<int> count) : loop_(loop), count_(count) {}

    void turn_frame() override {
        loop_.closed = ++frame_ == count_;
        if (loop_.closed || frame_ == 0) return;
        loop_.input.begin_frame(static_cast<float>(loop_.settings.step_seconds));
        if (!loop_.paused) loop_.advance(loop_.settings.step_seconds);
    }

    void show(std::span<const Picture> pictures) override {
        stage_.draw(pictures);
        if (count_) save_picture(loop_.settings, frame_file(loop_.settings, frame_), stage_.row());
    }

    [[nodiscard]] glm::ivec2 size() const override { return loop_.settings.size; }

private:
    Loop& loop_;
    std::optional<int> count_;
    int frame_ = -1;
    Stage stage_;
};

}  // namespace rastrum::window
