#if __has_include(<rastrum/compiler.hpp>)

#include <rastrum/compiler.hpp>

#include "scenes/guide/guide.hpp"

namespace rastrum::scenes::guide {
namespace {

class LoadShaderFromFiles : public Scene {
public:
    explicit LoadShaderFromFiles(Canvas& canvas) : Scene(canvas) {
        const auto vertices = device.buffer(ColorVertices{
            {{0, 0.5f, 0}, red}, {{-0.5f, -0.5f, 0}, green}, {{0.5f, -0.5f, 0}, blue}});
        program_.bind("a_Position", vertices, &ColorVertex<float>::position);
        program_.bind("a_Color", vertices, &ColorVertex<float>::color);
    }

    void draw() override {
        frame.clear({.color = black});
        frame.draw(program_);
    }

private:
    ShaderProgram program_ = ShaderProgram::from_files(asset_path("shaders/colored_triangle.vert"),
                                                       asset_path("shaders/colored_triangle.frag"));
};

const Registration load_shader_from_files{[](Catalog& catalog) {
    catalog.add({.id = "guide/load-shader-from-files",
                 .title = "Shaders from files",
                 .summary = "The colored triangle again, with its shaders read from GLSL files.",
                 .chapter = appendix_f,
                 .create = create<LoadShaderFromFiles>()});
}};

}  // namespace
}  // namespace rastrum::scenes::guide

#endif
