#include "internal/task.hpp"

#include <cstring>
#include <rastrum/error.hpp>

namespace rastrum::debug {
namespace {

using launcher::Message;

/// Every member, under the name that it travels by.
template <class Visit> void for_each_field(Task& task, const Visit& visit) {
    visit("task", task.kind);
    visit("json", task.json);
    visit("debug command", task.debug_command);
    visit("pixel", task.pixel);
    visit("trace pass", task.trace.pass);
    visit("trace draw", task.trace.draw);
    visit("trace visits", task.trace.visits_per_line);
    visit("title", task.inspect.title);
    visit("trace url", task.inspect.trace_url);
    visit("max bytes", task.inspect.max_bytes);
    visit("stop pass", task.stops.pass);
    visit("stop draw", task.stops.draw);
    visit("stop instance", task.stops.instance);
    visit("stop primitive", task.stops.primitive);
    visit("stop vertex", task.stops.vertex);
    visit("stop pixel", task.stops.pixel);
    visit("stop not finite", task.stops.not_finite);
}

template <class Value> void put(Message& message, const std::string& name, const Value& value) {
    if constexpr (std::same_as<Value, std::string>) {
        message.set(name, value);
    } else if constexpr (std::same_as<Value, glm::ivec2>) {
        message.set(name, value.x).set(name + " y", value.y);
    } else if constexpr (requires { value.has_value(); }) {
        if (value) put(message, name, *value);
    } else {
        message.set(name, static_cast<int>(value));
    }
}

template <class Value> void take(const Message& message, const std::string& name, Value& value) {
    if (!message.has(name)) return;
    if constexpr (std::same_as<Value, std::string>) {
        value = message.text(name);
    } else if constexpr (std::same_as<Value, glm::ivec2>) {
        take(message, name + " y", value.y);
        take(message, name, value.x);
    } else if constexpr (requires { value.has_value(); }) {
        take(message, name, value.emplace());
    } else {
        value = static_cast<Value>(message.number(name).value_or(0));
    }
}

std::string describe_stops(std::size_t count, const Stops& stops) {
    if (count > 0) {
        return "stops passed: " + std::to_string(count) + " (`./run debug` halts at each in gdb)\n";
    }
    if (stops.not_finite) return "no stop: no shader outputs a NaN or an infinity there\n";
    return "no stop: nothing is drawn there; `rastrum trace` and `rastrum draws` tell why\n";
}

}  // namespace

std::string perform(const Task& task, const Framebuffer& frame, const Drawing& drawing) {
    switch (task.kind) {
        case Task::Kind::trace: {
            const PixelHistory history = trace_pixel(frame, task.pixel, drawing, task.trace);
            return task.json ? to_json(history, task.debug_command)
                             : to_text(history, task.debug_command);
        }
        case Task::Kind::draws: {
            const std::vector<DrawReport> draws = report_draws(frame, drawing);
            return task.json ? to_json(draws) : to_text(draws);
        }
        case Task::Kind::inspect: {
            InspectOptions options = task.inspect;
            options.debug_command = task.debug_command;
            return inspect(frame, drawing, options);
        }
        case Task::Kind::debug:
            return describe_stops(step_through(frame, task.stops, drawing), task.stops);
    }
    throw Error("the program was built with a release of Rastrum that lacks this command");
}

void put_task(Message& message, Task task) {
    for_each_field(task, [&](const char* name, const auto& value) { put(message, name, value); });
}

std::optional<Task> task_in(const Message& message) {
    if (!message.has("task")) return std::nullopt;
    Task task;
    for_each_field(task, [&](const char* name, auto& value) { take(message, name, value); });
    return task;
}

void put_picture(Message& message, const Image& picture) {
    const std::span<const Rgba8> pixels = picture.pixels();
    message.set("width", picture.width()).set("height", picture.height());
    message.set("pixels", {reinterpret_cast<const char*>(pixels.data()), pixels.size_bytes()});
}

Image picture_in(const Message& message) {
    Image picture{message.number("width").value_or(0), message.number("height").value_or(0)};
    const std::string_view pixels = message.text("pixels");
    if (pixels.empty() || pixels.size() != picture.pixels().size_bytes()) {
        throw Error("the program's frame has no colors to save");
    }
    std::memcpy(static_cast<void*>(picture.pixels().data()), pixels.data(), pixels.size());
    return picture;
}

}  // namespace rastrum::debug
