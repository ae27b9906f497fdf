#include <internal/report.hpp>

#include "helpers/errors.hpp"
#include "helpers/host.hpp"
#include "helpers/scratch_folder.hpp"
#include "helpers/text_file.hpp"

using namespace rastrum;

TEST_CASE("a report lists problems, then failures from the worst, then matches") {
    const test::ScratchFolder folder;
    const Image expected{4, 4};
    Image speck = expected;
    speck.at(1, 1).r = 1;
    const Image other{4, 4, {9, 9, 9, 9}};

    ComparisonReport report{folder / "new/report"};
    CHECK(report.add("tolerated", expected, other, {.max_pixels = 16}).matches());
    report.add("slight", expected, speck);
    report.add("deep/whole", expected, other);
    report.add_problem("absent", "no such picture", expected);
    const std::string page = test::text_in(report.write_page());

    CHECK(page.find("<h2>absent") < page.find("<h2>deep/whole"));
    CHECK(page.find("<h2>deep/whole") < page.find("<h2>slight"));
    CHECK(page.find("<h2>slight") < page.find("<h2>tolerated"));
    CHECK(test::contains(page, "3 failed"));
    CHECK(test::contains(page, "1 matched"));
    CHECK(Image::load(folder / "new/report/deep/whole.actual.png") == other);
}

TEST_CASE("names and labels stay text in a report" * test::NeedsPosix{}) {
    const test::ScratchFolder folder;
    const std::string text = "<b>\"{{views}}#";
    ComparisonReport report{folder.path(), {text, text, text, text}};
    report.add(text, Image{1, 1}, Image{1, 1}, {}, {{text, text}});
    report.add_problem("other", text);
    const std::string page = test::text_in(report.write_page());
    CHECK_FALSE(test::contains(page, "<b>"));
    CHECK(test::contains(page, "<h2>&lt;b&gt;&quot;{{views}}#</h2>"));
    CHECK(test::contains(page, "src=\"%3Cb%3E%22%7B%7Bviews%7D%7D%23.diff.png\""));
}
