#pragma once

#include <atomic>
#include <cstdint>
#include <cstring>
#include <internal/helper_process.hpp>
#include <stdexcept>
#include <string>
#include <string_view>

/// Some libraries have no limits of their own, and crash on some input. Their work is done in a
/// helper program, which stays for the next request.
namespace rastrum::containment {

struct Work {
    const char* program;   ///< the name of its helper
    std::uint32_t format;  ///< differs between versions that would misread each other's requests
    std::string (*answer)(std::string_view request);
};

struct Budget {
    std::uint64_t milliseconds;  ///< of processor time
    std::uint64_t megabytes;     ///< that are allocated, whether or not they are freed again
};

struct Outcome {
    enum class Kind : std::uint64_t { answered, too_slow, too_large, crashed };
    Kind kind = Kind::crashed;
    std::string answer{};
};

/// Any thread may use one, and so may a forked child.
class Container {
public:
    constexpr explicit Container(const Work& work) : work_(work) {}

    /// Where the helper cannot be started, the work is done in this process, without a budget.
    [[nodiscard]] Outcome run(std::string_view request, Budget budget);
    [[nodiscard]] bool has_helper() const;

private:
    Work work_;
    /// A thread takes it for a request, or starts another. There is no lock for a fork to copy.
    std::atomic<system::HelperProcess*> idle_ = nullptr;
};

/// The whole of a helper's main. It first writes the format; then a request or an outcome follows
/// each of these headers.
[[noreturn]] void serve(const Work& work);

struct RequestHeader {
    Budget budget;
    std::uint64_t size;
};
struct OutcomeHeader {
    Outcome::Kind kind;
    std::uint64_t size;
};

// Both ends are one build on one machine, so a plain struct is sent as it lies in memory.

template <class Plain>
requires std::is_trivially_copyable_v<Plain>
void append_plain(std::string& message, const Plain& value) {
    message.append(reinterpret_cast<const char*>(&value), sizeof(value));
}

template <class Plain>
requires std::is_trivially_copyable_v<Plain> Plain take_plain(std::string_view& message) {
    if (message.size() < sizeof(Plain)) throw std::length_error("a helper's message is cut short");
    Plain value;
    std::memcpy(&value, message.data(), sizeof(value));
    message.remove_prefix(sizeof(value));
    return value;
}

}  // namespace rastrum::containment
