#include <internal/system.hpp>
#include <iostream>
#include <new>
#include <rastrum/error.hpp>
#include <string>

#include "program/command_line/command.hpp"
#include "program/command_line/parser.hpp"

namespace {

int report_failure(std::string message) {
    rastrum::app::print_remark(std::move(message));
    return rastrum::app::exit_error;
}

}  // namespace

int main(int count, char** words) try {
    const int status = rastrum::app::run_command_line(rastrum::system::start_program(count, words));
    if (!std::cout.flush()) throw rastrum::Error("cannot write to standard output");
    return status;
} catch (const std::bad_alloc&) {
    return report_failure("there is not enough memory");
} catch (const std::exception& error) {
    return report_failure(error.what());
}
