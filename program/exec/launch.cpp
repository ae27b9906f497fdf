#include "program/exec/launch.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <internal/escape.hpp>
#include <internal/number_text.hpp>

#include "program/exec/child.hpp"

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

std::string Launched::summary() const {
    const std::string ending = message_quoted(name) + " " + how_it_ended(status.value_or(0));
    if (!loaded && !drawing) {
        return ending + (may_link_rastrum ? " without a draw by a Rastrum of this release," : "") +
               " and never loaded Rastrum's libEGL: it may use GLX or Vulkan, bring its own "
               "libEGL, "
               "reset LD_LIBRARY_PATH, or be static, sandboxed or setuid";
    }
    if (!drawing) {
        return ending + " and never drew with Rastrum" +
               (refusal.empty() ? ": it may have chosen GLX, or found no display"
                                : "; its last error was " + refusal);
    }
    if (frames == 0) {
        return ending + " in its first frame; a frame ends " +
               (loaded ? "at eglSwapBuffers" : "when a framebuffer is read or shown");
    }
    return ending + " after " + counted(frames, "frame", "frames") + ", numbered from 0";
}

std::string Launched::why_no_frame(int frame) const {
    return "frame " + std::to_string(frame) + " never came: " + summary();
}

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
    return launched;
}

std::optional<std::string> gles_folder() {
    std::error_code ignored;
    const std::filesystem::path program = std::filesystem::read_symlink("/proc/self/exe", ignored);
    const std::filesystem::path folder = program.parent_path().parent_path() / "lib/rastrum/gles";
    if (!std::filesystem::exists(folder / "libEGL.so.1", ignored)) return std::nullopt;
    return folder;
}

}  // namespace rastrum::app
