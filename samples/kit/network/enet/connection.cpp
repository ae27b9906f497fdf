// A Connection over ENet. Once it is open, one thread of its own makes every call to ENet.

#include "kit/network/connection.hpp"

#include <enet/enet.h>
#include <enet/time.h>

#include <atomic>
#include <cerrno>
#include <internal/escape.hpp>
#include <mutex>
#include <rastrum/error.hpp>
#include <system_error>
#include <thread>
#include <utility>

#include "kit/network/wire.hpp"

static_assert(ENET_VERSION >= ENET_VERSION_CREATE(1, 3, 13), "ENet is older than 1.3.13");

namespace rastrum::kit {
namespace {

using Clock = std::chrono::steady_clock;
using std::chrono::milliseconds;

/// The host's first packet to a guest that it takes.
constexpr std::string_view welcome = "welcome";
/// What it tells the others as it hangs up.
enum Refusal : enet_uint32 { no_reason, game_is_full, other_protocol };

constexpr enet_uint32 wait_milliseconds = 5;

ENetAddress resolved(const Address& address) {
    static const bool ready = enet_initialize() == 0;
    if (!ready) throw Error("cannot start ENet");
    ENetAddress result{.host = 0, .port = static_cast<enet_uint16>(address.port)};
    if (enet_address_set_host(&result, address.host.c_str()) == 0) return result;
    throw Error("cannot find an IPv4 address for " + message_quoted(address.host));
}

using Packet = std::unique_ptr<ENetPacket, void (*)(ENetPacket*)>;

std::string_view bytes_of(const Packet& packet) {
    return {reinterpret_cast<const char*>(packet->data), packet->dataLength};
}

class EnetConnection final : public Connection {
public:
    EnetConnection(Address address, bool is_host, milliseconds patience)
        : address_(std::move(address)), is_host_(is_host), patience_(patience) {
        const ENetAddress place = resolved(address_);
        open(is_host ? &place : nullptr);
        if (is_host) {
            address_.port = socket_->address.port;
        } else {
            ask_to_join(place);
        }
        thread_ = std::thread{[this] { serve(); }};
    }

    EnetConnection(const EnetConnection&) = delete;
    EnetConnection& operator=(const EnetConnection&) = delete;

    ~EnetConnection() override {
        closing_ = true;
        thread_.join();
        if (other_ != nullptr) enet_peer_disconnect_now(other_, no_reason);
    }

    [[nodiscard]] Address address() const override { return address_; }
    [[nodiscard]] bool is_host() const override { return is_host_; }

    void send(const GameMessage& message) override {
        const std::scoped_lock lock{mutex_};
        outbox_.push_back(encode_message(message));
    }

    std::vector<News> receive() override {
        const std::scoped_lock lock{mutex_};
        return std::exchange(inbox_, {});
    }

private:
    void open(const ENetAddress* place) {
        constexpr std::size_t callers = 8;  // all but one are only told that the game is full
        errno = 0;
        socket_.reset(enet_host_create(place, is_host_ ? callers : 1, 1, 0, 0));
        if (!socket_) {
            const std::string cause = errno == EADDRINUSE ? "another program has that port"
                                      : errno == EADDRNOTAVAIL
                                          ? "that is not an address of this machine"
                                          : std::generic_category().message(errno);
            throw Error((is_host_ ? "cannot host on " : "cannot join ") + address_.text() + ": " +
                        cause);
        }
        // What a sender can make ENet hold for it; the defaults are 32 MB.
        socket_->maximumPacketSize = 1 << 17;
        socket_->maximumWaitingData = 1 << 20;
    }

    void ask_to_join(const ENetAddress& place) {
        const std::string failure = "cannot join " + address_.text() + ": ";
        ENetPeer* host = enet_host_connect(socket_.get(), &place, 1, protocol);
        for (const auto end = Clock::now() + patience_; host != nullptr && Clock::now() < end;) {
            ENetEvent event{};
            if (enet_host_service(socket_.get(), &event, wait_milliseconds) < 0) break;
            const Packet packet{event.packet, enet_packet_destroy};
            if (packet && bytes_of(packet) == welcome) return admit(host);
            if (packet || event.type == ENET_EVENT_TYPE_DISCONNECT) {
                throw Error(failure +
                            (event.data == game_is_full
                                 ? "that game has two players already"
                                 : "that is another game, or another version of this one"));
            }
        }
        throw Error(failure + "nobody answers there; is a game running with --host?");
    }

