#include <map>

#include "scenes/notes/page.hpp"

namespace rastrum::scenes::notes {
namespace {

Option model_option() {
    return Option::choice("model",
                          {"torus", "cube", "sphere", "cylinder", "cone", "ring", "coarse-sphere"},
                          "The model to show");
}

/// In the order of the option.
std::vector<kit::MeshBuffers> upload_models(const Device& device) {
    return {upload(device, solids::torus(2, 0.8f, 32, 16)),
            upload(device, solids::cube(2)),
            upload(device, solids::sphere(1.8f, 32, 16)),
            upload(device, solids::cylinder(1, 2.6f, 32)),
            upload(device, solids::cone(1.3f, 2.6f, 32)),
            upload(device, solids::ring(1, 2, 32)),
            upload(device, solids::sphere(1.8f, 12, 6))};
}

class IfsDemo : public Turnable {
public:
    using Turnable::Turnable;

    void draw() override {
        const auto matrices =
            ObjectMatrices::of(perspective(field_of_view, aspect(), 2, 10), view());
        const kit::MeshBuffers& model = models_[options.index("model")];
        frame.clear(black);
        frame.draw(LitColor{matrices, {1, 0.8f, 0.4f}}, InterpolatedColor{}, model.vertices,
                   model.indices, {.depth = DepthTest::less});
    }

private:
    std::vector<kit::MeshBuffers> models_ = upload_models(device);
};

class IfsWithTexture : public Turnable {
public:
    using Turnable::Turnable;

    void draw() override {
        const std::string& name = options.text("texture");
        if (!textures_.contains(name)) textures_[name] = load_texture(device, name);

        const auto matrices =
            ObjectMatrices::of(perspective(field_of_view, aspect(), 2, 10), view());
        const kit::MeshBuffers& model = models_[options.index("model")];
        frame.clear(black);
        frame.draw(PassNormalAndUv{matrices}, LitTexture{textures_[name]}, model.vertices,
                   model.indices, {.depth = DepthTest::less});
    }

private:
    std::vector<kit::MeshBuffers> models_ = upload_models(device);
    std::map<std::string, Sampler2D> textures_;
};

kit::Variant showing(const std::string& model, const std::string& summary) {
    return {.name = model, .summary = summary, .set = {"model=" + model}};
}

kit::Variant showing(const std::string& model, const std::string& texture,
                     const std::string& summary) {
    return {.name = model, .summary = summary, .set = {"model=" + model, "texture=" + texture}};
}

const kit::Registration ifs_models{[](kit::Catalog& catalog) {
    catalog.add(
        {.id = "notes/ifs-demo",
         .title = "Indexed models",
         .summary = "A torus as an indexed face set, lit at its vertices.",
         .chapter = 3,
         .order = 1,
         .controls = Turnable::controls(),
         .options = {model_option()},
         .variants = {showing("cube", "A cube repeats each corner, once for each face's normal."),
                      showing("sphere", "On a sphere, the normal points the way of the position."),
                      showing("cylinder", "A cylinder's caps share no vertex with its side."),
                      showing("cone", "A cone has a tip, and a normal there, for each slice."),
                      showing("ring", "A flat ring has one normal, and so one shade."),
                      showing("coarse-sphere", "Few vertices show the interpolation of light.")},
         .create = kit::create<IfsDemo>()});
    catalog.add(
        {.id = "notes/ifs-with-texture",
         .title = "Textured models",
         .summary = "Texture coordinates wrap a flat picture around a torus.",
         .chapter = 4,
         .order = 1,
         .controls = Turnable::controls(),
         .options = {model_option(),
                     Option::choice("texture", {"brick", "marble", "earth", "glass"},
                                    "The picture on the model")},
         .variants = {showing("cylinder", "marble", "Each cap takes a disk out of the picture."),
                      showing("sphere", "earth", "A whole row of the picture meets at a pole."),
                      showing("cone", "glass", "The picture narrows toward the tip of a cone.")},
         .create = kit::create<IfsWithTexture>()});
}};

}  // namespace
}  // namespace rastrum::scenes::notes
