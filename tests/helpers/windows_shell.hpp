#pragma once

#include <fcntl.h>
#include <io.h>

#include <internal/system.hpp>
#include <list>
#include <vector>

#include "helpers/host.hpp"

/// Windows has no POSIX shell. This is as much of one as most tests use:
///
///     [cd FOLDER &&] [NAME=VALUE]... PROGRAM [ARGUMENT]...
namespace rastrum::test {

inline std::vector<std::string> shell_words_of(const std::string& command) {
    std::vector<std::string> words;
    bool is_quoted = false;
    bool is_in_word = false;
    for (std::size_t i = 0; i < command.size(); ++i) {
        const bool was_in_word = std::exchange(is_in_word, is_quoted || command[i] != ' ');
        if (!is_in_word) continue;
        if (!was_in_word) words.emplace_back();
        if (command[i] == '\'') {
            is_quoted = !is_quoted;
        } else if (is_quoted ||
                   std::string_view{";|<>$`\"()*"}.find(command[i]) == std::string::npos) {
            words.back() += !is_quoted && command[i] == '\\' ? command[++i] : command[i];
        } else {
            FAIL("the case must be marked NeedsPosix, to run: ", command);
        }
    }
    return words;
}

/// While it lives, a standard stream is a file, for the programs that we start too.
class Redirection {
public:
    Redirection(int stream, const std::filesystem::path& file)
        : stream_(stream), before_(::_dup(stream)) {
        std::fflush(nullptr);
        const int opened = ::_wopen(file.c_str(), _O_WRONLY | _O_CREAT, 0666);
        ::_dup2(opened, stream);
        ::_close(opened);
    }
    Redirection(const Redirection&) = delete;
    Redirection& operator=(const Redirection&) = delete;
    ~Redirection() {
        ::_dup2(before_, stream_);
        ::_close(before_);
    }

private:
    int stream_;
    int before_;
};

/// Gives the exit status. The program is found in `programs`, unless it has a whole path.
inline int run_in_shell(const std::string& command, const std::filesystem::path& programs,
                        const std::filesystem::path& out, const std::filesystem::path& err) {
    std::vector<std::string> words = shell_words_of(command);
    const std::filesystem::path folder_before = std::filesystem::current_path();
    if (words.at(0) == "cd") {
        std::filesystem::current_path(words.at(1));
        words.erase(words.begin(), words.begin() + 3);
    }
    std::list<Variable> variables;
    for (std::size_t equals = 0; (equals = words.at(0).find('=')) != std::string::npos;) {
        variables.emplace_back(words[0].substr(0, equals), words[0].substr(equals + 1));
        words.erase(words.begin());
    }
    words[0] = (programs / words[0]).replace_extension(".exe").string();

    const Redirection output{1, out};
    const Redirection errors{2, err};
    const system::Ending ending = system::run_program(words);
    std::filesystem::current_path(folder_before);
    return ending.kind == system::Ending::Kind::exited ? ending.status : -1;
}

}  // namespace rastrum::test
