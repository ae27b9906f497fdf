#include "kit/game/relay.hpp"

#include <rastrum/error.hpp>

namespace rastrum::kit {

void Relay::log_in(const std::string& username) {
    if (username == echo_name || !clients_.try_emplace(username).second) {
        throw Error("relay: the name '" + username + "' is taken");
    }
}

void Relay::join(const std::string& username, const std::string& room) {
    client(username).room = room;
}

void Relay::send(const std::string& username, const GameMessage& message, Tick now) {
    const std::string& room = client(username).room;
    if (room.empty()) throw Error("relay: '" + username + "' has not joined a room");
    for (auto& [name, receiver] : clients_) {
        if (receiver.room != room) continue;
        const Envelope envelope{name == username ? echo_name : username, room, message};
        receiver.inbox.push_back({now + latency_, envelope});
    }
}

std::vector<Envelope> Relay::receive(const std::string& username, Tick now) {
    std::vector<Envelope> arrived;
    for (auto& inbox = client(username).inbox; !inbox.empty() && inbox.front().due <= now;
         inbox.pop_front()) {
        arrived.push_back(std::move(inbox.front().envelope));
    }
    return arrived;
}

Relay::Client& Relay::client(const std::string& username) {
    const auto found = clients_.find(username);
    if (found == clients_.end()) throw Error("relay: '" + username + "' has not logged in");
    return found->second;
}

}  // namespace rastrum::kit
