#include <algorithm>

#include "helpers/near.hpp"
#include "kit/game/label.hpp"
#include "kit/text.hpp"

namespace rastrum::kit {
using test::Near;

namespace {

Image written(std::string_view text, int column = 0, int row = 0, const TextStyle& style = {}) {
    Image image(32, 32);
    draw_text(image, text, column, row, style);
    return image;
}

std::ptrdiff_t pixels_of(const Image& image, Rgba8 color) {
    return std::count(image.pixels().begin(), image.pixels().end(), color);
}

}  // namespace

TEST_CASE("an L is a stem on the left and a foot on the baseline") {
    const Rgba8 ink = TextStyle{}.color;
    const Image image = written("L");
    CHECK(image.at(0, 0) == ink);
    CHECK(image.at(3, 0) != ink);
    CHECK(image.at(3, font_capital_height - 1) == ink);
    CHECK(image.at(3, font_capital_height) != ink);
    CHECK(pixels_of(written("L", 0, 0, {.scale = 3}), ink) == 9 * pixels_of(image, ink));
}

TEST_CASE("text is measured by its widest line") {
    CHECK(text_size("ab\nwide\nc", {.scale = 2, .fixed_width = true}) == glm::ivec2{56, 72});
    CHECK(text_size("i").x < text_size("W").x);
    CHECK(text_size("") == glm::ivec2{0, 0});
}

TEST_CASE("a character that the font lacks is one question mark") {
    CHECK(written("a\xC3\xA9\t\x7F") == written("a???"));
}

TEST_CASE("text is cut at the picture's edges") {
    CHECK(written("L", -1, -1).at(2, font_capital_height - 2) == TextStyle{}.color);
    CHECK(written("L", 32, 0) == Image(32, 32));
    CHECK(written("L", 0, -20) == Image(32, 32));
}

TEST_CASE("words wrap into the longest lines that fit") {
    using Lines = std::vector<std::string>;
    CHECK(wrap_words("Mr. Green", 9) == Lines{"Mr. Green"});
    CHECK(wrap_words("Night Watchman", 9) == Lines{"Night", "Watchman"});
    CHECK(wrap_words(" a  unbreakable b c ", 4) == Lines{"a", "unbreakable", "b c"});
}

TEST_CASE("a label has sides of a power of two and a bar as long as its power") {
    const Rgba8 red{255, 0, 0, 255};
    const Image label = label_image("Night Watchman", 5);
    REQUIRE(label.width() == 256);
    REQUIRE(label.height() == 256);
    CHECK(pixels_of(label, red) == 128 * 30);
    CHECK(label.at(0, 196) == red);
    CHECK(label.at(127, 225) == red);
    CHECK(label_image("Hi", 5).width() == 64);
}

TEST_CASE("a billboard is square to the camera wherever it stands") {
    const Camera camera = Camera::looking({30, 20, 10}, {0, 5, 0});
    const glm::mat4 model_view = camera.view() * billboard(camera, {7, 8, 9}, 2);
    CHECK(glm::vec3(model_view * glm::vec4(1, 1, 0, 0)) == Near{{2, 2, 0}});
    CHECK(glm::vec3(model_view[3]) == Near{camera.view() * glm::vec4(7, 8, 9, 1)});
}

}  // namespace rastrum::kit
