#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace rastrum::models {

/// The files in a ZIP or ZIP64 archive, stored or deflated. Names match in any case, with or
/// without a first slash.
class ZipArchive {
public:
    explicit ZipArchive(const std::filesystem::path& path);

    [[nodiscard]] bool has(std::string_view name) const { return entries_.contains(key_of(name)); }
    /// One that is missing or damaged is an Error.
    [[nodiscard]] std::string read(std::string_view name) const;

    /// Equal for the names of one file.
    [[nodiscard]] static std::string key_of(std::string_view name);

private:
    struct Entry {
        std::size_t flags = 0;
        std::size_t method = 0;
        std::size_t checksum = 0;
        std::size_t size = 0;
        std::size_t packed_size = 0;
        std::size_t offset = 0;
    };

    /// Each is an Error past the archive's end.
    [[nodiscard]] std::string_view bytes_at(std::size_t offset, std::size_t size) const;
    [[nodiscard]] std::size_t number_at(std::size_t offset, std::size_t size) const;

    /// Returns where the next starts.
    std::size_t read_entry(std::size_t offset);

    std::vector<std::byte> bytes_;
    std::map<std::string, Entry> entries_;
};

}  // namespace rastrum::models
