#include "pipeline/conformance/family.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <internal/escape.hpp>
#include <iostream>
#include <optional>
#include <sstream>

#include "helpers/llvmpipe.hpp"

namespace rastrum::conformance {
namespace {

constexpr std::size_t failures_shown = 3;  // of one family

struct Devices {
    Device reference{Backend::reference};
    Device tiled{Backend::tiled};
    std::optional<Device> opengl;

    Devices() {
        if (std::getenv("RASTRUM_WITHOUT_OPENGL") == nullptr && test::has_llvmpipe()) {
            opengl.emplace(Backend::opengl);
        }
    }
};

// Kept from one family to the next, for the sake of OpenGL's compiled shaders.
std::optional<Devices> shared_devices;
std::string family_name;
int draws_compared = 0;

/// Learns each family's name, and at the end says how much was compared.
struct Tally : doctest::IReporter {
    explicit Tally(const doctest::ContextOptions& /*options*/) {}
    void test_case_start(const doctest::TestCaseData& test) override { family_name = test.m_name; }
    void test_run_end(const doctest::TestRunStats& /*stats*/) override {
        if (!shared_devices) return;
        std::cout << draws_compared << " random draws compared with "
                  << shared_devices->opengl.value_or(shared_devices->tiled).description() << '\n';
        shared_devices.reset();
    }
    void report_query(const doctest::QueryData& /*query*/) override {}
    void test_run_start() override {}
    void test_case_reenter(const doctest::TestCaseData& /*test*/) override {}
    void test_case_end(const doctest::CurrentTestCaseStats& /*stats*/) override {}
    void test_case_exception(const doctest::TestCaseException& /*exception*/) override {}
    void subcase_start(const doctest::SubcaseSignature& /*subcase*/) override {}
    void subcase_end() override {}
    void log_assert(const doctest::AssertData& /*assertion*/) override {}
    void log_message(const doctest::MessageData& /*message*/) override {}
    void test_case_skipped(const doctest::TestCaseData& /*test*/) override {}
};
DOCTEST_REGISTER_LISTENER("tally", 1, Tally);

std::ostream& operator<<(std::ostream& out, const glm::vec4& value) {
    return out << '(' << value.x << ", " << value.y << ", " << value.z << ", " << value.w << ')';
}

/// Relative where the value exceeds 1. A NaN on either side is infinitely far off.
float error_between(const glm::vec4& a, const glm::vec4& b) {
    float largest = 0;
    for (int i = 0; i < 4; ++i) {
        const float error = std::fabs(a[i] - b[i]) / std::max(1.f, std::fabs(a[i]));
        largest = std::isnan(error) ? INFINITY : std::max(largest, error);
    }
    return largest;
}

struct Difference {
    int pixels = 0;
    float largest_tolerated = 0;
    std::string list{};  ///< of the first few pixels
};

Difference difference(const Values& reference, const Values& other, float tolerance, int listed) {
    REQUIRE(reference.size() == other.size());
    Difference found;
    for (std::size_t i = 0; i < reference.size(); ++i) {
        const float error = error_between(reference[i], other[i]);
        if (error <= tolerance) {
            found.largest_tolerated = std::max(found.largest_tolerated, error);
        } else if (++found.pixels <= listed) {
            std::ostringstream line;
            line << "\n  picture " << i / side / side << ", x " << i % side << ", y "
                 << i / side % side << ": " << reference[i] << " against " << other[i];
            found.list += line.str();
        }
    }
    return found;
}

std::string failure_text(const Difference& found, const char* other, int seed, const Trial& trial) {
    std::ostringstream text;
    text << "seed " << seed << (trial.subject.empty() ? "" : ", ") << trial.subject
         << ": the reference differs from " << other << " in " << found.pixels << " pixels"
         << found.list << "\nreplay with: RASTRUM_SEED=" << seed << ' '
         << shell_quoted(RASTRUM_THIS_PROGRAM) << " --test-case=" << shell_quoted(family_name);
    return text.str();
}

/// What the trials of a family came to.
struct Findings {
    std::vector<std::string> failures;
    std::vector<std::string> strays;  ///< trials with pixels that the agreement forgives
    int most_pixels = 0;
    float largest_tolerated = 0;
    bool saw_variety = false;
};

void run_trial(int seed, const Agreement& agreement, const Experiment& experiment, int listed,
               Findings& findings) {
    const Devices& devices = shared_devices ? *shared_devices : shared_devices.emplace();
    Trial on_reference(devices.reference, seed);
    Trial on_tiled(devices.tiled, seed);
    const Values expected = experiment(on_reference);
    const Difference tiled = difference(expected, experiment(on_tiled), 0, listed);
    draws_compared += on_reference.draws;
    findings.saw_variety |=
        std::count(expected.begin(), expected.end(), expected[0]) < std::ssize(expected);
    if (tiled.pixels > 0) findings.failures.push_back(failure_text(tiled, "tiled", seed, on_tiled));
    if (!devices.opengl) return;

    Trial on_opengl(*devices.opengl, seed);
    const Difference opengl =
        difference(expected, experiment(on_opengl), agreement.tolerance, listed);
    findings.most_pixels = std::max(findings.most_pixels, opengl.pixels);
    findings.largest_tolerated = std::max(findings.largest_tolerated, opengl.largest_tolerated);
    if (opengl.pixels == 0) return;
    (opengl.pixels > agreement.stray_pixels ? findings.failures : findings.strays)
        .push_back(failure_text(opengl, "OpenGL", seed, on_opengl));
}

}  // namespace

void check_family(const Agreement& agreement, const Experiment& experiment) {
    Findings findings;
    if (const char* const seed = std::getenv("RASTRUM_SEED")) {
        // A replay is for looking at the pixels, so it forgives none.
        run_trial(std::stoi(seed), {.tolerance = agreement.tolerance}, experiment, side * side,
                  findings);
    } else {
        for (int k = 0; k < agreement.trials; ++k) run_trial(k, agreement, experiment, 2, findings);
        CHECK_MESSAGE(findings.saw_variety, "every picture is blank");
    }
    std::cout << family_name << ": " << findings.failures.size() << " trials fail, "
              << findings.strays.size() << " have stray pixels (at most " << findings.most_pixels
              << "), largest other error " << findings.largest_tolerated << '\n';

    findings.failures.resize(std::min(findings.failures.size(), failures_shown));
    for (const std::string& failure : findings.failures) FAIL_CHECK(failure);
    CHECK_MESSAGE(std::ssize(findings.strays) <= agreement.stray_trials,
                  "too many trials have stray pixels; the first is ", findings.strays.front());
}

}  // namespace rastrum::conformance
