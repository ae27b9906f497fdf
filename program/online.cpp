#include "program/online.hpp"

#include <internal/escape.hpp>
#include <iostream>

#include "kit/network/match.hpp"
#include "program/command_line/values.hpp"

namespace rastrum::app {
namespace {

/// "HOST:PORT". One who listens may leave out the host, and ask for port 0.
kit::Address parse_address(std::string_view text, bool listens) {
    const Error rule{listens ? "it must be a port from 0 to 65535, or an IPv4 address and a port, "
                               "such as 7777 or 0.0.0.0:7777"
                             : "it must be a host's name or IPv4 address and a port from 1 to "
                               "65535, such as localhost:7777"};
    kit::Address address;
    const std::size_t colon = text.find(':');
    if (colon != std::string_view::npos) address.host = text.substr(0, colon);
    if (address.host.empty() || (colon == std::string_view::npos && !listens)) throw Error{rule};
    try {
        address.port = parse_integer(text.substr(colon + 1), listens ? 0 : 1, 65535);
    } catch (const Error&) {
        throw Error{rule};
    }
    return address;
}

std::unique_ptr<kit::Connection> host_and_tell(const kit::Address& address) {
    std::unique_ptr<kit::Connection> connection = kit::host_game(address);
    std::cout << "hosting on " << connection->address().text() << std::endl;
    return connection;
}

}  // namespace

void OnlineOptions::declare(Arguments& arguments) {
    arguments.option("--host", "[ADDRESS:]PORT",
                     "Wait for a second player; without ADDRESS, from this machine only",
                     [this](auto& text) { host_ = parse_address(text, true); });
    arguments.option("--join", "HOST:PORT", "Play against the one who hosts there",
                     [this](auto& text) { join_ = parse_address(text, false); });
}

kit::SceneInfo OnlineOptions::online(kit::SceneInfo scene) const {
    if (host_ && join_) throw Error("give --host or --join, not both");
    scene.summary = "Your view (left) and the other player's (right).";
    scene.create = [*this, id = scene.id, create = scene.create,
                    match = std::make_shared<std::optional<kit::Match>>()](kit::Canvas& canvas) {
        std::unique_ptr<kit::Scene> made = create(canvas);
        auto* game = dynamic_cast<kit::OnlineScene*>(made.get());
        if (game == nullptr) {
            throw Error(message_quoted(id) + " has no second player; game/two-player has");
        }
        if (!*match) match->emplace(host_ ? host_and_tell(*host_) : kit::join_game(*join_));
        game->seat.emplace(std::shared_ptr<kit::Match>{match, &**match});
        return made;
    };
    return scene;
}

}  // namespace rastrum::app
