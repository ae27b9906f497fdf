#include <internal/encodings.hpp>
#include <internal/file.hpp>
#include <internal/find_file.hpp>
#include <internal/text_file.hpp>

#include "helpers/errors.hpp"
#include "helpers/host.hpp"
#include "helpers/scratch_folder.hpp"

namespace rastrum::test {
namespace {

using namespace std::string_literals;

TEST_CASE("text in any Unicode form becomes UTF-8 with line feeds") {
    const std::string clean = "é\n😀\n";
    CHECK(normalize_text(clean) == clean);
    CHECK(normalize_text("\xEF\xBB\xBFé\r\n😀\r") == clean);
    CHECK(normalize_text("é\r\r\n\xEF\xBB\xBF😀\n\x1A") == clean);
    CHECK(normalize_text("\xFF\xFE\xE9\0\n\0\x3D\xD8\0\xDE\n\0"s) == clean);
    CHECK(normalize_text("\xFE\xFF\0\xE9\0\n\xD8\x3D\xDE\0\0\n"s) == clean);
    CHECK(normalize_text("\xFF\xFE\0\0\xE9\0\0\0\n\0\0\0\0\xF6\x01\0\n\0\0\0"s) == clean);
    CHECK(normalize_text("v\0 \0001\0"s) == "v 1");
    CHECK(normalize_text("").empty());
}

TEST_CASE("a line that is not UTF-8 is read as Windows-1252, and the others stay") {
    CHECK(normalize_text("caf\xE9 \x80\ncafé\n") == "café €\ncafé\n");
    CHECK_FALSE(is_utf8("\xC0\xAF"));
    CHECK_FALSE(is_utf8("\xED\xA0\x80"));
}

TEST_CASE("binary data and broken UTF-16 are not text") {
    CHECK_ERROR(normalize_text("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"s), "binary");
    CHECK_ERROR(normalize_text("\xFF\xFEv\0 "s), "UTF-16LE");
}

TEST_CASE("JSON nesting is counted outside strings only") {
    CHECK_ERROR(check_json_nesting(std::string(257, '[')), "limit of 256");
    CHECK_NOTHROW(check_json_nesting(std::string(256, '[')));
    CHECK_NOTHROW(check_json_nesting("\"\\\"" + std::string(300, '[') + '"'));
}

TEST_CASE("text from a file is cut between characters and stays on one line") {
    CHECK(printable("a\nb\x1B") == "a b ");
    CHECK(printable("aéé", 4) == "aé...");
}

TEST_CASE("a file is found however another system spelled its name") {
    const ScratchFolder folder;
    const auto finds = [&](const std::string& on_disk, const std::string& name) {
        const std::filesystem::path file = folder / on_disk;
        create_folder(file.parent_path());
        write_file(file, "x");
        const auto found = find_file(folder.path(), name);
        return found && std::filesystem::equivalent(*found, file);
    };
    CHECK(finds("tex/a.png", "tex\\a.png"));
    CHECK(finds("tex/a.png", ".\\TEX\\A.PNG"));
    CHECK(finds("tex/a.png", "C:\\Users\\me\\tex\\a.png"));
    CHECK(finds("b c.png", "/home/me/b%20c.png"));
    CHECK(finds("100%25.png", "100%25.png"));
    CHECK(finds("Textures/d.png", "d.png"));
    CHECK(finds("cafe\xCC\x81.png", "CAFÉ.png"));
    CHECK(finds("été.png", "\xE9t\xE9.png"));
    CHECK(finds("Ωμέγα.png", "ΩΜΈΓΑ.png"));
    CHECK(finds("стена.png", "\xD1\xF2\xE5\xED\xE0.png"));
    CHECK(finds("木.png", "\x96\xD8.png"));
    CHECK_FALSE(find_file(folder.path(), "absent.png"));
    CHECK_FALSE(find_file(folder.path(), "tex"));
    CHECK_FALSE(find_file(folder.path(), ""));

    CHECK_FALSE(find_file(folder.path(), "%FF.png"));

    if (is_windows) return;  // it has no names that are not Unicode, or that differ only in case
    CHECK(finds("\374ber.png", "über.png"));
    CHECK(finds("e.png", "e.png"));
    CHECK(finds("E.png", "E.png"));
    CHECK_ERROR(find_file(folder.path(), "e.PNG"), "could mean 'E.png' or 'e.png'");
}

}  // namespace
}  // namespace rastrum::test
