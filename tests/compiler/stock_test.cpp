// Each stock technique again in GLSL, with the same arithmetic and so the same bytes.

#include <rastrum/shaders/blinn_phong.hpp>
#include <rastrum/shaders/color_shadow_map.hpp>
#include <rastrum/shaders/diffuse.hpp>
#include <rastrum/shaders/fog.hpp>
#include <rastrum/shaders/metallic_roughness.hpp>
#include <rastrum/shaders/skinning.hpp>
#include <rastrum/shaders/solid_color.hpp>
#include <rastrum/shaders/textured.hpp>

#include "compiler/canvas.hpp"
#include "compiler/stock_glsl.hpp"

namespace rastrum::test {
namespace {

using namespace shaders;

/// Some crossing triangles, in perspective.
class Studio {
public:
    using Vertex = SkinVertex<float>;

    explicit Studio(const Device& device) : device_(device) {
        std::vector<Vertex> corners;
        for (int k = 0; k < 18; ++k) {
            const auto n = static_cast<float>(k);
            const glm::vec4 waves = glsl::sin(glm::vec4(2.1f, 4.3f, 0.7f, 1.3f) * n);
            corners.push_back({glm::vec3(waves),
                               {waves.w, waves.x, 1},
                               glm::vec2(waves) * 2.f,
                               glsl::abs(waves),
                               {k % 3, 1, 2, 0},
                               {0.4f, 0.3f, 0.2f, 0.1f}});
        }
        vertices = device.buffer(corners);
        Image picture(16, 16);
        for (int k = 0; k < 256; ++k) {
            const auto byte = [&](int factor) { return static_cast<std::uint8_t>(k * factor); };
            picture.at(k % 16, k / 16) = {byte(1), byte(17), byte(45), byte(7)};
        }
        const Texture texture = device.texture(picture);
        texture.generate_mipmaps();
        image = Sampler2D(texture, SamplerState::trilinear);
    }

    /// Each body goes into main, after stock_glsl.hpp's declarations.
    [[nodiscard]] ShaderProgram program(const std::string& vertex,
                                        const std::string& fragment) const {
        const std::string shared(stock_functions);
        ShaderProgram made(shared + std::string(stock_attributes) +
                               "void main() { vec4 p = vec4(position, 1); vec3 n = normal;" +
                               vertex + "gl_Position = to_clip * p; }",
                           shared + std::string(stock_material) + "void main() {" + fragment + "}");
        made.bind("position", vertices, &Vertex::position)
            .bind("normal", vertices, &Vertex::normal);
        made.bind("uv", vertices, &Vertex::uv).bind("color", vertices, &Vertex::color);
        made.bind("joints", vertices, &Vertex::joints).bind("weights", vertices, &Vertex::weights);
        made.set("to_clip", matrices.to_clip).set("to_world", matrices.to_world);
        made.set("normal_to_world", matrices.normal_to_world).set("image", image);
        return made.set("light", light).set("tint", tint);
    }

    void check_same(const auto& vertex_shader, const auto& fragment_shader,
                    const ShaderProgram& program) const {
        check_same(vertex_shader, fragment_shader, vertices, program);
    }

    void check_same(const auto& vertex_shader, const auto& fragment_shader, const auto& source,
                    const ShaderProgram& program) const {
        const Framebuffer native = device_.framebuffer(40, 30, {.color = Format::rgba32f});
        const Framebuffer from_text = device_.framebuffer(40, 30, {.color = Format::rgba32f});
        native.draw(vertex_shader, fragment_shader, source, {.depth = DepthTest{}});
        from_text.draw(program, {.depth = DepthTest{}});
        const std::vector<glm::vec4> expected = native.read_floats();
        CHECK(std::ranges::count(expected, glm::vec4(0)) < 1000);
        CHECK((from_text.read_floats() == expected));
    }