    void serve() {
        while (!closing_) {
            std::unique_lock lock{mutex_};
            for (const std::string& bytes : std::exchange(outbox_, {})) transmit(bytes);
            lock.unlock();

            ENetEvent event{};
            if (enet_host_service(socket_.get(), &event, wait_milliseconds) < 0) {
                std::this_thread::sleep_for(milliseconds{wait_milliseconds});  // it did not wait
            }
            lock.lock();
            handle(event);
            drop_other_if_silent();
        }
    }

    void handle(const ENetEvent& event) {
        const Packet packet{event.packet, enet_packet_destroy};
        if (event.type == ENET_EVENT_TYPE_CONNECT) {
            if (event.data != protocol) return enet_peer_disconnect(event.peer, other_protocol);
            if (other_ != nullptr || !is_host_) {
                return enet_peer_disconnect(event.peer, game_is_full);
            }
            admit(event.peer);
            transmit(welcome);
        } else if (event.peer != other_) {
            return;
        } else if (event.type == ENET_EVENT_TYPE_RECEIVE) {
            take(bytes_of(packet));
        } else if (event.type == ENET_EVENT_TYPE_DISCONNECT) {
            forget_other();
        }
    }

    /// ENet would notice too, but only at a retry, and it waits twice as long for each.
    void drop_other_if_silent() {
        if (other_ == nullptr) return;
        const milliseconds silence{
            ENET_TIME_DIFFERENCE(socket_->serviceTime, other_->lastReceiveTime)};
        if (silence < patience_) return;
        enet_peer_disconnect_now(other_, no_reason);
        forget_other();
    }

    void forget_other() {
        other_ = nullptr;
        inbox_.assign(1, PlayerLeft{});
    }

    void admit(ENetPeer* peer) {
        other_ = peer;
        peer->lastReceiveTime = socket_->serviceTime;  // the handshake does not set it
        enet_peer_ping_interval(peer, static_cast<enet_uint32>(patience_.count() / 10));
        received_ = 0;
        inbox_.emplace_back(PlayerJoined{});
    }

    void transmit(std::string_view bytes) {
        if (other_ == nullptr) return;
        ENetPacket* packet =
            enet_packet_create(bytes.data(), bytes.size(), ENET_PACKET_FLAG_RELIABLE);
        if (packet != nullptr && enet_peer_send(other_, 0, packet) < 0) enet_packet_destroy(packet);
    }

    void take(std::string_view bytes) {
        if (const auto now = Clock::now(); now - second_began_ >= std::chrono::seconds{1}) {
            second_began_ = now;
            received_ = 0;
        }
        if (++received_ > most_messages) return;
        const std::optional<GameMessage> message = decode_message(bytes);
        if (!message) return;
        // Even after a long pause, the player must turn up in the right place.
        if (inbox_.size() >= most_messages) {
            if (!std::holds_alternative<CameraMoved>(*message)) return;
            inbox_.pop_back();
        }
        inbox_.emplace_back(*message);
    }

    Address address_;
    bool is_host_;
    milliseconds patience_;
    std::unique_ptr<ENetHost, void (*)(ENetHost*)> socket_{nullptr, enet_host_destroy};
    ENetPeer* other_ = nullptr;
    Clock::time_point second_began_;
    std::size_t received_ = 0;  ///< in that second

    std::mutex mutex_;  ///< for the two boxes
    std::vector<std::string> outbox_;
    std::vector<News> inbox_;
    std::atomic<bool> closing_ = false;
    std::thread thread_;
};

}  // namespace

std::unique_ptr<Connection> host_game(const Address& address, milliseconds patience) {
    return std::make_unique<EnetConnection>(address, true, patience);
}

std::unique_ptr<Connection> join_game(const Address& address, milliseconds patience) {
    return std::make_unique<EnetConnection>(address, false, patience);
}

}  // namespace rastrum::kit
