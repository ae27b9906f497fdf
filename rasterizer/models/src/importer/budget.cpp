#include "importer/budget.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <internal/file.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>

#include "plain/statements.hpp"

namespace rastrum::models::importer {
namespace {

constexpr rlim_t mebibyte = 1 << 20;
[[maybe_unused]] constexpr rlim_t base_memory = 2048 * mebibyte;
// Compressed meshes expand several hundred times.
[[maybe_unused]] constexpr rlim_t memory_per_byte = 1024;
constexpr rlim_t seconds_per_mebibyte = 2;

rlim_t base_seconds = 10;
rlim_t bytes_read = 0;
rlim_t seconds_not_charged = 0;
rlim_t memory_not_charged = 0;
rlimit original_memory{};
rlimit original_time{};

void limit_within(int resource, rlimit original, rlim_t amount) {
    original.rlim_cur = std::min(original.rlim_cur, amount);
    ::setrlimit(resource, &original);
}

void apply_budget() {
    limit_within(
        RLIMIT_CPU, original_time,
        seconds_not_charged + base_seconds + seconds_per_mebibyte * (bytes_read / mebibyte));
#ifndef RASTRUM_SANITIZED  // a sanitizer reserves terabytes of addresses
    limit_within(RLIMIT_AS, original_memory,
                 memory_not_charged + base_memory + memory_per_byte * bytes_read);
#endif
}

}  // namespace

void start_budget() {
    // The caller may have blocked or ignored the signal that ends a process at its time limit.
    sigset_t none;
    sigemptyset(&none);
    ::sigprocmask(SIG_SETMASK, &none, nullptr);
    std::signal(SIGXCPU, SIG_DFL);

    limit_within(RLIMIT_CORE, {}, 0);  // a crash here is reported, and leaves no core file
    ::getrlimit(RLIMIT_AS, &original_memory);
    ::getrlimit(RLIMIT_CPU, &original_time);
    if (const char* text = std::getenv("RASTRUM_IMPORT_SECONDS"); text != nullptr && *text != 0) {
        const std::optional<std::int64_t> seconds = parse_integer(text);
        if (!seconds || *seconds < 1) {
            throw Error("RASTRUM_IMPORT_SECONDS is " + cited(text) +
                        "; it must be a whole number from 1");
        }
        base_seconds = *seconds;
    }
    apply_budget();
}

std::vector<std::byte> read_budgeted(const std::filesystem::path& path) {
    std::error_code failure;
    const std::uintmax_t size = std::filesystem::file_size(path, failure);
    if (!failure) bytes_read += size;
    apply_budget();
    return read_file(path);
}

void lift_budget() {
    ::setrlimit(RLIMIT_AS, &original_memory);
    ::setrlimit(RLIMIT_CPU, &original_time);
}

void resume_budget(std::span<const Image> images) {
    seconds_not_charged = std::clock() / CLOCKS_PER_SEC;
    for (const Image& image : images) memory_not_charged += image.pixels().size_bytes();
    apply_budget();
}

}  // namespace rastrum::models::importer
