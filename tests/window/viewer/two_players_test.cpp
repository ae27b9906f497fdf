// Two real processes, each with its window, on the loopback address.

#include <rastrum/comparison.hpp>

#include "helpers/program.hpp"
#include "window/viewer/desktop.hpp"

namespace rastrum::test {
namespace {

/// As tall as the window, so that the picture begins in its corner.
constexpr glm::ivec2 half_size{200, 480};

Image own_view(const Desktop& player) { return player.screen({0, 0}, half_size); }
Image view_of_other(const Desktop& player) { return player.screen({half_size.x, 0}, half_size); }

/// Window coordinates are larger in the right half, so a vertex may round another way.
bool look_alike(const Image& one, const Image& other) {
    return compare(one, other, {.channel = 2, .max_pixels = 8}).matches();
}

}  // namespace

TEST_CASE("two processes play each other, and each sees the other move" *
          doctest::skip(!RASTRUM_HAS_NETWORK || lacks_virtual_display())) {
    const std::string game = "game/two-player --size 400x480 --threads 1 ";
    Desktop host{game + "--host 0"};
    const std::string greeting = host.output();
    REQUIRE(greeting.starts_with("hosting on 127.0.0.1:"));
    const std::string address = greeting.substr(11, greeting.size() - 12);
    Desktop guest{game + "--join " + address};

    const Image nobody{half_size.x, half_size.y, {0, 0, 0, 255}};
    const auto agree = [&] {
        return look_alike(own_view(host), view_of_other(guest)) &&
               look_alike(own_view(guest), view_of_other(host)) &&
               !look_alike(own_view(host), own_view(guest));
    };
    REQUIRE(eventually(agree));
    for (const auto& [mover, watcher] : {std::pair{&host, &guest}, std::pair{&guest, &host}}) {
        const Image street_before = own_view(*watcher);
        const Image movers_view_before = own_view(*mover);
        mover->act("key d");
        CHECK(eventually([&, watcher = watcher] {
            return !look_alike(own_view(*watcher), street_before) &&
                   !look_alike(view_of_other(*watcher), movers_view_before) && agree();
        }));
    }

    check_refused(run_shell("rastrum view " + game + "--join " + address), "two players already");
    check_refused(run_shell("rastrum view " + game + "--host " + address), "has that port");
    guest.act("key Escape");
    host.check_shows(nobody, {half_size.x, 0});
}

TEST_CASE("--host and --join refuse a bad address, and a scene for one") {
    const auto view = [](const std::string& rest) { return run_shell("rastrum view " + rest); };
    for (const std::string address : {"7777", "localhost", "localhost:0", ":7777", "[::1]:7777"}) {
        check_refused(view("lessons/10-maze --join " + shell_quoted(address)), "localhost:7777");
    }
    check_refused(view("lessons/10-maze --host 65536"), "a port from 0 to 65535");
    check_refused(view("lessons/10-maze --host 0 --join localhost:1"), "not both");
    check_refused(view("lessons/10-maze --host 0"), "has no second player");
}

}  // namespace rastrum::test
