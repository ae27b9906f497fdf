#include <internal/file.hpp>
#include <rastrum/limits.hpp>

#include <fstream>
#include <string>

#include "helpers/errors.hpp"
#include "helpers/memory_limit.hpp"
#include "helpers/scratch_folder.hpp"
#include "helpers/text_file.hpp"
#include "helpers/write_faults.hpp"

#ifndef _WIN32
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

using namespace rastrum;
namespace fs = std::filesystem;

TEST_CASE("a write that fails leaves the previous file and nothing else" * test::NeedsPosix{}) {
    const test::ScratchFolder folder;
    write_file(folder / "old", "previous");
    for (const char* name : {"old", "new"}) {
        test::check_faults_lose_nothing(folder.path(),
                                        [&] { write_file(folder / name, std::string(8192, 'x')); });
    }
}

TEST_CASE("a file past the limit is refused unread" * test::needs_memory_limit()) {
    const test::ScratchFolder folder;
    write_file(folder / "large", "");
    const test::MemoryLimit limit{32};
    fs::resize_file(folder / "large", limits::file_size + 1);  // sparse
    CHECK_ERROR(read_file(folder / "large"), "large': it is larger than the limit of 2000000000");
    fs::resize_file(folder / "large", limits::file_size);
    CHECK_ERROR(read_file(folder / "large"), "large': there is not enough memory");
}

TEST_CASE("replacing a file keeps its permissions and the links to it" * test::NeedsPosix{}) {
    const test::ScratchFolder folder;
    write_file(folder / "real", "a longer text");
    fs::permissions(folder / "real", fs::perms{0640});
    fs::create_symlink("real", folder / "link");
    write_file(folder / "link", "new");
    CHECK(test::text_in(folder / "real") == "new");
    CHECK(fs::is_symlink(folder / "link"));
    CHECK(fs::status(folder / "real").permissions() == fs::perms{0640});
}

#ifdef _WIN32
TEST_CASE("a file that another program has open is kept, and the error says so") {
    const test::ScratchFolder folder;
    write_file(folder / "shown", "previous");
    const std::ifstream viewer{folder / "shown"};
    const auto before = test::files_under(folder.path());
    CHECK_ERROR(write_file(folder / "shown", "new"), std::system_category().message(32));
    CHECK(test::files_under(folder.path()) == before);
}

TEST_CASE("a device is written to, and not read") {
    CHECK_NOTHROW(write_file("NUL", "x"));
    CHECK_ERROR(read_file("NUL"), "NUL': it is a device");
}
#else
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

TEST_CASE("a device is written to, and not read") {
    CHECK_ERROR(read_file("/dev/zero"), "zero': it is a device");
    CHECK_ERROR(write_file("/dev/full", "x"), "full': No space left on device");
}
#endif

TEST_CASE("any bytes go into a file of any name, and come out again") {
    const test::ScratchFolder folder;
    const std::filesystem::path file = folder / "é стена 木 😀";
    for (const std::string_view bytes : {"previous", "a\nb\r\n\x1A after Ctrl+Z"}) {
        write_file(file, bytes);
        CHECK(test::text_in(file) == bytes);
    }
    CHECK(fs::directory_iterator { folder.path() } -> path().filename().string() == "é стена 木 😀");
}

TEST_CASE("file errors name the file and the cause") {
    const test::ScratchFolder folder;
    write_file(folder / "plain", "");
    CHECK_ERROR(write_file(folder / "no/a.png", "x"), "a.png': its folder does not exist");
    CHECK_ERROR(write_file(folder.path(), "x"), "it is a folder");
    CHECK_ERROR(create_folder(folder / "plain/inner"), "inner': Not a directory");
}
