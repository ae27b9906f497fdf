#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <iostream>
#include <new>
#include <rastrum/error.hpp>
#include <string>
#include <vector>

#include "program/command_line/command.hpp"
#include "program/command_line/parser.hpp"

namespace {

int report_failure(std::string message) {
    rastrum::app::print_remark(std::move(message));
    return rastrum::app::exit_error;
}

/// A closed standard stream would give its number to the next file opened, and our output with
/// it. This stand-in keeps the number, and fails every write.
void occupy_closed_streams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/full", O_RDONLY);
    }
}

}  // namespace

int main(int count, char** words) try {
    occupy_closed_streams();
    // Past `ulimit -f` a write should fail and be reported, like one to a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    const int status =
        rastrum::app::run_command_line(std::vector<std::string>{words + 1, words + count});
    if (!std::cout.flush()) throw rastrum::Error("cannot write to standard output");
    return status;
} catch (const std::bad_alloc&) {
    return report_failure("there is not enough memory");
} catch (const std::exception& error) {
    return report_failure(error.what());
}
