#include <doctest/doctest.h>
#include <internal/escape.hpp>

using namespace rastrum;

TEST_CASE("text stays text") {
    CHECK(html_escaped("<a b='é'>&\"") == "&lt;a b=&#39;é&#39;&gt;&amp;&quot;");
    CHECK(json_quoted("\"\\\n\t</script>") == R"("\"\\\n\u0009\u003C/script>")");
    CHECK(message_quoted("a\nb\x1B") == R"('a\nb\x1B')");
    CHECK(shell_quoted("guide/a-b.png") == "guide/a-b.png");
    CHECK(shell_quoted("it's $HOME") == R"('it'\''s $HOME')");
    CHECK(shell_quoted("") == "''");
    CHECK(url_escaped("a/b c#?%:é.png") == "a/b%20c%23%3F%25%3A%C3%A9.png");
}

TEST_CASE("bytes that are not UTF-8 are replaced") {
    CHECK(html_escaped("€😀") == "€😀");
    CHECK(html_escaped("caf\xE9!") == "caf\uFFFD!");
    CHECK(html_escaped("\xE2\x82") == "\uFFFD\uFFFD");            // cut off
    CHECK(html_escaped("\xED\xA0\x80") == "\uFFFD\uFFFD\uFFFD");  // surrogate
    CHECK(html_escaped("\xE0\x80\xBC") == "\uFFFD\uFFFD\uFFFD");  // overlong '<'
}

TEST_CASE("base64 pads the last group") {
    const auto encoded = [](std::string_view text) {
        return base64(std::as_bytes(std::span{text}));
    };
    CHECK(encoded("").empty());
    CHECK(encoded("f") == "Zg==");
    CHECK(encoded("fo") == "Zm8=");
    CHECK(encoded("foo\xFB\xFF\xBF") == "Zm9v+/+/");
}
