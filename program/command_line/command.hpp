#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace rastrum::app {

inline constexpr int exit_success = 0;
inline constexpr int exit_pictures_differ = 1;
inline constexpr int exit_error = 2;

/// "rastrum: " and the message, on standard error. Whatever text it quotes, it takes one line.
void print_remark(std::string message);

enum class Need { optional, required };

/// What a command takes from the command line. Commands describe it here and never see CLI11,
/// which is slow to compile.
class Arguments {
public:
    /// Stores a value, or throws an Error that completes the sentence "--size is 'big'; ".
    using Reader = std::function<void(const std::string&)>;

    struct Parameter {
        enum class Kind { flag, single, repeated };
        Kind kind;
        std::string names;       ///< "-o,--output", or "TARGET" for a positional one
        std::string value_name;  ///< as the help shows it
        std::string help;
        Reader read;
        Need need;
    };

    void positional(std::string name, std::string& value, std::string help, Need need);
    void flag(std::string names, bool& value, std::string help);
    void option(std::string names, std::string value_name, std::string help, Reader read,
                Need need = Need::optional);
    /// A file or a folder; an empty name is refused.
    void path(std::string names, std::string value_name, std::string& value, std::string help,
              Need need = Need::optional);
    /// An option that may be given many times.
    void repeated(std::string names, std::string value_name, std::string help, Reader read);
    /// The words after `--`, as they are: another program's command line.
    void rest(std::vector<std::string>& words) { rest_ = &words; }

    [[nodiscard]] const std::vector<Parameter>& parameters() const { return parameters_; }
    [[nodiscard]] std::vector<std::string>* rest() const { return rest_; }

private:
    std::vector<Parameter> parameters_;
    std::vector<std::string>* rest_ = nullptr;
};

/// One subcommand of the program; its members hold what `declare` asks for.
class Command {
public:
    virtual ~Command() = default;
    virtual void declare(Arguments& arguments) = 0;
    /// Returns the exit status. An exception ends the program with its message and exit_error.
    virtual int run() = 0;
};

struct CommandInfo {
    const char* name;
    int order;  ///< in the help
    const char* summary;
    const char* examples;  ///< one a line
    std::unique_ptr<Command> (*create)();
};

template <std::derived_from<Command> CommandType> std::unique_ptr<Command> make_command() {
    return std::make_unique<CommandType>();
}

/// A command's file ends with one of these, at namespace scope. It only links itself into a list.
class CommandRegistration {
public:
    explicit CommandRegistration(const CommandInfo& info) noexcept;
    [[nodiscard]] static std::vector<CommandInfo> all();

private:
    CommandInfo info_;
    const CommandRegistration* next_;
};

}  // namespace rastrum::app
