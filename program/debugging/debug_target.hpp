#pragma once

#include <concepts>
#include <limits>
#include <optional>
#include <rastrum/debug.hpp>
#include <string>

#include "program/command_line/values.hpp"
#include "program/settings.hpp"

namespace rastrum::app {

/// TARGET at its moment, ready for a debugging call to draw it.
class DebugTarget {
public:
    /// Declares the options that the constructor reads.
    static void declare(Arguments& arguments, Settings& settings);

    explicit DebugTarget(const Settings& settings);

    [[nodiscard]] const Framebuffer& frame() { return player_.frame(); }
    [[nodiscard]] debug::Drawing drawing() {
        return [this] { player_.draw(); };
    }

private:
    window::SceneInfo scene_;
    Device device_;
    window::Player player_;
};

/// `./run debug` with the target and the options that give the same frame.
[[nodiscard]] std::string debug_command(const Settings& settings);

/// An option such as --draw, whose value counts from 0.
template <std::integral Number>
void declare_index(Arguments& arguments, const std::string& name, std::optional<Number>& index,
                   const std::string& help) {
    arguments.option(name, "N", help, [&index](const std::string& text) {
        index = parse_integer(text, 0, std::numeric_limits<int>::max());
    });
}

}  // namespace rastrum::app
