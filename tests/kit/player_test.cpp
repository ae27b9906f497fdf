#include "kit/scene/player.hpp"
#include "helpers/errors.hpp"

namespace rastrum::test {
namespace {

/// Writes down what happens to it: a key's letter when it goes down, and for each tick a dot, or
/// a star while A is held.
class Diary : public kit::Scene {
public:
    using Scene::Scene;

    void handle(const window::Event& event) override {
        if (event.kind == window::Event::Kind::key_down) text_ += static_cast<char>(event.key);
        if (!event.clicked()) return;
        const glm::ivec2 pixel = pixel_under(event.position);
        text_ += '(' + std::to_string(pixel.x) + ',' + std::to_string(pixel.y) + ')';
    }
    void tick() override { text_ += held(window::Key::a) ? '*' : '.'; }
    void draw() override {}
    [[nodiscard]] std::string status() const override { return text_; }

private:
    std::string text_;
};

kit::SceneInfo diary_of(const kit::Script& script, double tick_seconds) {
    return {.size = {40, 20},
            .tick_seconds = tick_seconds,
            .script = script,
            .create = kit::create<Diary>()};
}

TEST_CASE("events come before the tick of their moment, and later ones wait") {
    Device device;
    const auto script = kit::Script{}
                            .at(0.3)
                            .press(window::Key::z)
                            .at(0.06)
                            .hold(window::Key::a, 0.09)
                            .press(window::Key::b);
    kit::Player player{device, diary_of(script, 0.03)};
    player.advance(0.299);
    CHECK(player.status() == ".ab***.....");
    player.advance(0.3);
    CHECK(player.status() == ".ab***.....z.");
    CHECK_ERROR(player.advance(0.2), "from 0.3");
    CHECK_ERROR(player.advance(1e9), "86400");
}

TEST_CASE("live input replaces the script") {
    Device device;
    kit::Player player{
        device, diary_of(kit::Script{}.press(window::Key::z), 1), {.scripted = false}};
    player.advance(1);
    player.send({.kind = window::Event::Kind::key_down, .key = window::Key::a});
    player.advance(2);
    CHECK(player.status() == ".a*");
}

TEST_CASE("a click means the same place at any size, and never one outside") {
    Device device;
    const auto script = kit::Script{}.click({10, 5}).click({-3, 20});
    kit::Player player{device, diary_of(script, 0), {.size = glm::ivec2{80, 60}}};
    player.advance(0);
    CHECK(player.status() == "(20,15)(0,59)");
}

}  // namespace
}  // namespace rastrum::test
