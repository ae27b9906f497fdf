#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <tuple>

namespace rastrum::app {

/// Notices that files are written, replaced, made or removed, by looking at them when asked.
class FileWatch {
public:
    /// Call before reading the file, so that no change is missed. It need not exist.
    void add(const std::filesystem::path& file);

    [[nodiscard]] bool changed() const;
    /// Changed, but not since the last call: an editor empties or removes a file as it saves.
    [[nodiscard]] bool settled_after_change();

private:
    /// The inode, the size, and the seconds and nanoseconds of the last change.
    using Stamp = std::optional<std::tuple<std::uint64_t, std::int64_t, std::int64_t, long>>;
    using Stamps = std::map<std::filesystem::path, Stamp>;

    [[nodiscard]] static Stamp stamp_of(const std::filesystem::path& file);
    [[nodiscard]] Stamps look() const;

    Stamps when_read_;
    Stamps last_seen_;
};

}  // namespace rastrum::app
