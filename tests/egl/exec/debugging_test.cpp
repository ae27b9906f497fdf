// `trace`, `draws`, `inspect` and `debug` with --frame N -- PROGRAM.

#include <unistd.h>

#include <nlohmann/json.hpp>

#include "egl/exec/subject.hpp"
#include "helpers/memory_limit.hpp"

namespace rastrum::test {
namespace {

Rgba8 traced_color(const Outcome& trace) {
    const auto color = nlohmann::json::parse(trace.out).at("color");
    return {color.at(0), color.at(1), color.at(2), 255};
}

TEST_CASE_FIXTURE(Workshop, "the traced color of a program's pixel is the one in its saved frame") {
    must(R"(rastrum exec --frames 0:5 -o %d.png -- "$subject")");
    for (const std::string frame : {"0", "5"}) {
        const Outcome trace = must("rastrum trace --json --pixel 28,20 --frame " + frame +
                                   R"( -- "$subject" endless)");
        CHECK(traced_color(trace) == picture(frame + ".png").at(28, 20));
        CHECK(trace.err.starts_with("Rastrum"));  // the program's own output
    }
    CHECK(picture("0.png").at(28, 20) != picture("5.png").at(28, 20));

    check_says(must(R"(rastrum debug --pixel 28,20 --frame 5 -o b.png -- "$subject")").out,
               {"stops passed"});
    CHECK(picture("b.png") == picture("5.png"));
}

TEST_CASE_FIXTURE(Workshop, "a program's draws have its labels, and a command to stop on each") {
    const std::string program = shell_quoted(RASTRUM_SUBJECT) + " 'a -- b'";
    check_says(
        must("rastrum trace --pixel 28,20 --frame 0 -- " + program).out,
        {"the square", "./run debug --frame 0 --draw 0 --primitive 1 --pixel 28,20 -- " + program});
    must("rastrum inspect -o page.html --frame 2 -- " + program);
    check_says(text_of(folder / "page.html"), {"gles_subject, frame 2", "the square", "64x48"});
}

TEST_CASE_FIXTURE(Workshop, "one command shows the cause of each planted bug, by name") {
    const auto shown = [&](const std::string& command, const std::string& bug) {
        return must("rastrum " + command + R"( --frame 0 -- "$subject" 2>&1 )" + bug).out;
    };
    const auto check_cause = [&](const std::string& command, const std::string& bug,
                                 std::string_view cause) {
        check_says(shown(command, bug), {cause});
        CHECK_FALSE(contains(shown(command, ""), cause));
    };
    check_cause("draws", "winding", "back-facing and culled; front_face is clockwise");
    check_cause("draws", "incomplete",
                "lookups in tiles are black, because texture 0 is incomplete");
    check_cause("draws", "nan", "NaN");
    const std::string trace = "trace --pixel 28,20 --lines";
    check_cause(trace, "nan", "brightness = NaN\n          ^     the first NaN or infinity");
    check_says(shown(trace, "normal-matrix"), {"uniform normal_matrix"});
    check_cause(trace, "normal-matrix", "0.0000   0.0000  -1.0000 |");
    check_cause(trace, "flipped-uv", "uniform v_direction    -1.0000");
}

TEST_CASE_FIXTURE(Workshop,
                  "in a program that links Rastrum, a frame ends when a framebuffer is read") {
    // Its first pass draws a shadow map, which holds the pixel too but is not the picture.
    const std::string scene = " guide/shadow --size 60x60";
    const std::string program =
        " --frame 2 -- rastrum render --frames 0:5 --fps 1 -o %d.png" + scene;
    const auto history = [&](const std::string& target) {
        auto json = nlohmann::json::parse(must("rastrum trace --json --pixel 30,35" + target).out);
        json.erase("before");  // in the program, the frame before
        for (auto& fragment : json.at("fragments")) fragment.erase("stop");
        return json;
    };
    CHECK(history(program) == history(scene + " --time 2"));
    CHECK(file_names_in(folder.path()) == std::set<std::string>{"0.png", "1.png"});
    CHECK(must("rastrum draws" + program).out == must("rastrum draws --time 2" + scene).out);
    check_refused(run("rastrum trace --pixel 99,0" + program), "outside the 60x60 picture");
    check_refused(run("rastrum trace --pixel 99,0 --draw 3" + program),
                  "outside the 60x60 picture");
}

TEST_CASE_FIXTURE(Workshop, "a debugging command says how far a program came, or what it lacks") {
    const auto refuses = [&](const std::string& words, std::string_view cause) {
        check_refused(run("rastrum " + words), cause);
    };
    const std::string quiet = R"( -- sh -c 'exec "$subject" $0 >/dev/null')";
    refuses("draws --frame 5" + quiet + " crash", "signal 6 (Aborted) after 2 frames");
    refuses("draws --frame 10" + quiet, "status 0 after 10 frames");
    refuses("trace --frame 0 --pixel 1,1 --draw 4" + quiet, "there is no draw 4");
    refuses("draws --frame 0 -- true", "never loaded");
    refuses("draws -- true", "needs --frame");
    refuses("draws --frame 0 guide/shadow", "--frame is for a program");
    refuses("draws --frame 0 --size 9x9 -- true", "chooses its own picture");
    refuses("draws", "TARGET is required");
    must("rastrum draws --size 9x9 -- guide/hello-cube");
}

TEST_CASE_FIXTURE(Workshop, "gdb follows the debugging command into the program, and stops there" *
                                doctest::skip(run_shell("command -v gdb").status != 0)) {
    const Outcome session = must(
        "gdb -q -batch -nx -x " + shell_quoted(RASTRUM_GDB_SCRIPT) +
        R"( -ex rastrum-run -ex backtrace --args rastrum debug --pixel 28,20 --frame 3 -- "$subject")");
    // The sanitized build has -g1, with which gdb knows no namespaces.
    check_says(session.out,
               {is_sanitized ? "vertex_fetch" : "rastrum::stop::vertex_fetch", "glDrawArrays"});
}

// A setgid program can reach the launcher as well as any other, so only the guard can stop it.
TEST_CASE_FIXTURE(Workshop, "a program with more rights than its user ignores the launcher" *
                                doctest::skip(::geteuid() != 0)) {
    must("cp \"$(command -v rastrum)\" program && chgrp 65534 program");
    const std::string command =
        "rastrum draws --frame 0 -- ./program render guide/hello-cube -o a.png";
    must(command);
    check_refused(run("chmod g+s program && " + command), "without a draw");
}

}  // namespace
}  // namespace rastrum::test
