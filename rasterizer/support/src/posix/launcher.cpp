#include "internal/launcher.hpp"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <rastrum/error.hpp>

#include "internal/escape.hpp"

namespace rastrum::launcher {
namespace {

const char* socket_path() {
#ifdef __linux__
    return ::secure_getenv(socket_variable);
#else
    return ::issetugid() == 0 ? std::getenv(socket_variable) : nullptr;
#endif
}

int new_socket() {
#ifdef SOCK_CLOEXEC
    return ::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
#else
    return ::socket(AF_UNIX, SOCK_STREAM, 0);
#endif
}

std::optional<sockaddr_un> address_of(std::string_view path) {
    sockaddr_un address{};
    address.sun_family = AF_UNIX;
    if (path.size() >= sizeof address.sun_path) return std::nullopt;
    path.copy(address.sun_path, path.size());
    return address;
}

/// On the wire, a message is its names and values, each as "5:bytes", and then a full stop.
void append_word(std::string& bytes, const std::string& word) {
    bytes.append(std::to_string(word.size())).append(":").append(word);
}

std::optional<std::string> take_word(std::string_view& bytes) {
    std::size_t size = 0;
    const auto [colon, error] = std::from_chars(bytes.data(), bytes.data() + bytes.size(), size);
    const std::size_t start = colon - bytes.data() + 1;
    if (error != std::errc{} || start > bytes.size() || size > bytes.size() - start) return {};
    std::string word{bytes.substr(start, size)};
    bytes.remove_prefix(start + size);
    return word;
}

std::string read_to_end(int connection) {
    std::string bytes;
    for (std::array<char, 16384> chunk;;) {
        const ssize_t count = ::read(connection, chunk.data(), chunk.size());
        if (count > 0) bytes.append(chunk.data(), count);
        if (count == 0 || (count < 0 && errno != EINTR)) return bytes;
    }
}

bool connect_to(int connection, const sockaddr_un& address) {
    while (::connect(connection, reinterpret_cast<const sockaddr*>(&address), sizeof address) !=
           0) {
        if (errno != EINTR) return false;
    }
    return true;
}

}  // namespace

bool Message::send(int connection) const {
    std::string bytes;
    for (const auto& [name, value] : fields_) {
        append_word(bytes, name);
        append_word(bytes, value);
    }
    bytes += '.';
    for (std::string_view rest = bytes; !rest.empty();) {
        const ssize_t count = ::send(connection, rest.data(), rest.size(), MSG_NOSIGNAL);
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) rest.remove_prefix(count);
    }
    return ::shutdown(connection, SHUT_WR) == 0;
}

std::optional<Message> Message::receive(int connection) {
    const std::string bytes = read_to_end(connection);
    Message message;
    for (std::string_view rest = bytes; rest != ".";) {
        const std::optional<std::string> name = take_word(rest);
        std::optional<std::string> value = take_word(rest);
        if (!name || !value) return std::nullopt;
        message.fields_[*name] = std::move(*value);
    }
    return message;
}

std::optional<Message> tell(const Message& message) {
    // Read once, as the program loads: it may clear its environment later.
    static const std::optional<sockaddr_un> address = [] {
        const char* const path = socket_path();
        return path != nullptr ? address_of(path) : std::nullopt;
    }();
    if (!address) return std::nullopt;

    std::optional<Message> answer;
    const int connection = new_socket();
    if (connection < 0) return answer;
    if (connect_to(connection, *address) && message.send(connection)) {
        answer = Message::receive(connection);
    }
    ::close(connection);
    if (answer && answer->kind() == dismissal) {
        // Its exit handlers were not written to run in the middle of a frame.
        std::fflush(stdout);
        ::_exit(0);
    }
    return answer;
}

int listen_at(const std::string& path) {
    const std::optional<sockaddr_un> address = address_of(path);
    if (!address) throw Error(message_quoted(path) + " is too long for a socket; shorten TMPDIR");
    const int listener = new_socket();
    ::fcntl(listener, F_SETFL, O_NONBLOCK);
    if (::bind(listener, reinterpret_cast<const sockaddr*>(&*address), sizeof *address) != 0 ||
        ::listen(listener, SOMAXCONN) != 0) {
        const std::string cause = std::strerror(errno);
        ::close(listener);
        throw Error("cannot make the socket " + message_quoted(path) + ": " + cause);
    }
    return listener;
}

}  // namespace rastrum::launcher
