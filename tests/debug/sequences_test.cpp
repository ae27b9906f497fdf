#include <nlohmann/json.hpp>

#include "debug/easel.hpp"
#include "rig/api_sequence.hpp"
#include "rig/choices.hpp"
#include "rig/seeds.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("no debugging call changes what a random API sequence draws, whatever its numbers") {
    const Easel easel;
    for_each_seed(25, [&](std::uint32_t seed) {
        const std::vector<std::uint8_t> bytes = seeded_bytes(seed, 4000);
        const Transcript expected = run_api_sequence(easel.device, bytes);
        const auto drawing = [&] {
            easel.one_draw(wall(0))();
            CHECK(first_difference(expected, run_api_sequence(easel.device, bytes)) == "");
        };

        CHECK(contains(debug::inspect(easel.frame, drawing), "</html>"));
        const std::vector<debug::DrawReport> reports = debug::report_draws(easel.frame, drawing);
        CHECK(nlohmann::json::accept(debug::to_json(reports)));
        debug::step_through(easel.frame, {.primitive = 0}, drawing);
        debug::step_through(easel.frame, {.not_finite = true}, drawing);

        // One pass on the reference back end, among others on the tiled one.
        const int pass = reports[reports.size() / 2].pass;
        const auto history = debug::trace_pixel(easel.frame, {0, 0}, drawing, {.pass = pass});
        CHECK(nlohmann::json::accept(debug::to_json(history)));
        CHECK(debug::to_text(history).starts_with("pixel 0,0 of "));
    });
}

}  // namespace
}  // namespace rastrum::test
