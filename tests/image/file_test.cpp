#include <internal/file.hpp>
#include <rastrum/limits.hpp>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <string>

#include "support/errors.hpp"
#include "support/scratch_folder.hpp"
#include "support/text_file.hpp"

using namespace rastrum;
namespace fs = std::filesystem;

namespace {

/// Writes 8 KB in a child process, after `prepare`. Returns the child's wait status: its exit
/// status is 2 after an Error.
int write_in_child(const fs::path& path, void (*prepare)()) {
    const pid_t child = ::fork();
    if (child == 0) {
        prepare();
        ::_exit(test::error_of([&] { write_file(path, std::string(8192, 'x')); }).empty() ? 0 : 2);
    }
    int status = 0;
    ::waitpid(child, &status, 0);
    return status;
}

/// From here on, the process is killed when a file reaches 4 KB.
void limit_file_size() {
    const rlimit size{4096, 4096};
    const rlimit no_core{0, 0};
    ::setrlimit(RLIMIT_FSIZE, &size);
    ::setrlimit(RLIMIT_CORE, &no_core);
}

}  // namespace

TEST_CASE("a write that fails leaves the previous file and nothing else") {
    const test::ScratchFolder folder;
    write_file(folder / "a.png", "previous");

    SUBCASE("no room") {
        const int status = write_in_child(folder / "a.png", [] {
            limit_file_size();
            std::signal(SIGXFSZ, SIG_IGN);
        });
        CHECK(WEXITSTATUS(status) == 2);
    }
    SUBCASE("killed halfway") {
        const int status = write_in_child(folder / "a.png", limit_file_size);
        CHECK(WIFSIGNALED(status));
    }
    SUBCASE("unwritable folder") {
        fs::permissions(folder / "a.png", fs::perms{0666});
        fs::permissions(folder.path(), fs::perms{0555});
        const int status = write_in_child(folder / "a.png", [] {
            constexpr uid_t nobody = 65534;  // permissions do not stop root
            if (::geteuid() == 0 && ::setuid(nobody) != 0) ::_exit(3);
        });
        fs::permissions(folder.path(), fs::perms{0755});
        CHECK(WEXITSTATUS(status) == 2);
    }
    CHECK(test::text_in(folder / "a.png") == "previous");
    CHECK(std::distance(fs::directory_iterator{folder.path()}, {}) == 1);
}

TEST_CASE("replacing a file keeps its permissions and the links to it") {
    const test::ScratchFolder folder;
    write_file(folder / "real", "a longer text");
    fs::permissions(folder / "real", fs::perms{0640});
    fs::create_symlink("real", folder / "link");
    write_file(folder / "link", "new");
    CHECK(test::text_in(folder / "real") == "new");
    CHECK(fs::is_symlink(folder / "link"));
    CHECK(fs::status(folder / "real").permissions() == fs::perms{0640});
}

TEST_CASE("a pipe is written to, not replaced") {
    const test::ScratchFolder folder;
    REQUIRE(::mkfifo((folder / "pipe").c_str(), 0600) == 0);
    const int reader = ::open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK);
    write_file(folder / "pipe", "abc");
    std::string received(8, ' ');
    CHECK(::read(reader, received.data(), received.size()) == 3);
    CHECK(fs::is_fifo(folder / "pipe"));
    ::close(reader);
}

TEST_CASE("file errors name the file and the cause") {
    const test::ScratchFolder folder;
    write_file(folder / "large", "");
    fs::resize_file(folder / "large", limits::file_size + 1);  // sparse
    CHECK_ERROR(read_file(folder / "large"), "large': it is larger than the limit of 2000000000");
    CHECK_ERROR(write_file(folder / "no/a.png", "x"), "a.png': its folder does not exist");
    CHECK_ERROR(write_file(folder.path(), "x"), "it is a folder");
    CHECK_ERROR(create_folder(folder / "large/inner"), "inner': Not a directory");
}
