#include <internal/system.hpp>

#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/utsname.h>

#include <cstdint>
#include <fstream>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace rastrum::system {

Family family() {
#ifdef __APPLE__
    return Family::macos;
#else
    return Family::unix_like;
#endif
}

std::string processor_name() {
    std::ifstream processors{"/proc/cpuinfo"};
    for (std::string line; std::getline(processors, line);) {
        const std::size_t colon = line.find(": ");
        if (line.starts_with("model name") && colon != std::string::npos) {
            return line.substr(colon + 2);
        }
    }
    // ARM processors have no model name there; the architecture is the next best.
    utsname names{};
    return ::uname(&names) == 0 ? names.machine : "unknown";
}

int usable_cores() {
#ifdef __linux__
    cpu_set_t allowed;
    if (::sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
    return static_cast<int>(std::thread::hardware_concurrency());
}

std::size_t peak_memory() {
    rusage usage{};
    ::getrusage(RUSAGE_SELF, &usage);
    const std::size_t unit = family() == Family::macos ? 1 : 1024;
    return static_cast<std::size_t>(usage.ru_maxrss) * unit;
}

void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    const std::size_t skipped = -reinterpret_cast<std::uintptr_t>(memory) % huge_page;
    if (bytes < skipped + huge_page) return;
    ::madvise(static_cast<std::byte*>(memory) + skipped, (bytes - skipped) / huge_page * huge_page,
              MADV_HUGEPAGE);
#endif
}

void return_freed_memory() {
#ifdef __GLIBC__
    ::malloc_trim(0);
#endif
}

}  // namespace rastrum::system
