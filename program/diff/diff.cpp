#include <algorithm>
#include <internal/escape.hpp>
#include <internal/system.hpp>
#include <iostream>
#include <optional>
#include <rastrum/error.hpp>
#include <rastrum/limits.hpp>

#include "program/command_line/command.hpp"
#include "program/command_line/values.hpp"
#include "program/diff/folders.hpp"
#include "program/diff/output.hpp"
#include "program/output_files.hpp"

namespace rastrum::app {
namespace {

/// "10,20,64x32"
ImageRegion parse_region(std::string_view text) {
    const std::size_t comma = std::min(text.rfind(','), text.size());
    const auto corner = integer_pair(text.substr(0, comma), ',', 0, limits::image_size);
    const auto size =
        corner ? integer_pair(text.substr(comma + 1), 'x', 1, limits::image_size) : std::nullopt;
    if (!corner || !size) {
        throw Error("it must be a top left pixel and a size, such as 10,20,64x32");
    }
    return {corner->x, corner->y, size->x, size->y};
}

/// Whether `inner` is `outer` or lies in it.
bool lies_within(const std::filesystem::path& inner, const std::filesystem::path& outer) {
    std::error_code error;
    const auto way = std::filesystem::relative(std::filesystem::absolute(inner), outer, error);
    return !way.empty() && *way.begin() != "..";
}

class DiffCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.positional("EXPECTED", expected_, "A picture, or a folder of them",
                             Need::required);
        arguments.positional("ACTUAL", actual_, "The same kind as EXPECTED", Need::required);
        arguments.path("-o,--output", "DIFF", output_,
                       "Write the difference: a PNG, or for folders a folder with a page");
        declare_tolerance(arguments);
        arguments.flag("--ignore-extra", ignore_extra_, "Skip pictures that only ACTUAL has");
        arguments.flag("--json", json_, "Print JSON");
    }

    int run() override {
        const bool folders = is_folder(expected_);
        if (is_folder(actual_) != folders) {
            throw Error(message_quoted(folders ? expected_ : actual_) + " is a folder and " +
                        message_quoted(folders ? actual_ : expected_) +
                        " is not; give two pictures or two folders");
        }
        for (const std::string& input : {expected_, actual_}) {
            if (output_.empty() || !lies_within(output_, input)) continue;
            throw Error("--output is " + message_quoted(output_) + "; it would change the input " +
                        message_quoted(input));
        }
        return (folders ? diff_folders() : diff_files()) ? exit_success : exit_pictures_differ;
    }

private:
    void declare_tolerance(Arguments& arguments) {
        constexpr int most_pixels = limits::image_size * limits::image_size;
        arguments.option("--tolerance", "N", "A channel may be off by this much, 0 to 255",
                         [this](auto& text) { tolerance_.channel = parse_integer(text, 0, 255); });
        arguments.option("--shift", "1", "Edges may move by one pixel",
                         [this](auto& text) { tolerance_.shift = parse_integer(text, 0, 1); });
        arguments.flag("--ignore-alpha", tolerance_.ignore_alpha, "Compare only RGB");
        arguments.flag("--ignore-transparent-color", tolerance_.ignore_transparent_color,
                       "Pixels whose alpha is 0 in both pictures are equal");
        arguments.flag("--ignore-color-space", tolerance_.ignore_color_space,
                       "Color profiles and gamma may differ");
        arguments.option("--max-pixels", "N", "This many pixels may differ", [this](auto& text) {
            tolerance_.max_pixels = parse_integer(text, 0, most_pixels);
        });
        arguments.option(
            "--max-drawn-percent", "P",
            "This share may differ, of the pixels unlike EXPECTED's top left one",
            [this](auto& text) { tolerance_.max_drawn_percent = parse_number(text, 0, 100); });
        arguments.repeated("--ignore", "X,Y,WxH", "Leave out a region; may be repeated",
                           [this](auto& text) { tolerance_.ignore.push_back(parse_region(text)); });
    }

    static bool is_folder(const std::string& path) {
        std::error_code error;
        const bool folder = std::filesystem::is_directory(path, error);
        if (error) throw Error("cannot read " + message_quoted(path) + ": " + error.message());
        return folder;
    }

    [[nodiscard]] bool diff_files() const {
        check_picture_name(output_);
        const PictureFile expected = open_picture(expected_);
        const FileComparison comparison =
            compare_files(expected, open_picture(actual_), tolerance_);
        if (!output_.empty()) write_output(output_, comparison.difference_image());
        json_ ? print_diff_json(comparison) : print_diff_text(comparison);
        return comparison.matches();
    }

    [[nodiscard]] bool diff_folders() const {
        ComparisonReport report{output_, {.subtitle = actual_ + " against " + expected_}};
        const FolderDiff diff{expected_, actual_, tolerance_, ignore_extra_};
        const std::vector<FileVerdict> verdicts = diff.run(output_.empty() ? nullptr : &report);
        std::string page;
        if (!output_.empty()) {
            const system::HeldInterrupts held;
            page = report.write_page().string();
        }
        json_ ? print_diff_json(verdicts) : print_diff_text(verdicts);
        if (!json_ && !page.empty()) std::cout << page << '\n';

        for (const FileVerdict& verdict : verdicts) {
            if (verdict.status != FileVerdict::Status::error) continue;
            throw Error("cannot compare " + message_quoted(verdict.name) + ": " + verdict.summary);
        }
        return all_match(verdicts);
    }

    std::string expected_;
    std::string actual_;
    std::string output_;
    Tolerance tolerance_;
    bool ignore_extra_ = false;
    bool json_ = false;
};

const CommandRegistration diff_command{{
    .name = "diff",
    .order = 60,
    .summary = "Compare two pictures, or two folders of them",
    .examples = "rastrum diff expected.png actual.png -o diff.png\n"
                "rastrum diff before/ after/ -o out/diff\n"
                "rastrum diff gpu.png cpu.png --ignore-alpha --tolerance 2 --shift 1 "
                "--max-drawn-percent 0.5",
    .create = make_command<DiffCommand>,
}};

}  // namespace
}  // namespace rastrum::app
