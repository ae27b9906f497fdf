#include "scenes/notes/page.hpp"

namespace rastrum::scenes::notes {
namespace {

class IfsSquare : public Turnable {
public:
    explicit IfsSquare(kit::Canvas& canvas) : Turnable(canvas, {{2, 2, 5}, 4}) {
        square_
            .bind(&Vertex::position,
                  device.buffer<glm::vec3>({{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}))
            .bind(&Vertex::normal, device.buffer(std::vector<glm::vec3>(4, {0, 0, 1})))
            .bind(&Vertex::uv, device.buffer<glm::vec2>({{0, 0}, {1, 0}, {1, 1}, {0, 1}}));
    }

    void draw() override {
        const auto matrices =
            ObjectMatrices::of(perspective(field_of_view, aspect(), 2, 10), view());
        frame.clear(black);
        frame.draw(PassNormalAndUv{matrices}, LitTexture{emblem_}, square_, indices_,
                   {.depth = DepthTest::less});
    }

private:
    VertexLayout<Vertex> square_;
    IndexBuffer indices_ = device.indices<std::uint8_t>({0, 1, 2, 2, 3, 0});
    Sampler2D emblem_ = load_texture(device, "emblem");
};

const kit::Registration ifs_square{[](kit::Catalog& catalog) {
    catalog.add({.id = "notes/ifs-square",
                 .title = "Indexed square",
                 .summary = "Four vertices in three buffers, and six indices of one byte each.",
                 .chapter = 3,
                 .controls = Turnable::controls(),
                 .create = kit::create<IfsSquare>()});
}};

}  // namespace
}  // namespace rastrum::scenes::notes
