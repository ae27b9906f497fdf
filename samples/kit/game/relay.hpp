#pragma once

#include <deque>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "kit/game/cameras.hpp"
#include "kit/game/ticks.hpp"
#include "kit/kit.hpp"

namespace rastrum::kit {

struct CameraMoved {
    Camera camera;
};

struct BulletFired {
    int index = 0;  ///< in the pool of bullets
};

struct GrenadeThrown {};

/// All that players tell each other. Each side simulates the consequences for itself.
using GameMessage = std::variant<CameraMoved, BulletFired, GrenadeThrown>;

struct Envelope {
    std::string username;
    std::string room;
    GameMessage message;
};

/// A game's relay server, with queues in memory in place of the network.
class Relay {
public:
    /// The name under which senders get their own messages back.
    static constexpr const char* echo_name = "you";

    explicit Relay(Tick latency) : latency_(latency) {}

    /// A name that is taken is an Error, as is an unknown one in the calls below.
    void log_in(const std::string& username);
    void join(const std::string& username, const std::string& room);

    /// Forwards to the others in the sender's room, and echoes to the sender.
    void send(const std::string& username, const GameMessage& message, Tick now);

    /// What has arrived since the last call, in the order it was sent.
    [[nodiscard]] std::vector<Envelope> receive(const std::string& username, Tick now);

private:
    struct Delivery {
        Tick due;
        Envelope envelope;
    };
    struct Client {
        std::string room;
        std::deque<Delivery> inbox;
    };

    Client& client(const std::string& username);

    Tick latency_;
    std::map<std::string, Client> clients_;
};

}  // namespace rastrum::kit
