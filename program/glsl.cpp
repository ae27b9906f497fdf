#include <internal/escape.hpp>
#include <internal/json.hpp>
#include <iostream>
#include <rastrum/opengl.hpp>

#include "program/settings.hpp"

namespace rastrum::app {
namespace {

class GlslCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        settings_.declare_picture(arguments);
        arguments.flag("--json", json_, "Print JSON");
        settings_.declare_target(arguments);
    }

    int run() override {
        const kit::SceneInfo scene = settings_.open_target();
        Device device = settings_.open_device(Backend::opengl);
        (void)settings_.render(device, scene);
        const std::vector<GlslProgram> programs = compiled_programs(device);
        json_ ? print_json(programs) : print_text(programs);
        return exit_success;
    }

private:
    static void print_text(const std::vector<GlslProgram>& programs) {
        if (programs.empty()) std::cerr << "The scene draws nothing, so it has no shaders.\n";
        for (std::size_t k = 0; k < programs.size(); ++k) {
            const std::string& label = programs[k].label;
            const std::string heading = "// ---- Program " + std::to_string(k + 1) +
                                        (label.empty() ? "" : ", " + message_quoted(label));
            std::cout << (k == 0 ? "" : "\n") << heading << ": vertex shader\n"
                      << programs[k].vertex_shader << '\n'
                      << heading << ": fragment shader\n"
                      << programs[k].fragment_shader;
        }
    }

    static void print_json(const std::vector<GlslProgram>& programs) {
        const Json list = Json::array(programs, [](const GlslProgram& program) {
            return Json::object({{"label", program.label},
                                 {"vertex", program.vertex_shader},
                                 {"fragment", program.fragment_shader}});
        });
        std::cout << Json::object({{"programs", list}}).text() << '\n';
    }

    Settings settings_;
    bool json_ = false;
};

const CommandRegistration glsl_command{{
    .name = "glsl",
    .order = 90,
    .summary = "Print a scene's shaders as the GLSL that the OpenGL back end runs",
    .examples = "rastrum glsl guide/point-lighted-cube-per-fragment\n"
                "rastrum glsl guide/shadow --json",
    .create = make_command<GlslCommand>,
}};

}  // namespace
}  // namespace rastrum::app
