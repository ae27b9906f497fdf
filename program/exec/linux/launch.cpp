#include "program/exec/launch.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <internal/escape.hpp>
#include <internal/system.hpp>

#include "program/exec/linux/child.hpp"

namespace rastrum::app {
namespace {

namespace report = launcher::report;

struct Descriptor {
    explicit Descriptor(int opened) : number(opened) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { ::close(number); }

    int number;
};

/// Only our user can enter it.
struct PrivateFolder {
    PrivateFolder() {
        const char* const chosen = std::getenv("TMPDIR");
        const bool is_usable = chosen != nullptr && *chosen == '/' && std::strlen(chosen) < 80;
        path = std::string{is_usable ? chosen : "/tmp"} + "/rastrum-XXXXXX";  // a socket's is short
        if (::mkdtemp(path.data()) != nullptr) return;
        throw Error("cannot create " + message_quoted(path) + ": " + std::strerror(errno));
    }
    PrivateFolder(const PrivateFolder&) = delete;
    PrivateFolder& operator=(const PrivateFolder&) = delete;
    ~PrivateFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path, ignored);
    }

    std::string path;
};

std::map<std::string, std::string> environment_for(const std::string& socket) {
    std::map<std::string, std::string> variables{{launcher::socket_variable, socket}};
    const std::optional<std::string> folder = gles_folder();
    if (!folder) return variables;
    if (folder->find_first_of(":;") != std::string::npos) {
        throw Error("LD_LIBRARY_PATH cannot name " + message_quoted(*folder) +
                    ", which has a colon or semicolon; install Rastrum elsewhere");
    }
    const char* const before = std::getenv("LD_LIBRARY_PATH");
    variables["LD_LIBRARY_PATH"] = *folder + (before && *before ? std::string{":"} + before : "");
    // SDL would reach OpenGL ES through GLX, and so through the system's driver.
    if (std::getenv("SDL_VIDEO_X11_FORCE_EGL") == nullptr)
        variables["SDL_VIDEO_X11_FORCE_EGL"] = "1";
    return variables;
}

pid_t sender_on(int connection) {
    ucred sender{};
    socklen_t size = sizeof sender;
    ::getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &sender, &size);
    return sender.pid;
}

void take_note(Launched& launched, const launcher::Message& message) {
    const std::string_view kind = message.kind();
    if (kind == report::loaded) launched.loaded = true;
    if (kind == report::drawing) launched.drawing = true;
    if (kind == report::refused) launched.refusal = message.text("text");
    if (kind == report::remark) print_remark(std::string{message.text("text")});
    if (kind == report::failure) throw Error(std::string{message.text("text")});
    if (kind == report::frame) {
        launched.frames = std::max(launched.frames, message.number("number").value_or(0) + 1);
    }
}

}  // namespace

Launched Launch::run(const Settings& settings, const Listener& is_enough) const {
    if (settings.backend == Backend::opengl) {
        throw Error("--backend is opengl; a program runs on tiled or reference");
    }
    launcher::Message wishes = request;
    wishes.set("threads", settings.threads);
    if (settings.backend == Backend::reference) wishes.set("reference", "yes");

    std::optional<Child> child;  // outlives the folder, so that no signal can leave that behind
    const PrivateFolder folder;
    const std::string socket = folder.path + "/socket";
    const Descriptor listener{launcher::listen_at(socket)};
    child.emplace(words, Child::Options{environment_for(socket), output_to_errors});

    Launched launched;
    launched.name = words[0];
    launched.may_link_rastrum = request.has("task");
    while (child->runs_until_readable(listener.number)) {
        const Descriptor connection{::accept4(listener.number, nullptr, nullptr, SOCK_CLOEXEC)};
        const std::optional<launcher::Message> message =
            launcher::Message::receive(connection.number);
        if (!message) continue;
        const pid_t sender = sender_on(connection.number);
        const auto dismiss = [&] {
            child->ask_to_end(sender);  // first, so that no script goes on to its next command
            launcher::Message{launcher::dismissal}.send(connection.number);
        };
        try {
            take_note(launched, *message);
            if (is_enough(*message, sender)) {
                dismiss();
                return launched;
            }
        } catch (...) {
            dismiss();
            throw;
        }
        const bool asks = message->kind() == report::loaded || message->kind() == report::linked;
        (asks ? wishes : launcher::Message{}).send(connection.number);
    }
    launched.status = child->status();
    launched.how_it_ended = how_it_ended(child->status());
    return launched;
}

bool is_running(int process) { return ::kill(process, 0) == 0; }

std::optional<std::string> gles_folder() {
    std::error_code ignored;
    const std::filesystem::path folder = system::installation_folder() / "lib/rastrum/gles";
    if (!std::filesystem::exists(folder / "libEGL.so.1", ignored)) return std::nullopt;
    return folder;
}

}  // namespace rastrum::app
