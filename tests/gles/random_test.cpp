#include "gles/random_calls.hpp"
#include "gles/session.hpp"
#include "rig/checks.hpp"
#include "rig/seeds.hpp"

namespace rastrum::test {
namespace {

constexpr std::uint32_t calls_in_sequence = 400;

struct Outcome {
    std::vector<bool> refused;  ///< for each call
    std::vector<GLubyte> seen;  ///< pixels now and then, and at the end all state
};

void look_at_pixels(Outcome& outcome) {
    std::vector<GLubyte> pixels(16 * 16 * 4);
    glReadPixels(0, 0, 16, 16, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    outcome.seen.insert(outcome.seen.end(), pixels.begin(), pixels.end());
    outcome.seen.push_back(static_cast<GLubyte>(glGetError()));
}

void look_at_state(Outcome& outcome) {
    for (const GLenum pname :
         {GL_VIEWPORT, GL_SCISSOR_BOX, GL_BLEND_SRC_RGB, GL_BLEND_DST_ALPHA, GL_STENCIL_FAIL,
          GL_STENCIL_BACK_REF, GL_ARRAY_BUFFER_BINDING, GL_TEXTURE_BINDING_2D, GL_ACTIVE_TEXTURE,
          GL_CURRENT_PROGRAM, GL_FRAMEBUFFER_BINDING, GL_UNPACK_ALIGNMENT, GL_LINE_WIDTH}) {
        std::array<GLint, 4> values{};
        glGetIntegerv(pname, values.data());
        const auto bytes = std::bit_cast<std::array<GLubyte, sizeof(values)>>(values);
        outcome.seen.insert(outcome.seen.end(), bytes.begin(), bytes.end());
    }
}

/// With `refused`, those calls are left out and the draws run one by one on the reference back end.
Outcome run_sequence(std::uint32_t seed, const std::vector<bool>& refused = {}) {
    Session session(16, {.samples = seed % 3 == 0 ? 4 : 1});
    session.on_reference = !refused.empty();
    make_objects();
    REQUIRE(glGetError() == GL_NO_ERROR);

    constexpr std::size_t bytes_a_call = 96;
    const std::vector<std::uint8_t> bytes = seeded_bytes(seed, calls_in_sequence * bytes_a_call);
    Outcome outcome;
    for (std::uint32_t call = 0; call < calls_in_sequence; ++call) {
        Choices choices({&bytes[call * bytes_a_call], bytes_a_call});
        choices.wildness = 8;
        session.errors.clear();
        if (refused.empty() || !refused[call]) make_random_call(choices, seed % 2 == 0);
        outcome.refused.push_back(glGetError() != GL_NO_ERROR);
        REQUIRE(session.errors.size() == (outcome.refused.back() ? 1 : 0));
        if (!refused.empty()) CHECK_MESSAGE(session.errors.empty(), session.errors.back());
        if (call % 20 == 19) look_at_pixels(outcome);
    }
    look_at_state(outcome);
    for (const GLuint framebuffer : {0, 1, 2, 3, 4}) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        look_at_pixels(outcome);
    }
    return outcome;
}

TEST_CASE(
    "in random sequences, a refused call changes nothing, and deferring a draw changes nothing") {
    std::size_t calls = 0;
    std::size_t refusals = 0;
    for_each_seed(150, [&](std::uint32_t seed) {
        const Outcome whole = run_sequence(seed);
        const Outcome without_refused = run_sequence(seed, whole.refused);
        CHECK((without_refused.seen == whole.seen));
        calls += calls_in_sequence;
        refusals += std::count(whole.refused.begin(), whole.refused.end(), true);
    });
    // Both kinds of call must be common, or the sequences show little.
    CHECK(refusals > calls / 10);
    CHECK(refusals < calls * 6 / 10);
}

}  // namespace
}  // namespace rastrum::test
