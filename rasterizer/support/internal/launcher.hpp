#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

/// How Rastrum's code inside a program talks to the `rastrum` command that launched it. Each
/// message has a connection of its own, so forks and closed descriptors do no harm, and the program
/// waits for each answer. The connections are in src/posix/; on Windows there is never a launcher.
namespace rastrum::launcher {

/// Names the launcher's socket, in a folder that only its user can enter.
inline constexpr const char* socket_variable = "RASTRUM_LAUNCHER";

/// What a program reports, with the fields of the message.
namespace report {
inline constexpr std::string_view loaded = "loaded";    ///< libEGL is; answered with the request
inline constexpr std::string_view linked = "linked";    ///< it has the pipeline; answered likewise
inline constexpr std::string_view refused = "refused";  ///< text: an EGL error, before any drawing
inline constexpr std::string_view drawing = "drawing";  ///< it has begun
inline constexpr std::string_view remark = "remark";    ///< text: a line for the user
inline constexpr std::string_view frame = "frame";  ///< number; perhaps a picture, a task's output
inline constexpr std::string_view lost = "lost";    ///< its contexts are, as the user asked
inline constexpr std::string_view stuck = "stuck";  ///< it goes on with a lost context
inline constexpr std::string_view failure = "failure";  ///< text: why the request cannot be met
}  // namespace report

/// The kind of answer on which a program ends at once, having done all that was asked of it.
inline constexpr std::string_view dismissal = "dismissal";

/// Fields have names, since the program may have been built with another release.
class Message {
public:
    explicit Message(std::string_view kind = {}) { set("kind", kind); }

    Message& set(const std::string& name, std::string_view text);
    /// Nothing leaves the field out.
    Message& set(const std::string& name, std::optional<int> number);

    [[nodiscard]] bool has(const std::string& name) const { return fields_.contains(name); }
    /// Empty if there is no such field.
    [[nodiscard]] std::string_view text(const std::string& name) const;
    [[nodiscard]] std::optional<int> number(const std::string& name) const;
    [[nodiscard]] std::string_view kind() const { return text("kind"); }

    /// One message goes each way on a connection. A broken one gives false, or nothing.
    bool send(int connection) const;
    [[nodiscard]] static std::optional<Message> receive(int connection);

private:
    std::map<std::string, std::string> fields_;
};

/// Gives the launcher's answer, or nothing if there is no launcher. A program that runs with more
/// rights than its user, as a setuid one does, never has one.
std::optional<Message> tell(const Message& message);

/// For the launcher: a socket that listens at the path. A failure is an Error.
[[nodiscard]] int listen_at(const std::string& path);

}  // namespace rastrum::launcher
