#include "program/shader_view/shader_target.hpp"

#include <rastrum/models/load_model.hpp>

#include "program/shader_view/shader_files.hpp"
#include "program/shader_view/shader_scene.hpp"

namespace rastrum::app {
namespace {

struct BlankScene : kit::Scene {
    using Scene::Scene;
    void draw() override { frame.clear({.color = {0, 0, 0, 1}}); }
};

ModelOptions camera_options(const ShaderRequest& request) {
    for (const std::string& flag : request.model_flags) {
        const std::string name = flag.substr(0, flag.find('='));
        if (name == "shading") throw Error("--shading is for a model without a shader file");
        if (name != "background" && !request.has_mesh()) {
            throw Error("--" + name + " needs --model or --vertex: alone, a shader has no camera");
        }
    }
    return ModelOptions{model_options_with(request.model_flags)};
}

std::string described(const char* kind, const GlslVariable& input) {
    return std::string{"nothing supplies the "} + kind + ' ' + input.type.name() + ' ' + input.name;
}

std::vector<std::string> missing_inputs(const LinkedFiles& files, const ShaderProgram& program,
                                        const Supplies& supplies) {
    std::vector<std::string> warnings;
    for (const GlslVariable& attribute : program.attributes()) {
        const std::optional<VertexPart> part = vertex_part_named(attribute);
        if (part && part != VertexPart::surface_position) continue;
        warnings.push_back(described("attribute", attribute) + ", so it is (0, 0, 0, 1)");
    }
    for (const GlslVariable& varying : files.unknown_varyings) {
        warnings.push_back(described("varying", varying) +
                           ", so it is zero; give a vertex shader with --vertex");
    }
    for (const GlslVariable& uniform : supplies.missing()) {
        const bool is_sampler = uniform.type.is_sampler();
        warnings.push_back(described("uniform", uniform) +
                           (is_sampler ? ", so it is black" : ", so it is zero") + "; use --set " +
                           uniform.name + (is_sampler ? "=PICTURE" : "=NUMBERS"));
    }
    return warnings;
}

}  // namespace

kit::SceneInfo ShaderTarget::blank() const {
    kit::SceneInfo scene{.id = request_.fragment_file,
                         .title = std::filesystem::path{request_.fragment_file}.filename().string(),
                         .summary = "A shader file. Save it to see the change.",
                         .size = {512, 512},
                         .fits_any_shape = true,
                         .options = options_from(request_.set),
                         .create = kit::create<BlankScene>()};
    if (request_.has_mesh()) scene.controls = {{"Drag", "orbit"}, {"Wheel", "zoom"}};
    return scene;
}

kit::SceneInfo ShaderTarget::load() {
    watch_ = {};
    kit::SceneInfo scene = blank();
    const ModelOptions options = camera_options(request_);
    const LinkedFiles files = link_files(request_, watch_);
    ShaderProgram program{files.executable};
    UniformSettings settings = read_settings(scene.options, *files.executable, program, watch_);

    // A vertex shader without a camera was written for a square that fills the picture.
    const std::string mesh = !request_.model.empty() ? request_.model
                             : uses_camera(program)  ? "cube"
                                                     : "plane";
    std::optional<Subject> subject = request_.has_mesh() ? Subject::stock(mesh) : Subject::screen();
    if (!subject) subject.emplace(model_file(), options);

    std::set<Quantity> absent;
    if (!request_.has_mesh()) absent.insert(Quantity::eye);
    if (!subject->has_pictures()) absent.insert(Quantity::model_picture);
    Supplies supplies{program, settings, absent};
    std::string warnings;
    for (const std::string& warning : missing_inputs(files, program, supplies)) {
        request_.warn(request_.fragment_file, warning);
        warnings.append(warning).append("\n");
    }
    scene.create = shader_scene({std::move(program), std::move(settings), std::move(supplies),
                                 std::move(*subject), options, request_.has_mesh(),
                                 request_.frames_per_second, scene.title, std::move(warnings)});
    return scene;
}

std::shared_ptr<const models::Model> ShaderTarget::model_file() {
    watch_.add(request_.model);
    if (model_ && !model_watch_.changed()) return model_;
    model_.reset();
    model_watch_ = {};
    model_watch_.add(request_.model);
    if (std::error_code ignored; request_.model.find_first_of("./") == std::string::npos &&
                                 !std::filesystem::exists(request_.model, ignored)) {
        throw Error("--model must be a model file, or cube, sphere or plane");
    }
    model_ = std::make_shared<const models::Model>(models::load_model(request_.model));
    for (const std::string& warning : model_->warnings) request_.warn(request_.model, warning);
    return model_;
}

}  // namespace rastrum::app
