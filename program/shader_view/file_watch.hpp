#pragma once

#include <filesystem>
#include <map>
#include <string>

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
    using Stamps = std::map<std::filesystem::path, std::string>;

    [[nodiscard]] Stamps look() const;

    Stamps when_read_;
    Stamps last_seen_;
};

}  // namespace rastrum::app
