// Goldens and their reports, under a full disk, an interrupt and awkward names.

#include <internal/report.hpp>
#include <rastrum/golden.hpp>

#include "helpers/scratch_folder.hpp"
#include "helpers/write_faults.hpp"

using namespace rastrum;

namespace {

struct TwoPictures {
    TwoPictures() { before.save(folder / "a.png"); }

    [[nodiscard]] GoldenSet goldens(GoldenUpdate update = GoldenUpdate::none) const {
        return GoldenSet{{.folder = folder.path(), .failures = failures, .update = update}};
    }

    test::ScratchFolder folder;
    std::filesystem::path failures = folder / "failures";
    Image before{4, 4, {255, 0, 0, 255}};
    Image after{4, 4, {0, 0, 255, 255}};
};

}  // namespace

TEST_CASE_FIXTURE(TwoPictures,
                  "a golden update that fails keeps the old golden" * test::NeedsPosix{}) {
    for (const char* name : {"a", "new"}) {
        test::check_faults_lose_nothing(folder.path(), [&] {
            static_cast<void>(goldens(GoldenUpdate::all).check(after, name));
        });
    }
}

TEST_CASE_FIXTURE(TwoPictures, "a check whose report cannot be written fails, and says why" *
                                   test::NeedsPosix{}) {
    CHECK_FALSE(goldens().check(after, "earlier"));
    test::check_faults_lose_nothing(folder.path(), [&] {
        const GoldenResult result = goldens().check(after, "a");
        if (!result && test::contains(result.message, "no report:")) throw Error{result.message};
    });
}

TEST_CASE_FIXTURE(TwoPictures, "a report that cannot be written keeps its old page and pictures" *
                                   test::NeedsPosix{}) {
    ComparisonReport report{folder.path()};
    report.add("a", before, after);
    report.write_page();
    report.add_problem("b", "not on the old page");
    test::check_faults_lose_nothing(folder.path(), [&] { report.write_page(); });
    test::check_faults_lose_nothing(folder.path(), [&] { report.add("a", after, before); });
}

TEST_CASE_FIXTURE(TwoPictures, "a golden's name stays text in the message and on the page" *
                                   test::NeedsPosix{}) {
    const std::string name = "<b>%s%n{{views}}'\"$(x)";
    before.save(folder / (name + ".png"));
    const GoldenResult result = goldens().check(after, name, {.trace_command = "go '<b>%n'"});
    CHECK(result.message.starts_with("golden '" + name + "': 16 of 16"));
    CHECK(test::contains(result.message, R"(/<b>%s%n{{views}}'\''"$(x).actual.png' ')"));
    CHECK(test::contains(result.message, "go '<b>%n' --pixel 0,0"));

    const std::string page = test::text_in(failures / "index.html");
    CHECK_FALSE(test::contains(page, "<b>"));
    CHECK(test::contains(page, "<h2>&lt;b&gt;%s%n{{views}}&#39;&quot;$(x)</h2>"));
    CHECK(test::contains(page, "src=\"%3Cb%3E%25s%25n%7B%7Bviews%7D%7D%27%22%24%28x%29.diff.png"));
}

TEST_CASE_FIXTURE(TwoPictures, "a golden's name with a control character is refused") {
    using namespace std::string_view_literals;
    for (const std::string_view name : {"a\nb"sv, "\x1B[2J"sv, "a.png\0"sv}) {
        CHECK_ERROR(goldens(GoldenUpdate::all).check(after, name), "no control characters");
    }
    CHECK(Image::load(folder / "a.png") == before);
}
