// Every socket here is the test's own, on the loopback address and a port that the system picks.

#include "kit/network/connection.hpp"

#include <enet/enet.h>

#include <functional>
#include <thread>

#include "helpers/errors.hpp"
#include "kit/network/wire.hpp"

namespace rastrum::kit {
namespace {

using namespace std::chrono_literals;

/// A guest that sends any bytes, and is silent unless it is told to run.
struct RawGuest {
    RawGuest(const Address& address, std::uint32_t protocol) {
        ENetAddress place{.host = 0, .port = static_cast<enet_uint16>(address.port)};
        enet_address_set_host(&place, address.host.c_str());
        host = enet_host_connect(socket.get(), &place, 1, protocol);
    }

    void run() {
        ENetEvent event{};
        enet_host_service(socket.get(), &event, 1);
        enet_packet_destroy(event.packet);
        if (event.type == ENET_EVENT_TYPE_DISCONNECT) sent_away = true;
    }

    void send(std::string_view bytes) const {
        ENetPacket* packet =
            enet_packet_create(bytes.data(), bytes.size(), ENET_PACKET_FLAG_RELIABLE);
        REQUIRE(enet_peer_send(host, 0, packet) == 0);
    }

    std::unique_ptr<ENetHost, void (*)(ENetHost*)> socket{enet_host_create(nullptr, 1, 1, 0, 0),
                                                          enet_host_destroy};
    ENetPeer* host = nullptr;
    bool sent_away = false;
};

/// The news up to the first that is written as `last`, a letter each: + joined, - left, and C, B or
/// G for a message.
std::string news_until(
    char last, Connection& connection,
    const std::function<void()>& wait = [] { std::this_thread::sleep_for(1ms); }) {
    std::string letters;
    const auto deadline = std::chrono::steady_clock::now() + 30s;
    while (letters.find(last) == std::string::npos && std::chrono::steady_clock::now() < deadline) {
        wait();
        for (const News& news : connection.receive()) {
            const auto* message = std::get_if<GameMessage>(&news);
            letters += message != nullptr ? encode_message(*message)[0] : "+-"[news.index()];
        }
    }
    return letters;
}

}  // namespace

TEST_CASE("a host takes one guest at a time, and each hears the other come and go") {
    auto host = host_game({});
    CHECK(host->address().host == "127.0.0.1");
    auto guest = join_game(host->address());
    guest->send(BulletFired{3});
    guest->send(GrenadeThrown{});
    host->send(CameraMoved{});
    CHECK(news_until('G', *host) == "+BG");
    CHECK(news_until('C', *guest) == "+C");

    CHECK_ERROR(join_game(host->address()), "two players already");
    CHECK_ERROR(host_game(host->address()), "another program has that port");
    guest.reset();
    CHECK(news_until('-', *host) == "-");
    guest = join_game(host->address());
    CHECK(news_until('+', *guest) == "+");
    host.reset();
    CHECK(news_until('-', *guest) == "-");
}

TEST_CASE("a guest gives up when nobody answers") {
    REQUIRE(enet_initialize() == 0);
    ENetAddress place{};
    enet_address_set_host(&place, "127.0.0.1");
    const std::unique_ptr<ENetHost, void (*)(ENetHost*)> silent{
        enet_host_create(&place, 1, 1, 0, 0), enet_host_destroy};
    CHECK_ERROR(join_game({.port = silent->address.port}, 50ms), "nobody answers");
}

TEST_CASE("malformed, oversized and flooding messages are dropped, and the game goes on") {
    const auto host = host_game({});
    RawGuest stranger{host->address(), Connection::protocol + 1};
    for (int tries = 0; !stranger.sent_away && tries < 30'000; ++tries) stranger.run();
    CHECK(stranger.sent_away);

    RawGuest guest{host->address(), Connection::protocol};
    const auto run = [&] { guest.run(); };
    REQUIRE(news_until('+', *host, run) == "+");
    guest.send("");
    guest.send("B\x7F");
    guest.send(std::string(100'000, 'G'));
    guest.send("G");
    CHECK(news_until('G', *host, run) == "G");

    constexpr std::size_t flood = 50 * Connection::most_messages;
    for (std::size_t i = 0; i < flood; ++i) guest.send("B\x01");
    const auto start = std::chrono::steady_clock::now();
    const std::string heard = news_until('G', *host, [&] {
        guest.run();
        if (guest.host->reliableDataInTransit == 0) guest.send("G");
    });
    const std::size_t seconds = (std::chrono::steady_clock::now() - start) / 1s;
    CHECK(heard.ends_with('G'));
    CHECK(heard.size() <= (seconds + 2) * Connection::most_messages);
}

TEST_CASE("a guest that vanishes without a word is removed") {
    const auto host = host_game({}, 1s);
    RawGuest guest{host->address(), Connection::protocol};
    CHECK(news_until('+', *host, [&] { guest.run(); }).starts_with('+'));
    CHECK(news_until('-', *host) == "-");
}

}  // namespace rastrum::kit
