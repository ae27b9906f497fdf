#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The frames of a sequence and the names of their files.
namespace rastrum::app {

inline constexpr int last_frame_limit = 999'999;

/// Both ends are included.
struct FrameRange {
    int first = 0;
    int last = 0;
};

/// Every `count`th frame of a range, from its `number`th, counting from 1.
struct Shard {
    int number = 1;
    int count = 1;
};

/// "0:59" and "1/4"; errors are worded as in values.hpp.
[[nodiscard]] FrameRange parse_frames(std::string_view text);
[[nodiscard]] Shard parse_shard(std::string_view text);

[[nodiscard]] std::vector<int> frames_of(FrameRange range, Shard shard);

/// A file name with one %d or %0Nd for the frame number, and %% for a percent sign. It looks
/// like a format of printf's, but never reaches printf.
class FramePattern {
public:
    explicit FramePattern(std::string_view pattern);
    [[nodiscard]] std::string name(int frame) const;

private:
    std::string before_;
    std::string after_;
    std::size_t digits_ = 0;
};

}  // namespace rastrum::app
