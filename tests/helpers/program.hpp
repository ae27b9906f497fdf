#pragma once

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <internal/escape.hpp>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "helpers/errors.hpp"
#include "helpers/host.hpp"
#include "helpers/scratch_folder.hpp"

#ifdef _WIN32
#include "helpers/windows_shell.hpp"
#else
#include <sys/wait.h>
#endif

/// Runs the real program. The suite defines RASTRUM_PROGRAM as its path.
namespace rastrum::test {

struct Outcome {
    int status = 0;  ///< 128 + N after signal N
    std::string out;
    std::string err;
};

inline std::string text_of(const std::filesystem::path& file) {
    std::ostringstream text;
    text << std::ifstream{file, std::ios::binary}.rdbuf();
    return text.str();
}

/// Of the files at any depth, from the folder.
inline std::set<std::string> file_names_in(const std::filesystem::path& folder) {
    std::set<std::string> names;
    for (const auto& file : std::filesystem::recursive_directory_iterator{folder}) {
        if (file.is_directory()) continue;
        names.insert(file.path().lexically_relative(folder).generic_string());
    }
    return names;
}

#ifndef _WIN32
/// Gives the exit status. Programs are looked for in `programs` first.
inline int run_in_shell(const std::string& command, const std::filesystem::path& programs,
                        const std::filesystem::path& out, const std::filesystem::path& err) {
    const std::string line = "export PATH=" + shell_quoted(programs.string()) + ":\"$PATH\"; (" +
                             command + ") </dev/null >" + shell_quoted(out.string()) + " 2>" +
                             shell_quoted(err.string());
    const int status = std::system(line.c_str());
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
#endif

/// Runs a shell command in which `rastrum` is the program under test.
inline Outcome run_shell(const std::string& command) {
    const ScratchFolder streams;
    const std::filesystem::path folder = std::filesystem::path{RASTRUM_PROGRAM}.parent_path();
    const int status = run_in_shell(command, folder, streams / "out", streams / "err");
    return {status, text_of(streams / "out"), text_of(streams / "err")};
}

inline Outcome run_shell_in(const ScratchFolder& folder, const std::string& command) {
    return run_shell("cd " + shell_quoted(folder.path().string()) + " && " + command);
}

inline Outcome run_program(const std::vector<std::string>& arguments) {
    std::string command = "rastrum";
    for (const std::string& argument : arguments) {
        command.append(" ").append(shell_quoted(argument));
    }
    return run_shell(command);
}

/// Checks for exit status 2, no output, and one line on standard error that contains the cause.
inline void check_refused(const Outcome& outcome, std::string_view cause) {
    INFO("expected a refusal with: ", std::string{cause}, "\nstandard error is: ", outcome.err);
    CHECK(outcome.status == 2);
    CHECK(outcome.out.empty());
    CHECK(std::ranges::count(outcome.err, '\n') == 1);
    CHECK(contains(outcome.err, cause));
}

}  // namespace rastrum::test
