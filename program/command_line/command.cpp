#include "program/command_line/command.hpp"

#include <algorithm>
#include <iostream>
#include <rastrum/error.hpp>
#include <utility>

namespace rastrum::app {
namespace {

constinit const CommandRegistration* newest_command = nullptr;

}  // namespace

void print_remark(std::string message) {
    std::ranges::replace_if(
        message, [](unsigned char letter) { return letter < ' ' || letter == '\x7f'; }, ' ');
    std::cerr << "rastrum: " + message + '\n';
}

void Arguments::positional(std::string name, std::string& value, std::string help, Need need) {
    const auto store = [&value](const std::string& text) { value = text; };
    option(std::move(name), "", std::move(help), store, need);
}

void Arguments::flag(std::string names, bool& value, std::string help) {
    parameters_.push_back({Parameter::Kind::flag, std::move(names), "", std::move(help),
                           [&value](const std::string&) { value = true; }, Need::optional});
}

void Arguments::option(std::string names, std::string value_name, std::string help, Reader read,
                       Need need) {
    parameters_.push_back({Parameter::Kind::single, std::move(names), std::move(value_name),
                           std::move(help), std::move(read), need});
}

void Arguments::path(std::string names, std::string value_name, std::string& value,
                     std::string help, Need need) {
    const auto store = [&value](const std::string& text) {
        if (text.empty()) throw Error("it must not be empty");
        value = text;
    };
    option(std::move(names), std::move(value_name), std::move(help), store, need);
}

void Arguments::repeated(std::string names, std::string value_name, std::string help, Reader read) {
    parameters_.push_back({Parameter::Kind::repeated, std::move(names), std::move(value_name),
                           std::move(help), std::move(read), Need::optional});
}

CommandRegistration::CommandRegistration(const CommandInfo& info) noexcept
    : info_(info), next_(std::exchange(newest_command, this)) {}

std::vector<CommandInfo> CommandRegistration::all() {
    std::vector<CommandInfo> commands;
    for (const CommandRegistration* entry = newest_command; entry; entry = entry->next_) {
        commands.push_back(entry->info_);
    }
    std::ranges::sort(commands, {}, &CommandInfo::order);
    return commands;
}

}  // namespace rastrum::app
