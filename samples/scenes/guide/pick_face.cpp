#include "scenes/guide/picking.hpp"

namespace rastrum::scenes::guide {
namespace {

template <class T> struct FaceVertex {
    vec3<T> position;
    vec4<T> color;
    T face;  ///< 1 to 6
};

struct MarkFace {
    static constexpr int faces_into_alpha = 0;

    glm::mat4 to_clip;
    int selected;

    template <Number T> VertexOut<ColorVaryings<T>> operator()(const FaceVertex<T>& in) const {
        const vec3<T> color =
            select(in.face == static_cast<float>(selected), glm::vec3{1}, vec3<T>(in.color));
        const T alpha = selected == faces_into_alpha ? in.face / 255.f : in.color.a;
        return {to_clip * vec4<T>(in.position, 1.f), {vec4<T>(color, alpha)}};
    }
};

class PickFace : public Picking {
public:
    explicit PickFace(Canvas& canvas) : Picking(canvas) {
        std::vector<std::uint8_t> faces;
        for (std::uint8_t face = 1; face <= 6; ++face) faces.insert(faces.end(), 4, face);
        layout_.bind(&FaceVertex<float>::position, cube_.vertices, &MeshVertex<float>::position)
            .bind(&FaceVertex<float>::color, cube_.vertices, &MeshVertex<float>::color)
            .bind(&FaceVertex<float>::face, device.buffer(faces));
    }

    void handle(const Event& event) override {
        if (!event.clicked()) return;
        selected_ = MarkFace::faces_into_alpha;
        draw();
        selected_ = color_under(event).a;  // 255 on the background, which is no face.
    }

    void draw() override {
        frame.clear({.color = black});
        frame.draw(MarkFace{cube_to_clip(), selected_}, InterpolatedColor{}, layout_, cube_.indices,
                   {.depth = DepthTest::less});
    }

private:
    MeshBuffers cube_ = upload(device, cube_with_faces({{{0.32f, 0.18f, 0.56f},
                                                         {0.5f, 0.41f, 0.69f},
                                                         {0.78f, 0.69f, 0.84f},
                                                         {0, 0.32f, 0.61f},
                                                         {0.27f, 0.58f, 0.82f},
                                                         {0.73f, 0.82f, 0.93f}}}));
    VertexLayout<FaceVertex<float>> layout_;
    int selected_ = -1;
};

const Registration pick_face{[](Catalog& catalog) {
    catalog.add(
        {.id = "guide/pick-face",
         .title = "Picking a face",
         .summary = "Each face writes its number into alpha, so one pixel tells which was clicked.",
         .chapter = 10,
         .order = 3,
         .controls = {{"Click", "select a face"}},
         .script = Script{}.at(1).click({200, 200}),
         .create = create<PickFace>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide
