#include "program/command_line/sequence.hpp"

#include <internal/escape.hpp>
#include <rastrum/error.hpp>

#include "program/command_line/values.hpp"

namespace rastrum::app {
namespace {

[[noreturn]] void refuse_pattern(std::string_view pattern, std::string_view fault) {
    throw Error("the output name " + message_quoted(pattern) + " has " + std::string{fault} +
                "; a sequence needs exactly one %d or %01d to %09d, as in f-%04d.png");
}

}  // namespace

FrameRange parse_frames(std::string_view text) {
    const auto ends = integer_pair(text, ':', 0, last_frame_limit);
    if (ends && ends->x <= ends->y) return {ends->x, ends->y};
    throw Error("it must be FIRST:LAST in rising order, such as 0:59, from 0 to the limit of " +
                std::to_string(last_frame_limit));
}

Shard parse_shard(std::string_view text) {
    const auto parts = integer_pair(text, '/', 1, last_frame_limit + 1);
    if (parts && parts->x <= parts->y) return {parts->x, parts->y};
    throw Error("it must be K/N, such as 1/4, with K from 1 to N and N at most " +
                std::to_string(last_frame_limit + 1));
}

std::vector<int> frames_of(FrameRange range, Shard shard) {
    std::vector<int> frames;
    for (int frame = range.first + shard.number - 1; frame <= range.last; frame += shard.count) {
        frames.push_back(frame);
    }
    return frames;
}

FramePattern::FramePattern(std::string_view pattern) {
    for (std::string_view rest = pattern; !rest.empty();) {
        std::string& text = digits_ == 0 ? before_ : after_;
        if (rest[0] != '%' || rest.starts_with("%%")) {
            text += rest[0];
            rest.remove_prefix(rest[0] == '%' ? 2 : 1);
            continue;
        }
        const bool padded = rest.size() >= 4 && rest[1] == '0' && rest[2] >= '1' &&
                            rest[2] <= '9' && rest[3] == 'd';
        if (!padded && !rest.starts_with("%d")) {
            refuse_pattern(pattern, "a % that is neither a frame number nor written %%");
        }
        if (digits_ != 0) refuse_pattern(pattern, "two frame numbers");
        digits_ = padded ? rest[2] - '0' : 1;
        rest.remove_prefix(padded ? 4 : 2);
    }
    if (digits_ == 0) refuse_pattern(pattern, "no frame number");
}

std::string FramePattern::name(int frame) const {
    const std::string number = std::to_string(frame);
    const std::string zeros(number.size() < digits_ ? digits_ - number.size() : 0, '0');
    return before_ + zeros + number + after_;
}

}  // namespace rastrum::app
