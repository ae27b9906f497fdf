#pragma once

#include <concepts>
#include <internal/task.hpp>
#include <limits>
#include <optional>
#include <string>

#include "program/command_line/values.hpp"
#include "program/settings.hpp"

namespace rastrum::app {

/// The frame that a debugging command looks into: TARGET at its moment, or one of a program's.
class DebugTarget {
public:
    void declare(Arguments& arguments);

    /// Gives the task's output. With a `picture_file`, the frame is saved there too.
    [[nodiscard]] std::string perform(debug::Task task, const std::string& picture_file = {});

    /// For a command whose own --vertex hides the shared one.
    void set_vertex_file(const std::string& file) { settings_.vertex_file = file; }

private:
    void settle_arguments();
    /// `./run debug` with the options and the target that give the same frame.
    [[nodiscard]] std::string debug_command() const;
    [[nodiscard]] std::string perform_on_target(const debug::Task& task,
                                                const std::string& picture_file) const;
    [[nodiscard]] std::string perform_in_program(const debug::Task& task,
                                                 const std::string& picture_file) const;

    Settings settings_;
    std::optional<int> frame_;
    std::vector<std::string> program_;
};

/// An option such as --draw, whose value counts from 0.
template <std::integral Number>
void declare_index(Arguments& arguments, const std::string& name, std::optional<Number>& index,
                   const std::string& help) {
    arguments.option(name, "N", help, [&index](const std::string& text) {
        index = parse_integer(text, 0, std::numeric_limits<int>::max());
    });
}

}  // namespace rastrum::app
