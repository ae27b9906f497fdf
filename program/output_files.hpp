#pragma once

#include <array>
#include <csignal>
#include <filesystem>
#include <rastrum/image.hpp>
#include <string_view>

/// How commands write their files.
namespace rastrum::app {

/// Refuses an --output with another extension, so that a slip such as `render a.obj -o a.obj`
/// cannot destroy a file. A name without one, such as /dev/stdout, is fine.
void check_picture_name(const std::filesystem::path& output);
void check_page_name(const std::filesystem::path& output);

/// While one lives, a signal to stop waits. A file is written under a draft's name and then
/// renamed, and a program that ended in between would leave the draft behind.
class HeldInterrupts {
public:
    HeldInterrupts();
    HeldInterrupts(const HeldInterrupts&) = delete;
    HeldInterrupts& operator=(const HeldInterrupts&) = delete;
    ~HeldInterrupts();

private:
    static constexpr std::array signals{SIGINT, SIGTERM, SIGHUP};
    std::array<struct sigaction, signals.size()> previous_{};
};

/// These hold interrupts while they write.
void write_output(const std::filesystem::path& file, std::string_view contents);
void write_output(const std::filesystem::path& file, const Image& picture);

}  // namespace rastrum::app
