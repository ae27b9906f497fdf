#pragma once

#include <rastrum/image.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {

/// A scratch folder to run commands in, where $subject is the program of subject/subject.cpp.
class Workshop {
public:
    [[nodiscard]] Outcome run(const std::string& command) const {
        return run_shell_in(folder, "ulimit -c 0; export subject=" + shell_quoted(RASTRUM_SUBJECT) +
                                        "; " + command);
    }
    /// Checks for success.
    Outcome must(const std::string& command) const {
        Outcome outcome = run(command);
        REQUIRE_MESSAGE(outcome.status == 0, command, "\n", outcome.err);
        return outcome;
    }
    [[nodiscard]] Image picture(const std::string& name) const {
        return Image::load(folder / name);
    }

    ScratchFolder folder;
};

/// Checks that the text contains each part.
inline void check_says(const std::string& text, std::initializer_list<std::string_view> parts) {
    INFO("the text is: ", text);
    for (const std::string_view part : parts)
        CHECK_MESSAGE(contains(text, part), std::string{part});
}

inline std::ptrdiff_t lines_in(const std::string& text) { return std::ranges::count(text, '\n'); }

}  // namespace rastrum::test
