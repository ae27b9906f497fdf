#include <algorithm>
#include <csignal>
#include <iostream>
#include <new>
#include <rastrum/error.hpp>
#include <string>
#include <vector>

#include "app/command_line/command.hpp"
#include "app/command_line/parser.hpp"

namespace {

/// Whatever went wrong, and whatever text the message quotes, it takes one line.
int report_failure(std::string message) {
    std::ranges::replace_if(
        message, [](unsigned char letter) { return letter < ' ' || letter == '\x7f'; }, ' ');
    std::cerr << "rastrum: " << message << '\n';
    return rastrum::app::exit_error;
}

}  // namespace

int main(int count, char** words) try {
    // Past `ulimit -f` a write should fail and be reported, like one to a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    const int status =
        rastrum::app::run_command_line(std::vector<std::string>{words + 1, words + count});
    if (!std::cout.flush()) throw rastrum::Error("cannot write to standard output");
    return status;
} catch (const std::bad_alloc&) {
    return report_failure("out of memory");
} catch (const std::exception& error) {
    return report_failure(error.what());
}
