#pragma once

#include <vector>

#include "kit/random.hpp"
#include "kit/scene/catalog.hpp"
#include "scenes/bench/shaders.hpp"

namespace rastrum::scenes::bench {

struct Shape {
    Buffer<Point<float>> vertices;
    IndexBuffer indices;
};

/// The parts that the workloads are made of. Resources are made once; a frame only clears and
/// draws.
class Workload : public kit::Scene {
public:
    using Scene::Scene;

    /// `rastrum bench --against` raises these two tenfold. They are read once, at the start.
    [[nodiscard]] static kit::Option triangles_option();
    [[nodiscard]] static kit::Option draws_option();

protected:
    static constexpr Clear to_black{.color = {0, 0, 0, 1}};
    [[nodiscard]] static DrawState solid() {
        return {.cull = Cull::back, .depth = DepthTest::less};
    }

    [[nodiscard]] glm::mat4 camera() const;

    /// A unit sphere of `cells` by `cells`, as triangles or as lines.
    [[nodiscard]] Shape sphere(int cells, Mode mode = Mode::triangles) const;
    /// A sphere's cells a side, raised as the option "triangles" asks.
    [[nodiscard]] int refined(int cells) const;
    /// From -1 to 1 in x and y, with texture coordinates from 0 to `repeats`.
    [[nodiscard]] Shape quad(float repeats) const;
    /// 1024 by 1024 texels of gradients and checks, filtered trilinearly.
    [[nodiscard]] Sampler2D pattern() const;
    /// Model matrices that strew `count` objects, times the option "draws", in front of the camera.
    [[nodiscard]] std::vector<glm::mat4> scattered(int count, float scale) const;
};

/// A point in the cube from -1 to 1.
[[nodiscard]] glm::vec3 random_point(kit::Random& random);

}  // namespace rastrum::scenes::bench
