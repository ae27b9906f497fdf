#include "program/command_line/values.hpp"

#include "helpers/errors.hpp"
#include "program/command_line/sequence.hpp"

namespace rastrum::app {
namespace {

TEST_CASE("a size is two whole numbers within the limit") {
    CHECK(parse_size("640x480") == glm::ivec2{640, 480});
    CHECK(parse_size("1X16384") == glm::ivec2{1, 16384});
    for (const char* text : {"", "x", "640", "640x", "x480", "0x1", "-1x1", "1x16385", "1.5x2",
                             "1x2x3", "1x2 ", "4294967297x1"}) {
        CHECK_ERROR(parse_size(text), "WIDTHxHEIGHT");
    }
}

TEST_CASE("a pixel is a column and a row") {
    CHECK(parse_pixel("0,399") == glm::ivec2{0, 399});
    for (const char* text : {"", "1", "1,", "-1,0", "1,2,3", "1.5,2"}) {
        CHECK_ERROR(parse_pixel(text), "COLUMN,ROW");
    }
}

TEST_CASE("a number is finite, within its range and the whole text") {
    CHECK(parse_number("0.25", 0, 1) == 0.25);
    CHECK(parse_number("+1e0", 0, 1) == 1);
    for (const char* text : {"", "nan", "inf", "1e999", "1.01", "-0.1", "0,5", "1s", "+-0"}) {
        CHECK_ERROR(parse_number(text, 0, 1), "a number from 0 to 1");
    }
    CHECK(parse_integer("-3", -3, 3) == -3);
    CHECK_ERROR(parse_integer("2.0", 0, 1'000'000), "a whole number from 0 to 1000000");
}

TEST_CASE("shards share out the frames of a range") {
    CHECK(frames_of(parse_frames("3:9"), parse_shard("1/3")) == std::vector{3, 6, 9});
    CHECK(frames_of(parse_frames("3:9"), parse_shard("3/3")) == std::vector{5, 8});
    CHECK(frames_of(parse_frames("5:5"), parse_shard("2/2")).empty());
    for (const char* text : {"5", "5:4", "-1:4", "0:1000000"}) {
        CHECK_ERROR(parse_frames(text), "FIRST:LAST");
    }
    for (const char* text : {"1", "0/2", "3/2", "1/0"}) CHECK_ERROR(parse_shard(text), "K/N");
}

TEST_CASE("a frame pattern holds one number, and is otherwise text") {
    CHECK(FramePattern{"f-%04d.png"}.name(7) == "f-0007.png");
    CHECK(FramePattern{"%02d"}.name(1234) == "1234");
    CHECK(FramePattern{"100%%/%d%%d.png"}.name(5) == "100%/5%d.png");
    CHECK_ERROR(FramePattern{"f.png"}, "no frame number");
    CHECK_ERROR(FramePattern{"%%d.png"}, "no frame number");
    CHECK_ERROR(FramePattern{"%d-%d.png"}, "two frame numbers");
    for (const char* text : {"%s.png", "%d%n.png", "%d%", "%0999999999d", "%4d", "%00d"}) {
        CHECK_ERROR(FramePattern{text}, "neither a frame number");
    }
}

}  // namespace
}  // namespace rastrum::app
