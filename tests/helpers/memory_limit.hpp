#pragma once

#include <doctest/doctest.h>

#include <fstream>
#include <string>

#include "helpers/host.hpp"

#ifndef _WIN32
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace rastrum::test {

/// Sanitizers reserve terabytes of addresses, and stop the program when they are refused more.
#ifdef RASTRUM_SANITIZED
inline constexpr bool is_sanitized = true;
#else
inline constexpr bool is_sanitized = false;
#endif

/// For `TEST_CASE("..." * needs_memory_limit())`.
inline doctest::skip needs_memory_limit() { return {is_sanitized || is_windows}; }

/// The start of a shell command that limits its address space; empty in a sanitized build.
inline std::string ulimit_megabytes(int megabytes) {
    return is_sanitized ? "" : "ulimit -v " + std::to_string(megabytes * 1024) + "; ";
}

#ifdef _WIN32
struct MemoryLimit {
    explicit MemoryLimit(int /*megabytes*/) { FAIL("the case must be marked needs_memory_limit"); }
};
#else
/// `ulimit -v` for its lifetime: the process may take only so many megabytes more than it has.
class MemoryLimit {
public:
    explicit MemoryLimit(rlim_t megabytes) {
        rlim_t pages = 0;
        std::ifstream{"/proc/self/statm"} >> pages;
        REQUIRE(pages > 0);
        REQUIRE(::getrlimit(RLIMIT_AS, &previous_) == 0);
        const rlimit lower{pages * ::getpagesize() + (megabytes << 20), previous_.rlim_max};
        REQUIRE(::setrlimit(RLIMIT_AS, &lower) == 0);
    }
    MemoryLimit(const MemoryLimit&) = delete;
    MemoryLimit& operator=(const MemoryLimit&) = delete;
    ~MemoryLimit() { ::setrlimit(RLIMIT_AS, &previous_); }

private:
    rlimit previous_{};
};
#endif

}  // namespace rastrum::test
