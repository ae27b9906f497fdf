#pragma once

#include <filesystem>
#include <memory>
#include <span>

namespace rastrum::system {

/// The line to the standard input and output of a program that stays to answer requests, until
/// this end is closed. That program holds nothing else of this one's, and is not its child.
class HelperProcess {
public:
    virtual ~HelperProcess() = default;

    /// Both block, and give false if the helper has ended.
    [[nodiscard]] virtual bool send(std::span<const std::byte> bytes) = 0;
    [[nodiscard]] virtual bool receive(std::span<std::byte> bytes) = 0;

    /// Not in a forked child, nor after the program has closed every descriptor.
    [[nodiscard]] virtual bool is_ours() const = 0;
};

/// Null if it cannot be started.
[[nodiscard]] std::unique_ptr<HelperProcess> start_helper(const std::filesystem::path& program);

/// What a helper's main calls first. A crash then leaves no core file and shows no dialog.
void become_helper();

}  // namespace rastrum::system
