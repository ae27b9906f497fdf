#include <limits>

#include "helpers/errors.hpp"
#include "kit/network/match.hpp"
#include "kit/network/wire.hpp"

namespace rastrum::kit {
namespace {

/// A line whose other end is the test.
struct OpenLine final : Connection {
    [[nodiscard]] Address address() const override { return {.port = 7}; }
    [[nodiscard]] bool is_host() const override { return true; }
    void send(const GameMessage& message) override { sent += encode_message(message)[0]; }
    std::vector<News> receive() override { return std::exchange(news, {}); }

    std::string sent;  ///< the first letter of each message
    std::vector<News> news;
};

Event pressing(Key key) {
    Event event;
    event.kind = Event::Kind::key_down;
    event.key = key;
    return event;
}

}  // namespace

TEST_CASE("a message survives the wire, and one that no player sends is dropped") {
    const Camera camera = Camera::looking({1, -2.5f, 3}, {0, 0, 0});
    const std::string moved = encode_message(CameraMoved{camera});
    CHECK(moved.substr(0, 5) == std::string{"C\0\0\x80\x3F", 5});
    CHECK(std::get<CameraMoved>(decode_message(moved).value()).camera == camera);
    CHECK(std::get<BulletFired>(decode_message("B\x18").value()).index == 24);
    CHECK(std::holds_alternative<GrenadeThrown>(decode_message("G").value()));

    for (const char* bytes : {"", "B", "B\x19", "B\xFF", "B\x01\x01", "GG", "X"}) {
        CHECK_FALSE(decode_message(bytes));
    }
    CHECK_FALSE(decode_message(moved + ' '));
    CHECK_FALSE(decode_message(moved.substr(0, moved.size() - 1)));
    for (const auto vector : {&Camera::position, &Camera::direction, &Camera::up, &Camera::left}) {
        for (const float wrong : {std::numeric_limits<float>::quiet_NaN(), 1e30f}) {
            Camera broken = camera;
            (broken.*vector).z = wrong;
            CHECK_FALSE(decode_message(encode_message(CameraMoved{broken})));
        }
    }
    CHECK_FALSE(decode_message(encode_message(CameraMoved{{.up{0, 0, 1}}})));
}

TEST_CASE("a match follows the other player, and sends each input once") {
    auto owned = std::make_unique<OpenLine>();
    OpenLine& line = *owned;
    const auto match = std::make_shared<Match>(std::move(owned));
    const std::array input = {pressing(Key::up), pressing(Key::up), pressing(Key::space)};
    const auto play = [&](MatchSeat& seat, Tick tick) {
        seat.tick(tick, input, {100, 100});
        return std::exchange(line.sent, {});
    };
    CHECK(match->status() == "Waiting for a player on 127.0.0.1:7");

    MatchSeat first{match};
    first.look(0);
    line.news = {PlayerJoined{}, CameraMoved{{.position{1, 2, 3}}}};
    CHECK(play(first, 1) == "CCB");  // where it stands, for the newcomer, and then the input
    CHECK(match->other().value().camera.position == glm::vec3{1, 2, 3});

    MatchSeat on_other_backend{match};
    CHECK(play(on_other_backend, 1).empty());
    on_other_backend.look(1);
    CHECK(play(on_other_backend, 2) == "CB");
    CHECK(play(first, 2).empty());

    MatchSeat started_again{match};
    started_again.look(0);
    line.news = {PlayerLeft{}};
    CHECK(play(started_again, 1) == "CB");
    CHECK_FALSE(match->other());
}

}  // namespace rastrum::kit
