#include <rastrum/golden.hpp>

#include <internal/escape.hpp>
#include <internal/file.hpp>
#include <rastrum/error.hpp>

#include <algorithm>
#include <cstdlib>
#include <mutex>
#include <optional>
#include <set>

#include "comparison/failure_folder.hpp"

namespace rastrum {
namespace {

namespace fs = std::filesystem;
using detail::ReportWriter;

constexpr const char* update_variable = "RASTRUM_UPDATE_GOLDENS";

/// A picture held against its golden.
struct Finding {
    bool missing = false;
    Image golden;
    std::optional<FileComparison> comparison;  ///< none if the two cannot be compared
    std::string summary;

    [[nodiscard]] bool matches() const { return comparison && comparison->matches(); }
};

/// The name goes into paths, and these into lines for a terminal.
void check_golden_name(std::string_view name) {
    detail::check_entry_name(name);
    if (std::ranges::none_of(name, [](unsigned char byte) { return byte < ' '; })) return;
    throw Error{"the golden's name is " + message_quoted(name) +
                "; it must have no control characters"};
}

Finding examine(const fs::path& golden, const Image& actual, const Tolerance& tolerance) {
    Finding finding;
    std::error_code ignored;
    if (fs::status(golden, ignored).type() == fs::file_type::not_found) {
        finding.missing = true;
        finding.summary = "there is no golden yet";
        return finding;
    }
    try {
        const PictureFile file = open_picture(golden);
        finding.golden = file.first.image;
        finding.comparison = compare_files(file, {{actual}}, tolerance);
        finding.summary = finding.comparison->summary();
    } catch (const Error& error) {
        finding.summary = error.what();
    }
    return finding;
}

bool asks_for_update(GoldenUpdate update, const Finding& finding) {
    return update == GoldenUpdate::all ||
           update == (finding.missing ? GoldenUpdate::missing : GoldenUpdate::changed);
}

std::vector<ReportCommand> next_steps(const Finding& finding, const fs::path& golden,
                                      const fs::path& actual, const std::string& trace_command) {
    std::string accept =
        "cp " + shell_quoted(actual.string()) + ' ' + shell_quoted(golden.string());
    if (finding.missing) {
        accept = "mkdir -p " + shell_quoted(golden.parent_path().string()) + " && " + accept;
    }
    std::vector<ReportCommand> commands = {{"accept", accept}};
    if (!finding.comparison) return commands;

    const std::string pixel = std::to_string(finding.comparison->pixels.worst_column) + ',' +
                              std::to_string(finding.comparison->pixels.worst_row);
    // Only the test can draw its picture again, so without a command it has to trace it itself.
    const std::string trace_call =
        "std::cout << rastrum::debug::to_text(rastrum::debug::trace_pixel(frame, {" + pixel +
        "}, draw));";
    commands.push_back(
        {"trace", trace_command.empty() ? trace_call : trace_command + " --pixel " + pixel});
    return commands;
}

std::string message_line(std::string label, const std::string& text) {
    constexpr std::size_t text_column = 12;
    label += ':';
    label.resize(text_column, ' ');
    return "\n  " + label + text;
}

/// Writes the pictures and the page. Returns the lines that say where they are and what to do.
std::string record_failure(const detail::FailureFolder& failures, std::string_view name,
                           const fs::path& golden, const Image& actual, const Finding& finding,
                           const GoldenOptions& options) {
    const ReportWriter& writer = failures.writer();
    const fs::path actual_file = writer.file(name, ReportWriter::actual_suffix);
    const auto commands = next_steps(finding, golden, actual_file, options.trace_command);

    std::string lines =
        message_line("golden", golden.string()) + message_line("actual", actual_file.string());
    if (finding.comparison) {
        failures.record(name, writer.compared(name, *finding.comparison, commands));
        lines += message_line("diff", writer.file(name, ReportWriter::difference_suffix).string());
    } else {
        failures.record(
            name, writer.not_compared(name, finding.summary, finding.golden, actual, commands));
    }
    lines += message_line("page", writer.page_path().string());
    for (const ReportCommand& command : commands) {
        lines += message_line(command.purpose, command.line);
    }
    return lines + message_line("accept all", std::string{"run the tests with "} + update_variable +
                                                  (finding.missing ? "=missing" : "=changed"));
}

}  // namespace

GoldenUpdate golden_update_from_environment() {
    const char* variable = std::getenv(update_variable);
    const std::string_view value = variable != nullptr ? variable : "";
    if (value.empty() || value == "none") return GoldenUpdate::none;
    if (value == "missing") return GoldenUpdate::missing;
    if (value == "changed") return GoldenUpdate::changed;
    if (value == "all") return GoldenUpdate::all;
    throw Error{std::string{update_variable} + " is " + message_quoted(value) +
                "; choose missing, changed or all"};
}

struct GoldenSet::State {
    // Absolute, so that the printed commands work from any folder.
    explicit State(const GoldenSettings& settings)
        : folder{fs::absolute("." / settings.folder).lexically_normal()},
          failures{fs::absolute("." / settings.failures).lexically_normal()},
          update{settings.update} {}

    fs::path folder;
    detail::FailureFolder failures;
    GoldenUpdate update;
    std::mutex mutex;
    std::set<fs::path> checked;
};

GoldenSet::GoldenSet(const GoldenSettings& settings) : state_{std::make_unique<State>(settings)} {}
GoldenSet::GoldenSet(GoldenSet&&) noexcept = default;
GoldenSet& GoldenSet::operator=(GoldenSet&&) noexcept = default;
GoldenSet::~GoldenSet() = default;

GoldenResult GoldenSet::check(const Image& actual, std::string_view name,
                              const GoldenOptions& options) {
    constexpr std::string_view extension = ".png";
    if (name.ends_with(extension)) name.remove_suffix(extension.size());
    check_golden_name(name);
    // A bad tolerance is the caller's mistake, and must not pass for a changed golden.
    static_cast<void>(compare({}, {}, options.tolerance));
    const fs::path golden = (state_->folder / (std::string{name} += extension)).lexically_normal();

    const std::scoped_lock lock{state_->mutex};
    const bool first_check = state_->checked.insert(golden).second;
    if (first_check) state_->failures.forget(name);

    const Finding finding = examine(golden, actual, options.tolerance);
    const std::string headline = "golden " + message_quoted(name) + ": " + finding.summary;
    if (finding.matches()) return {.passed = true, .updated = false, .message = headline};
    if (first_check && asks_for_update(state_->update, finding)) {
        create_folder(golden.parent_path());
        actual.save(golden);
        return {.passed = true, .updated = true, .message = "wrote " + golden.string()};
    }

    std::string details;
    try {
        details = record_failure(state_->failures, name, golden, actual, finding, options);
    } catch (const Error& error) {
        details = message_line("no report", error.what());
    }
    return {.passed = false, .updated = false, .message = headline + details};
}

std::vector<fs::path> GoldenSet::unused() const {
    const std::scoped_lock lock{state_->mutex};
    const std::string failures = (state_->failures.writer().folder / "").string();
    std::vector<fs::path> files = detail::files_ending_in(".png", state_->folder);
    std::erase_if(files, [&](const fs::path& file) {
        return state_->checked.contains(file) || file.string().starts_with(failures);
    });
    return files;
}

}  // namespace rastrum
