#pragma once

#include <array>
#include <csignal>
#include <filesystem>
#include <functional>
#include <map>

#include "helpers/errors.hpp"
#include "helpers/host.hpp"
#include "helpers/text_file.hpp"

#ifndef _WIN32
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

/// What can befall a write. The first three strike when a file reaches 32 bytes.
namespace rastrum::test {

enum class WriteFault { no_room, interrupt, kill, unwritable_folder };
inline constexpr std::array write_faults{WriteFault::no_room, WriteFault::interrupt,
                                         WriteFault::kill, WriteFault::unwritable_folder};

/// Every file under a folder, hidden ones included, with its contents.
inline std::map<std::filesystem::path, std::string> files_under(
    const std::filesystem::path& folder) {
    std::map<std::filesystem::path, std::string> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator{folder}) {
        if (entry.is_regular_file()) files[entry.path()] = text_in(entry.path());
    }
    return files;
}

/// Files stay writable, so that only writing in place could change them.
inline void set_folder_permissions(const std::filesystem::path& top, std::filesystem::perms mode) {
    std::filesystem::permissions(top, mode);
    for (const auto& entry : std::filesystem::recursive_directory_iterator{top}) {
        std::filesystem::permissions(entry,
                                     entry.is_directory() ? mode : std::filesystem::perms{0666});
    }
}

#ifdef _WIN32
inline void check_faults_lose_nothing(const std::filesystem::path& /*folder*/,
                                      const std::function<void()>& /*write*/) {
    FAIL("the case must be marked NeedsPosix");
}
#else
/// For the rest of the process.
inline void bring_about(WriteFault fault) {
    if (fault == WriteFault::unwritable_folder) {
        constexpr uid_t nobody = 65534;  // permissions do not stop root
        if (::geteuid() == 0 && ::setuid(nobody) != 0) ::_exit(1);
        return;
    }
    const rlimit size{32, 32};
    ::setrlimit(RLIMIT_FSIZE, &size);
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGXFSZ, SIG_IGN);
    if (fault == WriteFault::interrupt) std::signal(SIGXFSZ, [](int) { std::raise(SIGINT); });
    if (fault == WriteFault::kill) std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); });
}

/// Runs `write` in a child process under each fault, and checks that the fault ends it, by its
/// signal or by an Error that names the cause, and that no file in the folder comes or changes.
inline void check_faults_lose_nothing(const std::filesystem::path& folder,
                                      const std::function<void()>& write) {
    const auto before = files_under(folder);
    for (const WriteFault fault : write_faults) {
        INFO("fault ", static_cast<int>(fault));
        const bool unwritable = fault == WriteFault::unwritable_folder;
        if (unwritable) set_folder_permissions(folder, std::filesystem::perms{0555});
        const pid_t child = ::fork();
        if (child == 0) {
            bring_about(fault);
            const char* cause = unwritable ? "Permission denied" : "File too large";
            ::_exit(contains(error_of(write), cause) ? 2 : 0);
        }
        int status = 0;
        REQUIRE(::waitpid(child, &status, 0) == child);
        if (unwritable) set_folder_permissions(folder, std::filesystem::perms{0700});

        const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
        switch (fault) {
            case WriteFault::interrupt: CHECK(signal == SIGINT); break;
            case WriteFault::kill: CHECK(signal == SIGKILL); break;
            default: CHECK(WEXITSTATUS(status) == 2);
        }
        CHECK(files_under(folder) == before);
    }
}
#endif

}  // namespace rastrum::test
