#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum::window {

/// A value that the user can change in the window's sidebar.
struct Option {
    enum class Kind { flag, number, integer, choice, text };

    static Option flag(std::string name, bool initial, std::string help);
    static Option number(std::string name, double initial, double least, double most,
                         std::string help);
    static Option integer(std::string name, int initial, int least, int most, std::string help);
    /// The first choice is the initial one.
    static Option choice(std::string name, std::vector<std::string> choices, std::string help);
    /// Any text, which the program checks itself.
    static Option text(std::string name, std::string initial, std::string help);

    /// What the option accepts, in words: "on or off", "a number from 0 to 1".
    [[nodiscard]] std::string accepted() const;

    Kind kind = Kind::flag;
    std::string name{};
    std::string value{};
    std::string help{};
    std::vector<std::string> choices{};  ///< of a flag or a choice
    double least = 0;
    double most = 0;
};

/// Options with their present values. An unknown name or an unacceptable value is an Error.
class Options {
public:
    Options() = default;
    Options(std::initializer_list<Option> options) : options_(options) {}
    explicit Options(std::vector<Option> options);

    [[nodiscard]] bool flag(std::string_view name) const;
    [[nodiscard]] float number(std::string_view name) const;
    [[nodiscard]] int integer(std::string_view name) const;
    /// The value of a choice or a text.
    [[nodiscard]] const std::string& text(std::string_view name) const;
    /// The position of a choice's value among its choices.
    [[nodiscard]] int index(std::string_view name) const;

    void set(std::string_view name, std::string_view value);
    /// Takes "name=value".
    void assign(std::string_view assignment);
    /// Moves a flag or a choice to its next value, and from the last to the first.
    void cycle(std::string_view name);

    [[nodiscard]] const std::vector<Option>& all() const { return options_; }

private:
    [[nodiscard]] std::size_t position(std::string_view name) const;

    std::vector<Option> options_;
};

}  // namespace rastrum::window
