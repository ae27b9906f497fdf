#include <doctest/doctest.h>

#include <cstdlib>
#include <internal/file.hpp>
#include <nlohmann/json.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

using Floats = std::vector<float>;

/// What gdb prints when it runs the debuggee by a script. `mark NAME EXPRESSION` marks a value.
class GdbSession {
public:
    GdbSession(const std::string& mode, const std::string& script) {
        const ScratchFolder folder;
        write_file(folder / "script.gdb",
                   "define mark\necho <$arg0>\noutput $arg1\necho </$arg0>\\n\nend\n" + script);
        // LeakSanitizer cannot run under a debugger.
        const Outcome outcome = run_shell("ASAN_OPTIONS=detect_leaks=0 gdb -nx -batch -x " +
                                          shell_quoted(RASTRUM_GDB_SCRIPT) + " -x " +
                                          shell_quoted((folder / "script.gdb").native()) +
                                          " --args debuggee " + mode + " 2>&1");
        output = outcome.out;
        REQUIRE_MESSAGE(outcome.status == 0, output);
    }

    [[nodiscard]] std::string text(const std::string& name) const {
        const std::size_t start = output.find("<" + name + ">");
        REQUIRE_MESSAGE(start != output.npos, name);
        const std::size_t first = start + name.size() + 2;
        return output.substr(first, output.find("</" + name + ">") - first);
    }

    /// Of a number, or of a vector printed as "(1, 2, 3)".
    [[nodiscard]] Floats numbers(const std::string& name) const {
        const std::string value = text(name);
        Floats found;
        char* end = nullptr;
        for (const char* next = value.c_str() + (value.starts_with('(') ? 1 : 0);; next = end + 1) {
            found.push_back(std::strtof(next, &end));
            if (*end != ',') return found;
        }
    }

    /// The stops that were hit, in order.
    [[nodiscard]] std::string stops() const {
        const std::string_view mark = "rastrum::stop::";
        std::string names;
        std::istringstream lines{output};
        for (std::string line; std::getline(lines, line);) {
            if (!contains(line, "Breakpoint ") || !contains(line, mark)) continue;
            const std::size_t first = line.find(mark) + mark.size();
            names += line.substr(first, line.find_first_of("< ", first) - first) + " ";
        }
        return names;
    }

    std::string output;
};

constexpr const char* every_stop = R"(
rastrum-run
mark where where
mark uv attributes.uv
mark matrix shader.matrix
step
mark vertex_functor in.position
continue
continue
continue
mark primitive primitive
continue
mark clip0 clip[0]
mark clip2 clip[2]
continue
step
mark divide_rule clip
continue
continue
mark window1 window[1]
mark cull cull
continue
mark window_pixel window_pixel
continue
next
mark weight1 weights.second
continue
mark varying varyings.uv
mark sampler shader.map
step
mark fragment_functor in.uv
step
mark slope slope
step
mark texel texel
continue
mark stencil stored
mark reference test.reference
continue
mark incoming incoming
mark stored_depth stored
step
mark depth_rule compare
continue
mark source source
next
next
mark blended result
rastrum-caller
continue
)";

TEST_SUITE("gdb" * doctest::skip()) {
    TEST_CASE("gdb stops at every stage of one pixel, and prints the values of its trace") {
        const auto trace = nlohmann::json::parse(run_shell("debuggee trace").out);
        REQUIRE(trace["fragments"].size() == 1);
        const auto& fragment = trace["fragments"][0];
        const GdbSession gdb{"pixel", every_stop};
        INFO(gdb.output);

        CHECK(gdb.stops() ==
              "vertex_shader vertex_shader vertex_shader assembly clipping divide viewport culling "
              "coverage interpolation fragment_shader stencil depth blend ");
        CHECK(contains(gdb.output, "frame.draw(project, glaze, triangles,"));
        CHECK(contains(gdb.output, "exited normally"));

        CHECK(gdb.text("where") == "\"draw 0 'glazed', primitive 1, vertex 3\"");
        CHECK(gdb.text("uv") == "(0, 0)");
        std::string matrix = gdb.text("matrix");
        std::erase(matrix, ' ');
        CHECK(matrix.ends_with("|\n|00-10|"));
        CHECK(gdb.text("primitive") == "1");
        CHECK(gdb.numbers("clip0") == fragment["vertices"][0]["clip"].get<Floats>());
        CHECK(gdb.numbers("clip2") == fragment["vertices"][2]["clip"].get<Floats>());
        CHECK(gdb.numbers("window1") == fragment["vertices"][1]["window"].get<Floats>());
        CHECK(gdb.text("cull") == "rastrum::Cull::back");
        CHECK(gdb.text("window_pixel") == "(15, 11)");
        CHECK(gdb.numbers("weight1")[0] == fragment["barycentrics"][1].get<float>());
        CHECK(gdb.numbers("varying") == fragment["varyings"][0].get<Floats>());
        CHECK(contains(gdb.text("sampler"), "min linear_mipmap_linear"));
        CHECK(gdb.text("stencil") == "5");
        CHECK(gdb.text("reference") == "3");
        CHECK(gdb.numbers("incoming")[0] == fragment["depth"].get<float>());
        CHECK(gdb.numbers("stored_depth")[0] == fragment["before"]["depth"].get<float>());
        CHECK(gdb.numbers("source") == fragment["outputs"][0].get<Floats>());
        for (int channel = 0; channel < 4; ++channel) {
            CHECK(std::lround(gdb.numbers("blended")[channel] * 255) == trace["color"][channel]);
        }

        // One `step` has entered each functor and each rule, and none has entered a built-in.
        CHECK(gdb.text("vertex_functor") == "(-2, -1.5, -2)");
        CHECK(gdb.text("fragment_functor") == gdb.text("varying"));
        CHECK(gdb.text("divide_rule") == gdb.text("clip0"));
        CHECK(gdb.text("depth_rule") == "rastrum::Compare::less");
        for (const char* entered : {"Project::operator()<float> (", "Glaze::operator()<float> (",
                                    "perspective_divide<float> (", "passes_depth<int> ("}) {
            CHECK_MESSAGE(contains(gdb.output, entered), entered);
        }

        // The derivative and the mip level are those of the picture.
        CHECK(gdb.numbers("slope")[0] > 0.01f);
        CHECK(gdb.numbers("slope")[0] == fragment["outputs"][0][2].get<float>());
        CHECK(fragment["lookups"][0]["level"] > 3);
        CHECK(gdb.numbers("texel") == fragment["lookups"][0]["result"].get<Floats>());
    }

    TEST_CASE("gdb stops on the first output that is not finite, and then on its shader") {
        const GdbSession gdb{"nan",
                             "rastrum-run\nmark name output\nmark value value\ncontinue\n"
                             "mark divisor shader.divisor\ncontinue\n"};
        INFO(gdb.output);
        CHECK(gdb.stops() == "not_finite fragment_shader ");
        CHECK(gdb.text("name") == "\"color[2]\"");
        CHECK(contains(gdb.text("value"), "nan"));
        CHECK(gdb.text("divisor") == "0");
        CHECK(contains(gdb.output, "exited normally"));
    }
}

}  // namespace
}  // namespace rastrum::test
