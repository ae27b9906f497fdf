#include <internal/system.hpp>

#include <array>
#include <bit>
#include <thread>

#include "windows/win32.hpp"

#include <psapi.h>

namespace rastrum::system {

Family family() { return Family::windows; }

std::string processor_name() {
    std::array<wchar_t, 256> name{};
    DWORD bytes = sizeof name;
    if (::RegGetValueW(HKEY_LOCAL_MACHINE, LR"(HARDWARE\DESCRIPTION\System\CentralProcessor\0)",
                       L"ProcessorNameString", RRF_RT_REG_SZ, nullptr, name.data(),
                       &bytes) != ERROR_SUCCESS) {
        return "unknown";
    }
    const std::string padded = narrowed(name.data());
    return padded.substr(0, padded.find_last_not_of(' ') + 1);
}

int usable_cores() {
    DWORD_PTR allowed = 0;
    DWORD_PTR present = 0;
    ::GetProcessAffinityMask(::GetCurrentProcess(), &allowed, &present);
    return allowed != 0 ? std::popcount(allowed)
                        : static_cast<int>(std::thread::hardware_concurrency());
}

std::size_t peak_memory() {
    PROCESS_MEMORY_COUNTERS counters{};
    ::GetProcessMemoryInfo(::GetCurrentProcess(), &counters, sizeof counters);
    return counters.PeakWorkingSetSize;
}

/// They take a privilege that users lack.
void prefer_huge_pages(void* /*memory*/, std::size_t /*bytes*/) {}

/// The heap gives large blocks back as they are freed.
void return_freed_memory() {}

}  // namespace rastrum::system
