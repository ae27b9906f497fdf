// Both halves of <internal/system.hpp> must do the same.

#include <internal/file.hpp>
#include <internal/system.hpp>

#include <array>
#include <atomic>
#include <thread>

#include "helpers/errors.hpp"
#include "helpers/host.hpp"
#include "helpers/scratch_folder.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("a program knows its own file, and is told when another cannot start") {
    const std::filesystem::path own = system::own_program();
    CHECK(own.stem() == "test_support");
    CHECK(system::is_executable(own));
    CHECK_THROWS_AS(system::run_program(std::array{own.string() + "-absent"}), std::system_error);
}

TEST_CASE("a variable of the environment may hold any character") {
    const Variable variable{"RASTRUM_TEST_VARIABLE", "é стена 😀"};
    CHECK(system::environment_variable("RASTRUM_TEST_VARIABLE") == "é стена 😀");
    CHECK(system::environment_variable("RASTRUM_NO_SUCH_VARIABLE").empty());
}

TEST_CASE("a library that is missing says so, and has nothing") {
    const system::Library library{"rastrum-no-such-library"};
    CHECK_FALSE(library);
    CHECK(contains(library.failure(), "rastrum-no-such-library"));
    CHECK(library.address_of("malloc") == nullptr);
}

TEST_CASE("a file's stamp changes when it is made, replaced and removed") {
    const ScratchFolder folder;
    CHECK(system::stamp_of(folder / "a").empty());
    write_file(folder / "a", "one");
    const std::string first = system::stamp_of(folder / "a");
    CHECK(system::stamp_of(folder / "a") == first);
    write_file(folder / "a", "two");
    CHECK(system::stamp_of(folder / "a") != first);
    std::filesystem::remove(folder / "a");
    CHECK(system::stamp_of(folder / "a").empty());
}

TEST_CASE("a coroutine and its caller take turns") {
    std::string turns;
    system::Coroutine coroutine{[&] {
                                    turns += 'a';
                                    coroutine.pause();
                                    turns += 'c';
                                },
                                1 << 18};
    coroutine.resume();
    turns += 'b';
    coroutine.resume();
    CHECK(turns == "abc");
}

TEST_CASE("a thread's variables are still whole when their destructors run") {
    static std::atomic<int> whole = 0;
    struct Witness {
        std::array<std::uint64_t, 8> words{1, 2, 3, 4, 5, 6, 7, 8};
        ~Witness() {
            whole += words == std::array<std::uint64_t, 8>{1, 2, 3, 4, 5, 6, 7, 9} ? 1 : 0;
        }
    };
    std::thread{[] {
        thread_local Witness witness;
        ++witness.words.back();
    }}.join();
    CHECK(whole == 1);
}

}  // namespace
}  // namespace rastrum::test
