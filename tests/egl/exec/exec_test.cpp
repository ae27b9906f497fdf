#include <csignal>
#include <rastrum/doctest.hpp>

#include "egl/exec/subject.hpp"

namespace rastrum::test {
namespace {

TEST_CASE_FIXTURE(Workshop, "exec runs a program and its children on Rastrum") {
    const Outcome outcome = run(
        R"(echo in | rastrum exec -- sh -c '"$subject"; cat; echo "$@" >&2; exit 7' sh -h -- '[a,b]')");
    CHECK(outcome.status == 7);
    CHECK(outcome.out.starts_with("Rastrum"));
    CHECK(outcome.out.ends_with("\ndone\nin\n"));
    CHECK(outcome.err == "-h -- [a,b]\n");
    check_says(must(R"(rastrum exec --threads 3 -- "$subject" threads)").out, {"\n3 threads"});
    check_says(must(R"(rastrum exec --backend reference -- "$subject" threads)").out,
               {"\n1 threads"});
}

TEST_CASE_FIXTURE(Workshop, "exec passes signals both ways, and leaves no file behind") {
    CHECK(run(R"(TMPDIR=$PWD rastrum exec -- "$subject" crash)").status == 128 + SIGABRT);
    const Outcome told = run(
        R"(TMPDIR=$PWD rastrum exec -- sh -c 'trap "exit 9" TERM; kill $PPID; while :; do sleep 0.01; done')");
    CHECK(told.status == 9);
    CHECK(std::filesystem::is_empty(folder.path()));
}

TEST_CASE_FIXTURE(Workshop, "exec saves the frames asked for, and then ends the program") {
    const Outcome outcome = must(
        R"(rastrum exec --frames 0:1 -o f-%02d.png -- sh -c 'sleep 99 & echo $! >id; "$subject" endless; echo more')");
    CHECK(outcome.out.starts_with("Rastrum"));
    CHECK_FALSE(contains(outcome.out, "more"));
    CHECK(file_names_in(folder.path()) == std::set<std::string>{"f-00.png", "f-01.png", "id"});
    CHECK(run("kill -0 $(cat id)").status != 0);

    // The square's corners are red, green, blue and white from the bottom left, and the background
    // is made opaque.
    const Image first = picture("f-00.png");
    CHECK(first.at(0, 0) == Rgba8{0, 0, 51, 255});
    CHECK(first.at(21, 32).r > 200);
    CHECK(first.at(21, 32).b < 20);
    CHECK(first.at(21, 15).b > 200);
    CHECK(first != picture("f-01.png"));

    must(R"(rastrum exec --frames 1:1 -o one.png -- "$subject")");
    CHECK(picture("one.png") == picture("f-01.png"));
    must(R"(rastrum exec --frames 1:1 --alpha -o one.png -- "$subject")");
    CHECK(picture("one.png").at(0, 0) == Rgba8{0, 0, 128, 102});
}

TEST_CASE_FIXTURE(Workshop, "saved frames are the same bytes on each back end and thread count") {
    for (const std::string options : {"", "multisampled"}) {
        must(R"(rastrum exec --backend reference --frames 3:3 -o a.png -- "$subject" )" + options);
        for (const std::string way : {"--threads 1", "--threads 5", "--explain"}) {
            must(("rastrum exec " + way)
                     .append(R"( --frames 3:3 -o b.png -- "$subject" )")
                     .append(options));
            CHECK(picture("a.png") == picture("b.png"));
        }
    }
}

TEST_CASE_FIXTURE(Workshop,
                  "a frame that never comes is an error that says how far the program came") {
    const auto failure = [&](const std::string& words) {
        const Outcome outcome = run("rastrum exec --frames 8:20 -o %d.png -- " + words);
        CHECK(outcome.status == 2);
        CHECK(lines_in(outcome.err) == 1);
        return outcome.err;
    };
    check_says(failure(R"("$subject" crash)"),
               {"frame 8 never came", "signal 6", "after 2 frames"});
    check_says(failure(R"("$subject" no-swap)"), {"a frame ends at eglSwapBuffers"});
    check_says(failure(R"("$subject" es3)"), {"status 3", "OpenGL ES 3.0; Rastrum has 2.0"});
    check_says(failure("true"), {"never loaded"});
    CHECK(file_names_in(folder.path()).empty());
    check_says(failure(R"("$subject")"), {"frame 10 never came", "after 10 frames"});
    CHECK(file_names_in(folder.path()) == std::set<std::string>{"8.png", "9.png"});

    const Outcome unwritable =
        run(R"(rastrum exec --frames 0:0 -o no/a.png -- "$subject" endless)");
    CHECK(unwritable.status == 2);
    check_says(unwritable.err, {"no/a.png"});
}

TEST_CASE_FIXTURE(Workshop, "a program that is missing, or never uses Rastrum, gets one line") {
    check_refused(run("rastrum exec -- ./nothing"),
                  "cannot run './nothing': there is no such file");
    check_refused(run("touch game; rastrum exec -- game"), "write ./game");
    check_refused(run("rastrum exec -- ./game"), "Permission denied");
    const Outcome other = run("rastrum exec -- false");
    CHECK(other.status == 1);
    CHECK(lines_in(other.err) == 1);
    check_says(other.err, {"never loaded Rastrum's libEGL", "GLX"});
}

TEST_CASE_FIXTURE(Workshop, "exec checks its options before it starts the program") {
    const auto refuses = [&](const std::string& options, std::string_view cause) {
        check_refused(run("rastrum exec " + options + " -- echo started"), cause);
    };
    refuses("--frames 0:1", "--frames needs --output");
    refuses("-o a.png", "--output needs --frames");
    refuses("--frames 0:1 -o a.png", "no frame number");
    refuses("--frames 0:0 -o a.cpp", "must end in .png");
    refuses("--frames 0:0 -o a.png --lose-context 1", "after the last of --frames");
    refuses("--backend opengl", "tiled or reference");
    check_refused(run("rastrum exec"), "a program is needed");
    check_refused(run("rastrum exec true"), "go after --");
}

TEST_CASE_FIXTURE(Workshop, "--explain tells each error, and once why a draw shows nothing") {
    const auto explained = [&](const std::string& fault) {
        return run(R"(rastrum exec --explain -- "$subject" )" + fault).err;
    };
    CHECK(explained("").empty());
    CHECK(must(R"(rastrum exec -- "$subject" bad-call winding)").err.empty());
    check_says(explained("bad-call"), {"frame 2: glLineWidth: GL_INVALID_VALUE", "width is -1"});
    check_says(explained("es3"), {"eglCreateContext: EGL_BAD_MATCH"});
    const std::string incomplete = explained("incomplete");
    check_says(incomplete, {"lookups in tiles are black", "mipmaps"});
    CHECK(lines_in(incomplete) == 1);
    const std::string winding = explained("winding");
    check_says(winding, {"frame 0, draw 0: glDrawArrays", "back-facing and culled"});
    CHECK(lines_in(winding) == 1);
}

TEST_CASE_FIXTURE(Workshop, "the sample recovers from a lost context, and draws the same frames") {
    const std::string sample = " -- " + shell_quoted(RASTRUM_RECOVERING_SAMPLE);
    CHECK(must("mkdir a b; rastrum exec --frames 0:3 -o a/%d.png" + sample).out.empty());
    for (const std::string frame : {"0", "2"}) {
        const std::string options = "--frames 0:3 -o b/%d.png --lose-context " + frame;
        check_says(must(("rm -f b/*; rastrum exec " + options) += sample).out,
                   {"lost in frame " + frame});
        must("rastrum diff a b");
    }
    CHECK_GOLDEN(picture("b/3.png"), "lost_context");
}

TEST_CASE_FIXTURE(Workshop, "a program that ignores the loss of its context is told so") {
    const Outcome stuck =
        run(R"(rastrum exec --lose-context 1 --frames 5:5 -o a.png -- "$subject" endless)");
    CHECK(stuck.status == 2);
    check_says(stuck.err, {"goes on with its lost context"});
    check_says(must(R"(rastrum exec --lose-context 50 -- "$subject")").err,
               {"no context was lost"});
}

}  // namespace
}  // namespace rastrum::test
