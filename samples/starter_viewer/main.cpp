#include <iostream>
#include <rastrum/models.hpp>
#include <rastrum/shaders/solid_color.hpp>
#include <rastrum/window.hpp>

using namespace rastrum;
using namespace rastrum::glsl;
using namespace rastrum::window;
template <class T> using Vertex = shaders::MaterialVertex<T>;  // position, normal, tangent, uvs...

/// The vertex shader. The model's vertices are in world space already.
struct Project {
    glm::mat4 to_clip;

    template <class T> VertexOut<Vertex<T>> operator()(const Vertex<T>& in) const {
        return {to_clip * vec4<T>(in.position, 1.f), in};
    }
};

template <class T> vec4<T> texel(const shaders::MaterialMap& map, const vec4<T>& uvs) {
    const vec3<T> uv(map.uv_set == 0 ? vec2<T>(uvs) : vec2<T>(uvs.z, uvs.w), 1.f);
    return map.sampler ? texture2D(map.sampler, vec2<T>(map.transform * uv)) : vec4<T>(T(1.f));
}

/// The fragment shader: light from the sky, and from the sun where the shadow map lets it through.
struct Daylight {
    glm::vec3 to_sun;
    glm::mat4 to_shadow_map;
    Sampler2DShadow shadow_map;
    float bumps;
    shaders::MetallicRoughnessMaterial material{};

    template <class T> vec4<T> operator()(const Vertex<T>& in, const Fragment<T>& fragment) const {
        vec3<T> normal = normalize(in.normal);
        if (material.normal_map.sampler) {
            const vec3<T> tangent(in.tangent), bitangent = cross(normal, tangent) * in.tangent.w;
            const vec4<T> bend = texel(material.normal_map, in.uvs) * 2.f - 1.f;
            normal = normalize((tangent * bend.x + bitangent * bend.y) * bumps + normal * bend.z);
        }
        normal = select(fragment.front_facing, normal, -normal);
        const T unshadowed = shadow2DProj(shadow_map, to_shadow_map * vec4<T>(in.position, 1.f));
        const T sun = max(dot(normal, to_sun), 0.f) * unshadowed;
        const T sky = max(0.6f + 0.4f * normal.y, 0.2f);
        const vec3<T> light = glm::vec3{1, 0.9f, 0.75f} * sun + glm::vec3{0.2f, 0.24f, 0.32f} * sky;
        const vec4<T> color = material.base_color * texel(material.base_color_map, in.uvs);
        return {vec3<T>(color * in.color) * light, 1.f};
    }
};

int main(int argument_count, char** arguments) try {
    const Device device;
    models::Model model = models::load_model(argument_count > 1 ? arguments[1] : ARCH_FILE);
    for (const std::string& warning : model.warnings) std::cerr << warning << '\n';
    const glm::dmat4 placement = models::standing_on_ground(model);
    const models::ModelPainter painter{device, std::move(model), placement};

    const auto corner = [](float x, float z) {
        return Vertex<float>{{x, -0.002f, z}, {0, 1, 0}, {}, {}, {0.5f, 0.5f, 0.45f, 1}};
    };
    const auto ground = device.buffer({corner(-2, -2), corner(-2, 2), corner(2, 2), corner(2, -2)});
    const Framebuffer shadows = device.framebuffer(1024, 1024, {.color = Format::none});

    OrbitCamera camera{.distance = 4.5f, .center = {0, 0.5f, 0}};
    Window window{device, {.title = "Viewer", .size = {640, 480}}};
    window.settings().framebuffer = {.color = Format::srgb8_alpha8, .samples = 4};
    window.settings().sidebar.controls = OrbitCamera::controls();
    window.options() = {Option::flag("moving-sun", true, "It circles in 18 seconds"),
                        Option::number("bumps", 1, 0, 3, "The strength of the normal map")};

    while (window.next_frame()) {
        camera.steer(window.input());
        const auto seconds = window.options().flag("moving-sun") ? float(window.time()) : 0;
        const glm::vec3 to_sun = rotation_y(20 * seconds - 35) * glm::vec4{0, 0.6f, 0.8f, 0};
        const glm::mat4 sun_camera = orthographic(-2, 2, -2, 2, 0, 8) * look_at(4.f * to_sun);
        window.show([&](const Framebuffer& frame) {
            shadows.clear();
            for (models::ModelPart part : painter.parts()) {
                part.state.polygon_offset = {2, 4096};  // or a surface would shadow itself
                shadows.draw(Project{sun_camera}, shaders::SolidColor{}, part.vertices,
                             part.indices, part.state);
            }
            const Project project{perspective(35, frame.aspect(), 0.05f, 100) * camera.view()};
            Daylight daylight{to_sun, translation(glm::vec3{0.5f}) * scaling(0.5f) * sun_camera,
                              shadows.depth_texture(), window.options().number("bumps")};
            frame.clear({.color = {0.35f, 0.5f, 0.75f, 1}});
            frame.draw(project, daylight, ground, {.mode = Mode::triangle_fan, .cull = Cull::back});
            for (const models::ModelPart& part : painter.parts()) {
                daylight.material = part.material;
                frame.draw(project, daylight, part.vertices, part.indices, part.state);
            }
        });
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