    Buffer<Vertex> vertices;
    Sampler2D image;
    glm::vec3 light{0.3f, 0.8f, 1.7f};
    glm::vec3 tint{0.9f, 0.7f, 0.3f};
    ObjectMatrices matrices =
        ObjectMatrices::of(perspective(0.8f, 1.3f, 0.5f, 9),
                           translation({0.1f, 0, -2.6f}) * rotation(0.4f, {1, 2, 3}));

private:
    Device device_;
};

const std::string pass_all =
    "v_position = (to_world * p).xyz; v_normal = normalize(normal_to_world * n); v_uv = uv; "
    "v_color = color;";

TEST_ON_CPU_BACKENDS("unlit techniques give the functors' bytes") {
    const Studio studio(device);
    const glm::mat4& to_clip = studio.matrices.to_clip;
    const glm::vec4 tint(studio.tint, 1);
    studio.check_same(PositionOnly{to_clip}, SolidColor{tint},
                      studio.program("", "gl_FragColor = vec4(tint, 1);"));
    studio.check_same(PassColor{to_clip}, InterpolatedColor{},
                      studio.program(pass_all, "gl_FragColor = v_color;"));
    studio.check_same(
        PassUv{to_clip}, TextureColor{studio.image, tint},
        studio.program(pass_all, "gl_FragColor = texture2D(image, v_uv) * vec4(tint, 1);"));
    studio.check_same(
        PassFogDistance{to_clip, studio.matrices.to_world, studio.light},
        LinearFog{studio.tint, 3.3f, 5},
        studio.program("v_color = color; v_uv.x = distance((to_world * p).xyz, light);", R"(
        float visibility = clamp((5.0 - v_uv.x) / (5.0 - 3.3), 0.0, 1.0);
        gl_FragColor = vec4(mix(tint, v_color.rgb, visibility), v_color.a);)"));
}

TEST_ON_CPU_BACKENDS("shadow maps give the functors' bytes") {
    const Studio studio(device);
    const glm::mat4& to_clip = studio.matrices.to_clip;
    studio.check_same(PositionOnly{to_clip}, EncodeDepth{}, studio.program("", R"(
        vec4 digits = fract(gl_FragCoord.z * vec4(1, 256, 65536, 16777216));
        gl_FragColor = digits - vec4(digits.gba, 0) / 256.0;)"));
    studio.check_same(PassLightPosition{to_clip, to_clip}, ShadowedColor{studio.image},
                      studio.program("v_color = color; v_extra = to_clip * p;", R"(
        vec3 in_map = v_extra.xyz / v_extra.w * 0.5 + 0.5;
        float nearest = dot(texture2D(image, in_map.xy), 1.0 / vec4(1, 256, 65536, 16777216));
        gl_FragColor = vec4(v_color.rgb * (in_map.z > nearest + 0.0015 ? 0.7 : 1.0), v_color.a);)"));
}

TEST_ON_CPU_BACKENDS("diffuse and Blinn-Phong light, and skinning, give the functors' bytes") {
    const Studio studio(device);
    const DiffuseLight lamp{studio.light, true, studio.tint, glm::vec3(0.1f)};
    studio.check_same(PassSurface{studio.matrices}, DiffusePerFragment{lamp},
                      studio.program(pass_all, "gl_FragColor = diffuse();"));
    studio.check_same(DiffusePerVertex{studio.matrices, lamp}, InterpolatedColor{},
                      studio.program(pass_all + "v_extra = diffuse();", "gl_FragColor = v_extra;"));

    const BlinnPhongLight sun{.to_light = studio.light, .ambient = glm::vec3(0.1f)};
    const BlinnPhongMaterial glossy{
        .specular = studio.tint, .shininess = 9, .texture = studio.image};
    const std::string phong = "gl_FragColor = blinn_phong(normalize(v_normal));";
    studio.check_same(PassEyeSpace{studio.matrices}, BlinnPhongPerFragment{sun, glossy},
                      studio.program(pass_all, phong));
    studio.check_same(
        BlinnPhongPerVertex{studio.matrices, sun, glossy}, InterpolatedColor{},
        studio.program(pass_all + "v_extra = blinn_phong(v_normal);", "gl_FragColor = v_extra;"));

    const std::array bones{rotation(0.3f, {0, 0, 1}), rotation(-0.2f, {0, 1, 0}),
                           translation({0.1f, 0.2f, 0})};
    ShaderProgram skinned = studio.program(R"(
        vec4 moved = vec4(0), turned = vec4(0);
        for (int slot = 0; slot < 4; slot++) {
            mat4 joint = palette[int(joints[slot])];
            moved += joint * p * weights[slot];
            turned += joint * vec4(n, 0) * weights[slot];
        }
        p.xyz = moved.xyz; n = turned.xyz;)" + pass_all,
                                           phong);
    studio.check_same(Skinned<PassEyeSpace>{joint_palette(bones), {studio.matrices}},
                      BlinnPhongPerFragment{sun, glossy}, skinned.set("palette", bones));
}

TEST_ON_CPU_BACKENDS("glTF's material, with tone mapping and sRGB, gives the functor's bytes") {
    const Studio studio(device);
    using Vertex = Studio::Vertex;
    VertexLayout<MaterialVertex<float>> layout;
    layout.bind(&MaterialVertex<float>::position, studio.vertices, &Vertex::position)
        .bind(&MaterialVertex<float>::normal, studio.vertices, &Vertex::normal)
        .bind(&MaterialVertex<float>::uvs, studio.vertices, &Vertex::uv)
        .bind(&MaterialVertex<float>::color, studio.vertices, &Vertex::color)
        .constant(&MaterialVertex<float>::tangent, glm::vec4(0));
    const MetallicRoughness shader{.material = {.metallic = 0.6f,
                                                .roughness = 0.3f,
                                                .base_color_map = {studio.image},
                                                .normal_map = {studio.image}},
                                   .lights = {DistantLight{studio.light, studio.tint * 9.f}},
                                   .sky = {.sky = studio.tint},
                                   .alpha_cutoff = 0.1f};
    studio.check_same(
        PassMaterial{studio.matrices}, shader, layout,
        studio.program(pass_all + "v_normal = normal_to_world * n;", "metallic_roughness();"));
}

}  // namespace
}  // namespace rastrum::test
