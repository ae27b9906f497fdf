// How attributes are read: types, strides, indices and instances.
#include <limits>

#include "pipeline/conformance/family.hpp"

namespace rastrum::conformance {
namespace {

constexpr int vertex_count = 12;

/// Moves each instance to the right, and tells the vertex's number.
struct Numbered {
    template <class T>
    VertexOut<Carried<T>> operator()(const Corner<T>& in, const VertexIds<T>& ids) const {
        const vec4<T> shift{ids.instance / 16.f, 0, 0, 0};
        return {in.position + shift, {{ids.vertex, ids.instance, 0, 1}, {in.value}}};
    }
};

/// One pixel for each vertex, in rows of their own.
VertexLayout<Corner<float>> column_of_points(const Trial& trial) {
    std::vector<glm::vec2> places(vertex_count);
    for (int k = 0; k < vertex_count; ++k) {
        places[k] = (glm::vec2(0, k) + 0.5f) * (2.f / side) - 1.f;
    }
    VertexLayout<Corner<float>> layout;
    layout.bind(&Corner<float>::position, trial.device.buffer(places));
    return layout;
}

template <class Number> void bind_random(Trial& trial, VertexLayout<Corner<float>>& layout) {
    std::vector<Number> numbers(8 * vertex_count);
    for (Number& number : numbers) {
        const int extreme = trial.one_of({-32767, -127, -1, 0, 127, 32767});
        number = static_cast<Number>(trial.coin() ? extreme : trial.integer(-40000, 40000));
        // llvmpipe normalizes the most negative value to less than -1, against the specification.
        if (std::is_signed_v<Number> && number == std::numeric_limits<Number>::lowest()) number = 0;
    }
    const int components = trial.one_of({1, 4});
    layout.bind(&Corner<float>::value, trial.device.buffer(numbers),
                {.components = components,
                 .normalized = trial.coin() && std::is_integral_v<Number>,
                 .stride = trial.one_of({0, 6}) * sizeof(Number),
                 .offset = trial.integer(0, 3) * sizeof(Number),
                 .divisor = trial.one_of({0, 2})});
}

template <class Index> IndexBuffer random_indices(Trial& trial) {
    std::vector<Index> indices(vertex_count);
    for (Index& index : indices) index = static_cast<Index>(trial.integer(0, vertex_count - 1));
    return trial.device.indices(indices);
}

// Normalizing may multiply by a reciprocal instead of dividing.
TEST_CASE("attribute formats") {
    check_family({.trials = 240, .tolerance = 1e-6f}, [](Trial& trial) {
        VertexLayout<Corner<float>> layout = column_of_points(trial);
        using Bind = void (*)(Trial&, VertexLayout<Corner<float>>&);
        const auto bind = trial.cycle<Bind>(
            {&bind_random<std::int8_t>, &bind_random<std::uint8_t>, &bind_random<std::int16_t>,
             &bind_random<std::uint16_t>, &bind_random<std::int32_t>, &bind_random<float>});
        bind(trial, layout);
        if (trial.integer(0, 9) == 0) layout.constant(&Corner<float>::value, trial.vector());
        const Framebuffer frame = trial.frame();
        trial.draw(
            frame, Numbered{}, Show{Shown::flat}, layout,
            DrawState{.mode = Mode::points, .first = trial.one_of({0U, 3U}), .instances = 5});
        return frame.read_floats();
    });
}

TEST_CASE("indices and instances") {
    check_family({.trials = 120}, [](Trial& trial) {
        using Make = IndexBuffer (*)(Trial&);
        const auto indices =
            trial.cycle<Make>({&random_indices<std::uint8_t>, &random_indices<std::uint16_t>,
                               &random_indices<std::uint32_t>})(trial);
        const DrawState state{.mode = Mode::points,
                              .first = static_cast<std::size_t>(trial.integer(0, 5)),
                              .count = trial.integer(0, 7),
                              .instances = trial.integer(0, 4)};
        const Framebuffer frame = trial.frame();
        if (trial.coin()) {
            trial.draw(frame, Numbered{}, Show{}, column_of_points(trial), indices, state);
        } else {
            trial.draw(frame, Numbered{}, Show{}, column_of_points(trial), state);
        }
        return frame.read_floats();
    });
}

}  // namespace
}  // namespace rastrum::conformance
