#pragma once

#include <doctest/doctest.h>
#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

namespace rastrum::test {

/// For `TEST_CASE("..." * needs_memory_limit())`. Sanitizers reserve terabytes of addresses, and
/// stop the program when they are refused more.
inline doctest::skip needs_memory_limit() {
#ifdef RASTRUM_SANITIZED
    return doctest::skip(true);
#else
    return doctest::skip(false);
#endif
}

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

}  // namespace rastrum::test
