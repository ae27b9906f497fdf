#pragma once

#include <internal/file.hpp>

#include <string>

namespace rastrum::test {

inline std::string text_in(const std::filesystem::path& path) {
    const std::vector<std::byte> bytes = read_file(path);
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

}  // namespace rastrum::test
