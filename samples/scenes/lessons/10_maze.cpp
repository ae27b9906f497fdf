#include <array>
#include <rastrum/shaders/textured.hpp>

#include "scenes/lessons/lesson.hpp"

namespace rastrum::scenes::lessons {
namespace {

/// A character is one unit square; the first row lies toward -z.
// clang-format off
constexpr std::array<std::string_view, 11> maze_map{
    "#########",
    "#...#...#",
    "#.#...#.#",
    "#...#...#",
    "#.#...#.#",
    "#.......#",
    "###...#.#",
    "#.......#",
    "#.#...#.#",
    "#...#...#",
    "#########"};
// clang-format on

std::vector<Vertex> maze_triangles() {
    std::vector<Vertex> vertices;
    const auto add_quad = [&](const std::array<glm::vec3, 4>& corners, glm::vec2 repeats) {
        const std::array<glm::vec2, 4> uvs{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
        for (const int corner : {0, 1, 2, 0, 2, 3}) {
            vertices.push_back({.position = corners[corner], .uv = uvs[corner] * repeats});
        }
    };
    const auto add_wall = [&](glm::vec2 from, glm::vec2 to) {
        add_quad({{{from.x, 0, from.y}, {to.x, 0, to.y}, {to.x, 1, to.y}, {from.x, 1, from.y}}},
                 {1, 1});
    };

    for (const float y : {0.f, 1.f}) {
        add_quad({{{-3.5f, y, 1.5f}, {3.5f, y, 1.5f}, {3.5f, y, -7.5f}, {-3.5f, y, -7.5f}}},
                 {7, 9});
    }
    for (std::size_t row = 0; row < maze_map.size(); ++row) {
        for (std::size_t column = 0; column < maze_map[row].size(); ++column) {
            if (maze_map[row][column] == '#') continue;
            const glm::vec2 low = glm::vec2{column, row} - glm::vec2{4.5f, 8.5f};
            const glm::vec2 high = low + 1.f;
            if (maze_map[row - 1][column] == '#') add_wall(low, {high.x, low.y});
            if (maze_map[row][column + 1] == '#') add_wall({high.x, low.y}, high);
            if (maze_map[row + 1][column] == '#') add_wall(high, {low.x, high.y});
            if (maze_map[row][column - 1] == '#') add_wall({low.x, high.y}, low);
        }
    }
    return vertices;
}

class Maze : public Lesson {
public:
    using Lesson::Lesson;

    void tick() override {
        using kit::solids::on_circle;
        constexpr auto seconds = static_cast<float>(step_seconds);
        const float ahead =
            first_of(held(Key::up) || held(Key::w), held(Key::down) || held(Key::s));
        if (ahead != 0) {
            const glm::vec2 heading = on_circle(yaw_);
            eye_ -= 3 * ahead * seconds * glm::vec3{heading.y, 0, heading.x};
            jog_ += 600 * seconds;
            eye_.y = eye_height + on_circle(jog_).y / 20;
        }
        yaw_ += 100 * seconds *
                first_of(held(Key::left) || held(Key::a), held(Key::right) || held(Key::d));
        pitch_ += 100 * seconds * first_of(held(Key::page_up), held(Key::page_down));
    }

    void draw() override {
        // There is no camera: the world moves the opposite way.
        const glm::mat4 view = rotation_x(-pitch_) * rotation_y(-yaw_) * translation(-eye_);
        frame.clear(black);
        frame.draw(shaders::PassUv{projection() * view}, shaders::TextureColor{mud_}, maze_,
                   {.depth = DepthTest::less});
    }

private:
    static constexpr float eye_height = 0.4f;

    static float first_of(bool positive, bool negative) {
        return positive ? 1.f : negative ? -1.f : 0.f;
    }

    glm::vec3 eye_{0, eye_height, 0};
    float yaw_ = 0;
    float pitch_ = 0;
    float jog_ = 0;  ///< the phase of the head's bobbing, in degrees
    Buffer<Vertex> maze_ = device.buffer(maze_triangles());
    Sampler2D mud_{kit::asset_texture(device, "mud.png"), SamplerState::linear};
};

const kit::Registration maze{[](kit::Catalog& catalog) {
    catalog.add({.id = "lessons/10-maze",
                 .title = "A maze",
                 .summary = "A walk through a world whose floor and walls cross the near plane.",
                 .chapter = 5,
                 .tick_seconds = step_seconds,
                 .controls = {{"Up, Down, W, S", "walk"},
                              {"Left, Right, A, D", "turn"},
                              {"PageUp, PageDown", "look up, down"}},
                 .script = holding({{Key::w, 1, 15}, {Key::left, 31, 38}}),
                 .create = kit::create<Maze>()});
}};

}  // namespace
}  // namespace rastrum::scenes::lessons
