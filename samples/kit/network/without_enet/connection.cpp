#include "kit/network/connection.hpp"

#include <rastrum/error.hpp>

namespace rastrum::kit {

std::unique_ptr<Connection> host_game(const Address&, std::chrono::milliseconds) {
    throw Error("this program was built without libenet-dev, so it cannot play over a network");
}

std::unique_ptr<Connection> join_game(const Address& address, std::chrono::milliseconds patience) {
    return host_game(address, patience);
}

}  // namespace rastrum::kit
