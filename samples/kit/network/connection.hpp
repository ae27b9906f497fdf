#pragma once

#include <chrono>
#include <memory>
#include <string>
#include <vector>

#include "kit/game/relay.hpp"

namespace rastrum::kit {

struct Address {
    std::string host = "127.0.0.1";  ///< a name or an IPv4 address
    int port = 0;

    [[nodiscard]] std::string text() const { return host + ':' + std::to_string(port); }
};

struct PlayerJoined {};
struct PlayerLeft {};
using News = std::variant<PlayerJoined, PlayerLeft, GameMessage>;

/// One player's end of a game of two. It keeps the line alive while its owner is busy or paused.
class Connection {
public:
    /// A guest asks to join with this number, which stands for the format of the messages.
    static constexpr std::uint32_t protocol = 0x52410001;
    /// Of one second's messages, and of those that wait to be received; any more are dropped.
    static constexpr std::size_t most_messages = 200;

    virtual ~Connection() = default;

    /// Where the host listens.
    [[nodiscard]] virtual Address address() const = 0;
    [[nodiscard]] virtual bool is_host() const = 0;

    /// To the other player, if there is one. Messages arrive in order.
    virtual void send(const GameMessage& message) = 0;
    /// What has happened since the last call.
    [[nodiscard]] virtual std::vector<News> receive() = 0;
};

/// How long silence may last before the other side counts as absent.
inline constexpr std::chrono::milliseconds usual_patience{5000};

/// Takes one guest at a time. Port 0 is any free one. Failure is an Error, here and below.
[[nodiscard]] std::unique_ptr<Connection> host_game(
    const Address& address, std::chrono::milliseconds patience = usual_patience);
[[nodiscard]] std::unique_ptr<Connection> join_game(
    const Address& address, std::chrono::milliseconds patience = usual_patience);

}  // namespace rastrum::kit
