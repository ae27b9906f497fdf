#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

namespace rastrum::app {

/// The processor's model, as its maker names it.
[[nodiscard]] std::string processor_name();

/// The most bytes that this process has had resident so far.
[[nodiscard]] std::size_t peak_memory();

/// What the program's bin/ is in.
[[nodiscard]] std::filesystem::path installation_folder();

}  // namespace rastrum::app
