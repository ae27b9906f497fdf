#include "kit/game/relay.hpp"

#include "helpers/errors.hpp"

namespace rastrum::kit {

TEST_CASE("a relay delivers late and in order, to the sender's room alone") {
    Relay relay(3);
    for (const std::string name : {"player", "spectator", "stranger"}) {
        relay.log_in(name);
        relay.join(name, name == "stranger" ? "elsewhere" : "ourgame");
    }
    const Camera camera = Camera::looking({0.5f, 1, 2}, {0, 0, 0});
    relay.send("player", BulletFired{7}, 10);
    relay.send("player", CameraMoved{camera}, 10);
    CHECK(relay.receive("spectator", 12).empty());

    const std::vector<Envelope> arrived = relay.receive("spectator", 13);
    REQUIRE(arrived.size() == 2);
    CHECK(arrived[0].username == "player");
    CHECK(arrived[0].room == "ourgame");
    CHECK(std::get<BulletFired>(arrived[0].message).index == 7);
    CHECK(std::get<CameraMoved>(arrived[1].message).camera == camera);
    CHECK(relay.receive("spectator", 14).empty());
    CHECK(relay.receive("stranger", 14).empty());
    CHECK(relay.receive("player", 14).at(0).username == "you");
}

TEST_CASE("a relay's clients must log in under a free name and join a room") {
    Relay relay(0);
    CHECK_ERROR(relay.join("player", "ourgame"), "has not logged in");
    relay.log_in("player");
    CHECK_ERROR(relay.log_in("player"), "is taken");
    CHECK_ERROR(relay.log_in("you"), "is taken");
    CHECK_ERROR(relay.send("player", GrenadeThrown{}, 0), "has not joined a room");
}

}  // namespace rastrum::kit
