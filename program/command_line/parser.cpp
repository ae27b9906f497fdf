#include "program/command_line/parser.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <internal/escape.hpp>
#include <internal/words.hpp>
#include <iomanip>
#include <iostream>
#include <rastrum/error.hpp>
#include <sstream>

#include "program/command_line/command.hpp"

namespace rastrum::app {
namespace {

using Parameter = Arguments::Parameter;

void print_overview(std::span<const CommandInfo> commands) {
    std::cout << "Rastrum: the programmable WebGL pipeline on the CPU\n"
                 "Usage: rastrum COMMAND [OPTIONS]\n\nCommands:\n";
    for (const CommandInfo& command : commands) {
        std::cout << "  " << std::left << std::setw(10) << command.name << command.summary << '\n';
    }
    std::cout << "\nExamples:\n";
    for (const CommandInfo& command : commands) {
        const std::string_view examples = command.examples;
        std::cout << "  " << examples.substr(0, examples.find('\n')) << '\n';
    }
    std::cout << "\n`rastrum COMMAND --help` lists a command's options; `rastrum --version` prints "
                 "the version.\nExit status: 0 success, 1 pictures differ, 2 anything wrong.\n";
}

/// The examples are not CLI11's footer, which its newer versions would wrap as a paragraph.
std::string help_of(const CLI::App& parser, const CommandInfo& command,
                    const Arguments& arguments) {
    std::string help = parser.help();
    if (arguments.rest()) {
        const std::size_t end = help.find('\n', help.find(parser.get_name() + " [OPTIONS]"));
        help.insert(end, help.substr(0, end).ends_with("[OPTIONS]") ? " -- PROGRAM ARGS..."
                                                                    : " [-- PROGRAM ARGS...]");
    }
    help.erase(help.find_last_not_of('\n') + 1).append("\n\nExamples:\n");
    std::istringstream lines{command.examples};
    for (std::string line; std::getline(lines, line);) help.append("  ").append(line).append("\n");
    return help;
}

const CommandInfo& command_named(std::span<const CommandInfo> commands, const std::string& name) {
    std::vector<std::string> names;
    for (const CommandInfo& command : commands) {
        if (name == command.name) return command;
        names.emplace_back(command.name);
    }
    const std::string advice = name.starts_with('-')
                                   ? "the command comes before its options"
                                   : "did you mean " + nearest_word(name, names) + "?";
    throw Error("there is no command " + message_quoted(name) + "; " + advice +
                " (see rastrum --help)");
}

void read_value(const Parameter& parameter, const std::string& text) try {
    parameter.read(text);
} catch (const Error& error) {
    const std::string long_name = parameter.names.substr(parameter.names.rfind(',') + 1);
    throw Error(long_name + " is " + message_quoted(text) + "; " + error.what());
}

void add_parameter(CLI::App& parser, const Parameter& parameter) {
    if (parameter.kind == Parameter::Kind::flag) {
        parser.add_flag_callback(
            parameter.names, [&] { parameter.read({}); }, parameter.help);
        return;
    }
    const auto read_all = [&](const CLI::results_t& texts) {
        for (const std::string& text : texts) read_value(parameter, text);
        return true;
    };
    // Of an option given twice the last counts, so that a script can override its own defaults.
    parser.add_option(parameter.names, read_all, parameter.help)
        ->type_name(parameter.value_name)
        ->required(parameter.need == Need::required)
        ->multi_option_policy(parameter.kind == Parameter::Kind::repeated
                                  ? CLI::MultiOptionPolicy::TakeAll
                                  : CLI::MultiOptionPolicy::TakeLast);
}

/// CLI11 would report a missing option first, though a mistyped one is the likelier cause.
void refuse_unknown_words(const CLI::App& parser, const Arguments& arguments) {
    for (const std::string& word : parser.remaining()) {
        if (word == "--") continue;
        if (!word.starts_with('-')) {
            throw Error("unexpected argument " + message_quoted(word) +
                        (arguments.rest() ? "; a program and its arguments go after --" : ""));
        }
        std::vector<std::string> names;
        for (const CLI::Option* option : parser.get_options()) {
            if (option->nonpositional()) names.push_back(option->get_name());
        }
        throw Error(parser.get_name() + " has no option " + message_quoted(word) +
                    "; did you mean " + nearest_word(word, names) + "?");
    }
}

int run_command(const CommandInfo& info, std::span<const std::string> words) {
    const std::unique_ptr<Command> command = info.create();
    Arguments arguments;
    command->declare(arguments);
    if (const auto dashes = std::ranges::find(words, "--");
        arguments.rest() && dashes != words.end()) {
        arguments.rest()->assign(dashes + 1, words.end());
        words = {words.begin(), dashes};
    }

    CLI::App parser{info.summary, std::string{"rastrum "} + info.name};
    parser.allow_windows_style_options(false);  // on Windows, a path such as /a.png would be one
    parser.allow_extras();
    for (const Parameter& parameter : arguments.parameters()) add_parameter(parser, parameter);
    try {
        parser.parse(std::vector<std::string>{words.rbegin(), words.rend()});
    } catch (const CLI::CallForHelp&) {
        std::cout << help_of(parser, info, arguments);
        return exit_success;
    } catch (const CLI::ParseError& error) {
        refuse_unknown_words(parser, arguments);
        throw Error(std::string{error.what()} + " (see " + parser.get_name() + " --help)");
    }
    refuse_unknown_words(parser, arguments);
    return command->run();
}

}  // namespace

int run_command_line(std::span<const std::string> words) {
    const std::vector<CommandInfo> commands = CommandRegistration::all();
    if (words.empty()) {
        throw Error("a command is needed, such as list or render (see rastrum --help)");
    }
    if (words[0] == "--version") {
        std::cout << "rastrum " RASTRUM_VERSION "\n";
        return exit_success;
    }
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
        if (words.size() > 1) {
            return run_command(command_named(commands, words[1]),
                               std::vector<std::string>{"--help"});
        }
        print_overview(commands);
        return exit_success;
    }
    return run_command(command_named(commands, words[0]), words.subspan(1));
}

}  // namespace rastrum::app
