#include <algorithm>
#include <nlohmann/json.hpp>

#include "debug/gdb_session.hpp"

namespace rastrum::test {
namespace {

constexpr const char* every_stop = R"(
rastrum-run
mark layout layout
continue
mark where where
mark uv attributes.uv
mark matrix shader.matrix
step
mark vertex_functor in.position
continue
continue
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
continue
mark outline outline
mark window_pixel window_pixel
continue
mark corners corner_varyings
next
mark weight1 weights.second
continue
mark varying varyings.uv
mark flat varyings.height.value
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
continue
continue
mark source source
continue
mark blended color
rastrum-caller
continue
)";

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = 0; (at = text.find(from, at)) != text.npos; at += to.size()) {
        text.replace(at, from.size(), to);
    }
    return text;
}

TEST_SUITE("gdb" * doctest::skip()) {
    TEST_CASE("gdb stops at every stage of one pixel, and prints the values of its trace") {
        const auto trace = nlohmann::json::parse(run_shell("debuggee trace").out);
        REQUIRE(trace["fragments"].size() == 1);
        const auto& fragment = trace["fragments"][0];
        const GdbSession gdb{"pixel", every_stop};
        INFO(gdb.output);

        CHECK(gdb.stops() ==
              "vertex_fetch vertex_shader vertex_fetch vertex_shader vertex_fetch vertex_shader "
              "assembly clipping divide viewport culling setup coverage interpolation "
              "fragment_shader stencil depth stencil_write depth_write blend write_mask ");
        CHECK(contains(gdb.output, "frame.draw(project, glaze, triangles, state)"));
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

        CHECK(contains(gdb.text("layout"), "attribute 1: 2 x float32 at byte 12 + 20 * vertex"));
        // (21 * 8.5 - 3 * 11.5) / sqrt(21^2 + 3^2) = 6.7882
        CHECK(contains(gdb.text("outline"), "sample at (15.5, 11.5)"));
        CHECK(contains(gdb.text("outline"), "from (4, 3) toward (25, 6): +6.7882 pixels, inside"));
        const std::string corners = gdb.text("corners");
        const float weight = std::stof(corners.substr(corners.find(": ") + 2));
        CHECK(weight == doctest::Approx(fragment["barycentrics"][0].get<float>()));
        CHECK(contains(corners, "uv: (0, 0), (1, 0), (0.5, 1)\n"));
        CHECK(contains(corners, "height: -1.5, -2, 2.5; flat"));
        CHECK(gdb.text("flat") == "2.5");

        // One `step` has entered each functor and each rule, and none has entered a built-in.
        CHECK(gdb.text("vertex_functor") == "(-2, -1.5, -2)");
        CHECK(gdb.text("fragment_functor") == gdb.text("varying"));
        CHECK(gdb.text("divide_rule") == gdb.text("clip0"));
        CHECK(gdb.text("depth_rule") == "rastrum::Compare::less");
        CHECK(contains(gdb.output, "Project::operator()<float> ("));
        CHECK(contains(gdb.output, "Glaze::operator()<float> ("));
        // gdb 13 leaves a name mangled if a recent clang has put a concept in it.
        CHECK((contains(gdb.output, "perspective_divide<float> (") ||
               contains(gdb.output, "18perspective_divideI")));
        CHECK((contains(gdb.output, "passes_depth<int> (") ||
               contains(gdb.output, "12passes_depthI")));

        // The derivative and the mip level are those of the picture.
        CHECK(gdb.numbers("slope")[0] > 0.01f);
        CHECK(gdb.numbers("slope")[0] == fragment["outputs"][0][2].get<float>());
        CHECK(fragment["lookups"][0]["level"] > 3);
        CHECK(gdb.numbers("texel") == fragment["lookups"][0]["result"].get<Floats>());
    }

    TEST_CASE("the optional stages stop when they are on, once for each sample that reaches them") {
        std::string script = "rastrum-run\n";
        for (int stop = 0; stop < 45; ++stop) script += "continue\n";
        const GdbSession gdb{"all", script};
        const std::string tests = "stencil depth stencil_write depth_write blend write_mask ";
        const std::string kept = "alpha_to_coverage sample_coverage " + tests;
        CHECK_MESSAGE(gdb.stops().ends_with(
                          "culling setup polygon_offset coverage coverage coverage coverage "
                          "scissor interpolation fragment_shader " +
                          kept + kept + kept + "alpha_to_coverage "),
                      gdb.output);
        CHECK(contains(gdb.output, "primitive 1, pixel 15,12, sample 3\""));
        CHECK(std::ranges::count(gdb.stops(), ' ') == 45);
        CHECK(contains(gdb.output, "\n45 stops\n"));
        CHECK_FALSE(contains(gdb.output, "Python Exception"));
    }

    TEST_CASE("without the script, a plain breakpoint halts at the chosen pixel alone") {
        const Outcome outcome = run_shell(
            "ASAN_OPTIONS=detect_leaks=0 gdb -nx -batch -ex 'break rastrum::stop::blend' -ex run "
            "-ex 'print where' -ex continue --args debuggee pixel");
        CHECK(contains(outcome.out, "\"draw 0 'glazed', primitive 1, pixel 15,12\""));
        CHECK(contains(outcome.out, "exited normally"));
    }

    TEST_CASE("print knows GLSL's functions and operators, at a stop and inside a shader") {
        const std::vector<std::pair<std::string, std::string>> sums{
            {"dot($n, $n)", "10.25"},
            {"$n * 2.0f", "(-4, -3, -4)"},
            {"-$n / 2 + $n * $n - 1.0", "(4, 2, 4)"},
            {"normalize(vec2(3, 4))", "(0.6, 0.8)"},
            {"length(vec4(vec2(1), 1, 1))", "2"},
            {"cross(vec3(1, 0, 0), vec3(0, 1, 0))", "(0, 0, 1)"},
            {"reflect($n, vec3(0, 1, 0))", "(-2, 1.5, -2)"},
            {"mix(abs($n), max($n, 0), 0.5f)", "(1, 0.75, 1)"},
            {"pow(clamp(-$n, 0, 4), 2).x", "4"},
            {"mat2(1, 2, 3, 4) * vec2(1, 1)", "(4, 6)"},
            {"vec2(1, 1) * mat2(1, 2, 3, 4)", "(3, 7)"},
            {"transpose(mat3(2) * mat3(3) * 0.5f) * $n", "(-6, -4.5, -6)"},
            {"$n[1] == -1.5f && $n == $n", "true"}};
        std::string script = "rastrum-run\ncontinue\n";
        for (const std::string name : {"attributes", "in"}) {
            for (std::size_t i = 0; i < sums.size(); ++i) {
                const std::string sum = replaced(sums[i].first, "$n", name + ".position");
                script += replaced(replaced("echo <@>\noutput SUM\necho </@>\n", "SUM", sum), "@",
                                   name + std::to_string(i));
            }
            if (name != "in") script += "step\n";
        }
        const GdbSession gdb{"pixel", script +
                                          "mark product matrix*vec4(in.position,1)\n"
                                          "finish\nnext\nmark result output->position\n"};
        for (std::size_t i = 0; i < sums.size(); ++i) {
            CHECK(gdb.text("attributes" + std::to_string(i)) == sums[i].second);
            CHECK(gdb.text("in" + std::to_string(i)) == sums[i].second);
        }
        CHECK(gdb.text("product") == gdb.text("result"));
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
