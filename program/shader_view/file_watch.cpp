#include "program/shader_view/file_watch.hpp"

#include <sys/stat.h>

#include <utility>

namespace rastrum::app {

void FileWatch::add(const std::filesystem::path& file) { when_read_.emplace(file, stamp_of(file)); }

bool FileWatch::changed() const { return look() != when_read_; }

bool FileWatch::settled_after_change() {
    const Stamps before = std::exchange(last_seen_, look());
    return last_seen_ != when_read_ && last_seen_ == before;
}

FileWatch::Stamp FileWatch::stamp_of(const std::filesystem::path& file) {
    struct stat status {};
    if (::stat(file.c_str(), &status) != 0) return std::nullopt;
    // Unlike the time of modification, `cp -p` and its kind cannot set this one back.
    return Stamp{{status.st_ino, status.st_size, status.st_ctim.tv_sec, status.st_ctim.tv_nsec}};
}

FileWatch::Stamps FileWatch::look() const {
    Stamps stamps = when_read_;
    for (auto& [file, stamp] : stamps) stamp = stamp_of(file);
    return stamps;
}

}  // namespace rastrum::app
