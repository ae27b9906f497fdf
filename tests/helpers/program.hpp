#pragma once

#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <internal/escape.hpp>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "helpers/errors.hpp"
#include "helpers/scratch_folder.hpp"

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
        if (!file.is_directory()) names.insert(file.path().lexically_relative(folder));
    }
    return names;
}

/// Runs a shell command in which `rastrum` is the program under test.
inline Outcome run_shell(const std::string& command) {
    const ScratchFolder streams;
    const std::filesystem::path folder = std::filesystem::path{RASTRUM_PROGRAM}.parent_path();
    const std::string line = "export PATH=" + shell_quoted(folder.string()) + ":\"$PATH\"; (" +
                             command + ") </dev/null >" + shell_quoted((streams / "out").string()) +
                             " 2>" + shell_quoted((streams / "err").string());
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
            text_of(streams / "out"), text_of(streams / "err")};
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
