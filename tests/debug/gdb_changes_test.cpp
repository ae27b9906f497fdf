// A value that is changed in gdb reaches the picture.

#include <rastrum/image.hpp>

#include "debug/gdb_session.hpp"

namespace rastrum::test {
namespace {

/// Left alone, the debuggee draws green 200 with alpha 0.75 over this, and masks red.
constexpr Rgba8 untouched{51, 102, 153, 255};

struct Change {
    std::string stop;
    std::string commands;
};

/// Makes each change in a round of its own, after one round without any.
class Rounds {
public:
    explicit Rounds(const std::vector<Change>& changes)
        : gdb("rounds " + shell_quoted((folder_ / "").string()), script_of(changes)) {}

    [[nodiscard]] Image picture(std::size_t round) const {
        return Image::load(folder_ / (std::to_string(round) + ".png"));
    }
    [[nodiscard]] Rgba8 pixel(std::size_t round) const { return picture(round).at(15, 12); }

    [[nodiscard]] int changed_pixels(std::size_t round) const {
        const Image before = picture(0);
        const Image after = picture(round);
        int count = 0;
        for (std::size_t i = 0; i < before.pixels().size(); ++i) {
            count += before.pixels()[i] == after.pixels()[i] ? 0 : 1;
        }
        return count;
    }

private:
    static std::string script_of(const std::vector<Change>& changes) {
        std::string script = "delete\nbreak begin_round\nrun\ncontinue\n";
        for (const Change& change : changes) {
            script += "tbreak rastrum::stop::" + change.stop + "\ncontinue\n" + change.commands +
                      "\ncontinue\n";
        }
        return script + "set var more = false\ncontinue\n";
    }

    ScratchFolder folder_;

public:
    GdbSession gdb;
};

TEST_SUITE("gdb" * doctest::skip()) {
    TEST_CASE("a change to a fragment reaches its pixel and no other") {
        const std::vector<Change> drops{{"coverage", "set var window_pixel.x = 100"},
                                        {"scissor", "set var window_pixel.y = 0"},
                                        {"stencil", "set var stored = 2"},
                                        {"depth", "set var incoming = 0.95"},
                                        {"depth", "set var stored = 0"},
                                        {"write_mask", "set var mask = {0, 0, 0, 0}"}};
        const std::vector<Change> recolors{
            {"blend", "set var source.y = 0"},
            {"blend", "set var stored.y = 0"},
            {"write_mask", "set var mask.red = true"},
            // The shader takes derivatives, and so has run for the whole quad before it stops.
            {"fragment_shader", "step\nnext\nnext\nset var texel.y = 1"},
            {"fragment_shader", "step\nnext\nset var slope = 1"},
            {"depth", "set var incoming = 0.25"},
            {"depth_write", "set var incoming = 0.5"},
            {"stencil_write", "set var test.pass = rastrum::StencilOp::increment"}};
        std::vector<Change> changes = drops;
        changes.insert(changes.end(), recolors.begin(), recolors.end());
        const Rounds rounds{changes};
        INFO(rounds.gdb.output);

        const Rgba8 plain = rounds.pixel(0);
        CHECK(plain.r == untouched.r);
        CHECK(plain.g == 150 + 26);  // 200 * 191/255 and 102 * 64/255
        std::size_t round = 1;
        for (; round <= drops.size(); ++round) {
            CHECK_MESSAGE(rounds.pixel(round) == untouched, drops[round - 1].commands);
            CHECK(rounds.changed_pixels(round) == 1);
        }
        const auto check_next = [&](Rgba8 expected) {
            CHECK_MESSAGE(rounds.pixel(round) == expected, changes[round - 1].commands);
            CHECK(rounds.changed_pixels(round++) == 1);
        };
        check_next({plain.r, 26, plain.b, plain.a});
        check_next({plain.r, 150, plain.b, plain.a});
        CHECK(rounds.pixel(round).r > untouched.r);
        check_next({rounds.pixel(round).r, plain.g, plain.b, plain.a});
        check_next({plain.r, 217, plain.b, plain.a});
        check_next({plain.r, plain.g, 229, plain.a});
        CHECK(rounds.gdb.numbers("left" + std::to_string(round)) == Floats{0.25f, 5});
        CHECK(rounds.gdb.numbers("left" + std::to_string(round + 1)) == Floats{0.5f, 5});
        CHECK(rounds.gdb.numbers("left" + std::to_string(round + 2))[1] == 6);
    }

    TEST_CASE("a change to a primitive moves or removes all of it") {
        const std::vector<Change> changes{
            {"culling", "set var cull = rastrum::Cull::front"},
            {"polygon_offset", "set var offset.units = 1e7"},
            {"clipping", "set var clip[0].w = 0.0 / 0.0"},
            {"vertex_fetch", "set var vertex = 4"},
            {"assembly", "set var mode = rastrum::Mode::triangle_strip"},
            {"vertex_shader", "set var attributes.position.x = -1"},
            {"vertex_shader", "step\nset var in.position.x = -1"},
            {"divide", "set var clip[0].x = clip[0].x / 2"},
            {"viewport", "set var ndc[0].x = ndc[0].x / 2"},
            {"setup", "set var window[0].x = 10 * 256"}};
        const Rounds rounds{changes};
        INFO(rounds.gdb.output);

        for (std::size_t round = 1; round <= 5; ++round) {
            CHECK_MESSAGE(rounds.pixel(round) == untouched, changes[round - 1].commands);
            CHECK(rounds.picture(round) == rounds.picture(1));
        }
        // Each of the others moves the first corner from window position (4, 3) to (10, 3).
        CHECK(rounds.picture(0).at(7, 18) != untouched);
        for (std::size_t round = 6; round <= changes.size(); ++round) {
            CHECK_MESSAGE(rounds.picture(round).at(7, 18) == untouched,
                          changes[round - 1].commands);
            CHECK(rounds.picture(round).at(11, 19) != untouched);
            CHECK(rounds.picture(round) == rounds.picture(6));
        }
    }

    TEST_CASE("a change to a draw's state holds for that draw") {
        const GdbSession gdb{"draw", "rastrum-run\nset var state.color_mask.red = 0\ncontinue\n"};
        CHECK_MESSAGE(contains(gdb.output, "red is 51\n"), gdb.output);
    }
}

}  // namespace
}  // namespace rastrum::test
