// What holds with or without OpenGL; tests/pipeline/opengl has the rest.
#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("compare refuses what it cannot compare") {
    check_refused(run_shell("rastrum compare"), "give a TARGET to compare, or --all");
    check_refused(run_shell("rastrum compare --all --backend opengl"), "tiled or reference");
    check_refused(run_shell("rastrum compare --all nowhere"), "no scene id contains");
    check_refused(run_shell("rastrum compare guide/hello-cub"), "guide/hello-cube");
}

TEST_CASE("without an OpenGL driver only that back end refuses") {
    const ScratchFolder folder;
    const std::string without_driver = "cd " + shell_quoted(folder.path().string()) +
                                       " && __EGL_VENDOR_LIBRARY_FILENAMES=none.json rastrum ";
    for (const char* command : {"render guide/hello-cube --backend opengl -o a.png",
                                "compare guide/hello-cube", "glsl guide/hello-cube"}) {
        check_refused(run_shell(without_driver + command), "the OpenGL back end is not available");
    }
    CHECK(run_shell(without_driver + "render guide/hello-cube -o a.png").status == 0);
}

TEST_CASE("a run on the CPU loads no OpenGL library" * NeedsPosix{}) {
    const ScratchFolder folder;
    const Outcome outcome = run_shell("LD_DEBUG=files rastrum render guide/hello-cube -o " +
                                      shell_quoted((folder / "a.png").string()));
    CHECK(contains(outcome.err, "libc.so"));
    CHECK_FALSE(contains(outcome.err, "libepoxy"));
    CHECK_FALSE(contains(outcome.err, "libEGL"));
}

}  // namespace
}  // namespace rastrum::test
