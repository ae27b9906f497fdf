#include <asmjit/core.h>

#include <cstdio>
#include <cstdlib>

// Debian's libasmjit.a cannot go into a shared library, because the one object file that defines
// these three refers to stderr as only a program may. With them here, the linker leaves it out.
#if ASMJIT_LIBRARY_VERSION < 0x011200
ASMJIT_BEGIN_SUB_NAMESPACE(DebugUtils)

const char* errorAsString(Error /*err*/) noexcept { return "asmjit error"; }

void debugOutput(const char* str) noexcept { std::fputs(str, stderr); }

void assertionFailed(const char* file, int line, const char* msg) noexcept {
    std::fprintf(stderr, "asmjit: %s:%d: %s\n", file, line, msg);
    std::abort();
}

ASMJIT_END_SUB_NAMESPACE
#endif
