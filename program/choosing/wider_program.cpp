// The packaged bin/rastrum is the baseline build. On a newer processor it makes way for another.

#include <unistd.h>

#include <filesystem>
#include <internal/instruction_sets.hpp>
#include <internal/system.hpp>

namespace {

/// Before any other initializer. The C library gives these the arguments of `main`.
[[gnu::constructor(101)]] void become_wider_program(int /*count*/, char** words) {
    const std::string chosen = rastrum::choose_instruction_set();
    if (chosen == rastrum::instruction_sets[0]) return;
    // It is as deep as this one, and so finds the same files relative to itself.
    const std::filesystem::path wider =
        rastrum::system::installation_folder() / ("libexec/rastrum-" + chosen);
    if (wider.is_absolute()) ::execv(wider.c_str(), words);
    std::fprintf(stderr, "rastrum: using baseline, since %s cannot be run\n", wider.c_str());
}

}  // namespace
