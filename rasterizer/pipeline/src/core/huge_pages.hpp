#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace rastrum::detail {

/// Every row of a tile lies on another 4 KB page, more than the processor keeps addresses for. This
/// asks for 2 MB pages where whole ones fit; the system is free to refuse.
inline void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    const std::size_t skipped = -reinterpret_cast<std::uintptr_t>(memory) % huge_page;
    if (bytes < skipped + huge_page) return;
    madvise(static_cast<std::byte*>(memory) + skipped, (bytes - skipped) / huge_page * huge_page,
            MADV_HUGEPAGE);
#endif
}

}  // namespace rastrum::detail
