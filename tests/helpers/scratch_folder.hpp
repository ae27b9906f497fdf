#pragma once

#include <filesystem>
#include <internal/system.hpp>

namespace rastrum::test {

/// An empty folder that is removed, with its contents, at the end of the test.
class ScratchFolder {
public:
    ScratchFolder()
        : path_(system::new_private_folder(std::filesystem::temp_directory_path() /
                                           "rastrum-test-")) {}
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(const std::filesystem::path& name) const {
        return path_ / name;
    }

private:
    std::filesystem::path path_;
};

}  // namespace rastrum::test
