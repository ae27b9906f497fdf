#pragma once

#include <internal/launcher.hpp>
#include <optional>
#include <rastrum/debug.hpp>
#include <string>

namespace rastrum::debug {

/// What one of the debugging commands asks about a frame, whether the command draws it or another
/// program does.
struct Task {
    enum class Kind { trace, draws, inspect, debug };
    Kind kind = Kind::draws;
    bool json = false;
    std::string debug_command{};

    glm::ivec2 pixel{};  ///< to trace
    TraceOptions trace{};
    InspectOptions inspect{};
    Stops stops{};
};

/// Gives the command's output: text, JSON or a page.
[[nodiscard]] std::string perform(const Task& task, const Framebuffer& frame,
                                  const Drawing& drawing);

void put_task(launcher::Message& message, Task task);
[[nodiscard]] std::optional<Task> task_in(const launcher::Message& message);

void put_picture(launcher::Message& message, const Image& picture);
/// A message without one is an Error.
[[nodiscard]] Image picture_in(const launcher::Message& message);

}  // namespace rastrum::debug
