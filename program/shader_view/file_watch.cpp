#include "program/shader_view/file_watch.hpp"

#include <internal/system.hpp>
#include <utility>

namespace rastrum::app {

void FileWatch::add(const std::filesystem::path& file) {
    when_read_.emplace(file, system::stamp_of(file));
}

bool FileWatch::changed() const { return look() != when_read_; }

bool FileWatch::settled_after_change() {
    const Stamps before = std::exchange(last_seen_, look());
    return last_seen_ != when_read_ && last_seen_ == before;
}

FileWatch::Stamps FileWatch::look() const {
    Stamps stamps = when_read_;
    for (auto& [file, stamp] : stamps) stamp = system::stamp_of(file);
    return stamps;
}

}  // namespace rastrum::app
