#include "rig/api_sequence.hpp"
#include "rig/checks.hpp"
#include "rig/choices.hpp"
#include "rig/seeds.hpp"

namespace rastrum::test {
namespace {

constexpr std::size_t sequence_bytes = 4000;

TEST_CASE("random API sequences give the reference's bytes at 1, 2 and 7 threads") {
    const Device reference{Backend::reference};
    const std::array tiled{Device{Backend::tiled, 1}, Device{Backend::tiled, 2},
                           Device{Backend::tiled, 7}};
    for_each_seed(400, [&](std::uint32_t seed) {
        const std::vector<std::uint8_t> bytes = seeded_bytes(seed, sequence_bytes);
        const Transcript expected = run_api_sequence(reference, bytes);
        for (const Device& device : tiled) {
            const std::string difference =
                first_difference(expected, run_api_sequence(device, bytes));
            CHECK_MESSAGE(difference.empty(), device.description(), ": ", difference,
                          "\nreading after each step: ",
                          first_difference(run_api_sequence(reference, bytes, true),
                                           run_api_sequence(device, bytes, true)));
            if (!difference.empty()) break;
        }
    });
}

TEST_CASE("random API sequences mostly draw, and a changed draw shows in the transcript") {
    const Device device;
    constexpr int sequences = 40;
    int draws = 0;
    int refusals = 0;
    int noticed = 0;
    for (int seed = 1; seed <= sequences; ++seed) {
        std::vector<std::uint8_t> bytes = seeded_bytes(seed, sequence_bytes);
        const Transcript whole = run_api_sequence(device, bytes);
        draws += whole.draws;
        refusals += whole.refusals;
        // Without its second half, the sequence must end with other pictures.
        bytes.resize(sequence_bytes / 2);
        const Transcript half = run_api_sequence(device, bytes);
        if (half.entries.back().values != whole.entries.back().values) ++noticed;
    }
    CHECK(draws > 15 * sequences);
    CHECK(refusals > 0);
    CHECK(refusals < draws / 3);
    CHECK(noticed > sequences * 2 / 3);
}

}  // namespace
}  // namespace rastrum::test
