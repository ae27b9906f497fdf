#pragma once

#include <rastrum/comparison.hpp>
#include <rastrum/image.hpp>

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum {

/// Which goldens a check writes instead of failing. A golden that matches is never written.
enum class GoldenUpdate { none, missing, changed, all };

/// RASTRUM_UPDATE_GOLDENS: "missing", "changed" or "all". Unset, empty or "none" is none.
[[nodiscard]] GoldenUpdate golden_update_from_environment();

struct GoldenSettings {
    /// The golden named NAME is NAME.png in this folder.
    std::filesystem::path folder = "golden_images";
    /// Receives the pictures of failed checks, and a page that shows them all.
    std::filesystem::path failures = "golden_failures";
    GoldenUpdate update = golden_update_from_environment();
};

struct GoldenOptions {
    Tolerance tolerance = {};
    /// A shell command that traces this picture. A failure prints it, followed by "--pixel X,Y";
    /// without one, it prints the call of debug::trace_pixel to put in the test.
    std::string trace_command = {};
};

struct GoldenResult {
    bool passed = false;
    bool updated = false;  ///< the golden was written, so the check passed
    std::string message;   ///< for a failure: what differs, where to look and what to do

    explicit operator bool() const { return passed; }
};

/// A folder of golden images, for any test framework. It may be used from several threads, and
/// test programs that share a failures folder share its page.
class GoldenSet {
public:
    explicit GoldenSet(const GoldenSettings& settings = {});
    GoldenSet(GoldenSet&&) noexcept;
    GoldenSet& operator=(GoldenSet&&) noexcept;
    ~GoldenSet();

    /// Compares a picture with the golden of that name, such as "shadows/soft". A missing golden
    /// fails. Of several checks of one name, only the first may update it.
    [[nodiscard]] GoldenResult check(const Image& actual, std::string_view name,
                                     const GoldenOptions& options = {});

    /// The PNG files in the folder that no check has named, sorted.
    [[nodiscard]] std::vector<std::filesystem::path> unused() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace rastrum
