#pragma once

#include <doctest/doctest.h>

#include <cstdlib>
#include <internal/file.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {

using Floats = std::vector<float>;

/// What gdb prints when it runs the debuggee by a script. `mark NAME EXPRESSION` marks a value.
class GdbSession {
public:
    GdbSession(const std::string& mode, const std::string& script,
               const std::string& program = "debuggee") {
        const ScratchFolder folder;
        write_file(folder / "script.gdb",
                   "define mark\necho <$arg0>\noutput $arg1\necho </$arg0>\\n\nend\n" + script);
        // LeakSanitizer cannot run under a debugger.
        const Outcome outcome = run_shell("ASAN_OPTIONS=detect_leaks=0 gdb -nx -batch -x " +
                                          shell_quoted(RASTRUM_GDB_SCRIPT) + " -x " +
                                          shell_quoted((folder / "script.gdb").string()) +
                                          " --args " + program + " " + mode + " 2>&1");
        output = outcome.out;
        REQUIRE_MESSAGE(outcome.status == 0, output);
    }

    [[nodiscard]] std::string text(const std::string& name) const {
        const std::size_t start = output.find("<" + name + ">");
        REQUIRE_MESSAGE(start != output.npos, name);
        const std::size_t first = start + name.size() + 2;
        return output.substr(first, output.find("</" + name + ">") - first);
    }

    /// Of a number, or of a vector printed as "(1, 2, 3)".
    [[nodiscard]] Floats numbers(const std::string& name) const {
        const std::string value = text(name);
        Floats found;
        char* end = nullptr;
        for (const char* next = value.c_str() + (value.starts_with('(') ? 1 : 0);; next = end + 1) {
            found.push_back(std::strtof(next, &end));
            if (*end != ',') return found;
        }
    }

    /// The stops that were hit, in order.
    [[nodiscard]] std::string stops() const {
        const std::string_view mark = "rastrum::stop::";
        std::string names;
        std::istringstream lines{output};
        for (std::string line; std::getline(lines, line);) {
            if (!contains(line, "Breakpoint ") || !contains(line, mark)) continue;
            const std::size_t first = line.find(mark) + mark.size();
            names += line.substr(first, line.find_first_of("< ", first) - first) + " ";
        }
        return names;
    }

    std::string output;
};

}  // namespace rastrum::test
