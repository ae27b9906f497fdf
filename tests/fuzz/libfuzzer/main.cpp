#include <cstddef>
#include <cstdint>

#include "fuzz/targets.hpp"

/// A broken promise leaves as an exception, which libFuzzer reports as a crash.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    rastrum::test::RASTRUM_FUZZ_TARGET({reinterpret_cast<const char*>(data), size});
    return 0;
}
