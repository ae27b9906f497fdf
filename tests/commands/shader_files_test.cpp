// A shader file as the TARGET of a command. The language itself is tested in tests/compiler.

#include <internal/file.hpp>
#include <nlohmann/json.hpp>
#include <rastrum/doctest.hpp>

#include "helpers/llvmpipe.hpp"
#include "helpers/program.hpp"
#include "kit/scene/player.hpp"
#include "program/shader_view/shader_target.hpp"

namespace rastrum::test {
namespace {

/// A folder with a fragment shader, a.frag.
class Sketch : public ScratchFolder {
public:
    explicit Sketch(std::string_view fragment) { write("a.frag", fragment); }

    void write(const std::string& name, std::string_view text) const {
        create_folder((*this / name).parent_path());
        write_file(*this / name, text);
    }
    [[nodiscard]] Outcome run(const std::string& arguments) const {
        return run_shell_in(*this, "rastrum " + arguments);
    }
    /// Checks that nothing is printed.
    [[nodiscard]] Image picture(const std::string& options = "") const {
        const Outcome outcome = run("render a.frag -o a.png --size 8x4 " + options);
        CHECK(outcome.err == "");
        REQUIRE(outcome.status == 0);
        return Image::load(*this / "a.png");
    }
    [[nodiscard]] app::ShaderTarget target() const {
        return app::ShaderTarget{{.fragment_file = (*this / "a.frag").string()}};
    }
};

/// A shader whose color is three numbers from 0 to 255.
std::string showing(const std::string& declarations, const std::string& numbers) {
    return declarations + "\nvoid main() { gl_FragColor = vec4(vec3(" + numbers + ") / 255., 1); }";
}

std::string rgb_at(const Image& picture, int column = 0, int row = 0) {
    const Rgba8 pixel = picture.at(column, row);
    return std::to_string(pixel.r) + ' ' + std::to_string(pixel.g) + ' ' + std::to_string(pixel.b);
}

std::string rgb_of(const std::string& fragment, const std::string& options = "") {
    return rgb_at(Sketch{fragment}.picture(options));
}

TEST_CASE("a build without the compiler names its packages" * doctest::skip(RASTRUM_HAS_COMPILER)) {
    check_refused(Sketch{""}.run("render a.frag -o a.png"), "glslang-dev");
}

TEST_SUITE("shader files" * doctest::skip(!RASTRUM_HAS_COMPILER)) {
    TEST_CASE("each sample equals its golden, on both CPU back ends") {
        const std::map<std::string, std::string> options{
            {"lens.frag", "--set u_tex0=../assets/textures/sky.png --set power=0.6"},
            {"toon.frag", "--vertex toon.vert --model sphere --background white"}};
        const ScratchFolder folder;
        int samples = 0;
        for (const std::filesystem::path& file :
             std::filesystem::directory_iterator{RASTRUM_SHADERS}) {
            if (file.extension() != ".frag" && file.extension() != ".glsl") continue;
            const std::string name = file.filename().string();
            for (const char* backend : {"tiled", "reference"}) {
                const Outcome outcome =
                    run_shell("cd " + shell_quoted(RASTRUM_SHADERS) + " && rastrum render " + name +
                              " --size 160x120 --time 1 -o " +
                              shell_quoted((folder / "a.png").string()) + " --backend " + backend +
                              ' ' + (options.contains(name) ? options.at(name) : ""));
                REQUIRE(outcome.err == "");
                CHECK_GOLDEN(Image::load(folder / "a.png"), file.stem().string());
            }
            ++samples;
        }
        CHECK(samples >= 6);
    }

    TEST_CASE("alone, a shader fills 512x512 pixels from the bottom left") {
        const Sketch sketch{showing("", "floor(gl_FragCoord.xy / 4.), 7")};
        REQUIRE(sketch.run("render a.frag -o a.png").status == 0);
        const Image picture = Image::load(sketch / "a.png");
        REQUIRE(glm::ivec2{picture.width(), picture.height()} == glm::ivec2{512, 512});
        CHECK(rgb_at(picture, 0, 511) == "0 0 7");
        CHECK(rgb_at(picture, 511, 0) == "127 127 7");
    }

    TEST_CASE("the inputs of glslViewer, GLSL Sandbox and Shadertoy are supplied") {
        CHECK(rgb_of(showing("uniform vec2 u_resolution, u_mouse; uniform float u_time;",
                             "u_resolution + u_mouse, u_time"),
                     "--time 9") == "8 4 9");
        CHECK(rgb_of(showing("uniform vec2 resolution, mouse; uniform float time;",
                             "resolution + mouse, time"),
                     "--time 9") == "8 4 9");
        CHECK(rgb_of("void mainImage(out vec4 c, vec2 p) { c = vec4(iResolution.xy + iMouse.zw,"
                     "float(iFrame % 100) + iTime + iResolution.z, 255) / 255.; }",
                     "--time 2") == "8 4 23");
        // The top left pixel's center is 1/16 of the way across and 7/8 of the way up.
        CHECK(rgb_of(showing("varying vec2 v_texcoord, surfacePosition;",
                             "v_texcoord * 16., surfacePosition.x * -8.")) == "1 14 7");
    }

    TEST_CASE("a port from Shadertoy may declare its inputs, have a main, or be in GLSL ES 1.00") {
        const std::string image =
            "void mainImage(out vec4 c, vec2 p) { c = vec4(iResolution.xy, iTime, 255) / 255.; }\n";
        CHECK(rgb_of("uniform vec2 iResolution; const float pi = 3., iTime = pi;\n" + image) ==
              "8 4 3");
        CHECK(rgb_of("#define iTime 5.\n" + image) == "8 4 5");
        CHECK(rgb_of(image + "void main() { mainImage(gl_FragColor, gl_FragCoord.xy); }") ==
              "8 4 0");
        CHECK(rgb_of("float smooth = 1.;\n" + image) == "8 4 0");
        CHECK(rgb_of("out vec4 c; void main() { c = vec4(3 << 1) / 255.; }") == "6 6 6");
    }

    TEST_CASE("the stock vertex shader writes varyings of any type, flat or not") {
        const Sketch sketch{
            "flat in vec4 v_color; in mat2 m; flat in int k[2]; out vec4 c;"
            "void main() { c = vec4(v_color.r, m[1][1], k[1], 1); }"};
        REQUIRE(sketch.run("render a.frag -o a.png --size 1x1").status == 0);
        CHECK(rgb_at(Image::load(sketch / "a.png")) == "255 0 0");
    }

    TEST_CASE("frames are counted at the sequence's rate") {
        const Sketch sketch{showing("uniform int u_frame;", "u_frame")};
        REQUIRE(sketch.run("render a.frag --size 1x1 --frames 29:29 --fps 25 -o %d.png").status ==
                0);
        CHECK(rgb_at(Image::load(sketch / "29.png")) == "29 29 29");
    }

    TEST_CASE("each tool's mouse follows a drag in its own way") {
        const auto after_drag = [](const std::string& fragment, double time) {
            kit::SceneInfo scene = Sketch{fragment}.target().load();
            scene.script.drag({64, 128}, {256, 384});
            Device device;
            return rgb_at(kit::Player{device, scene, {.size = glm::ivec2{80, 40}}}.picture(time));
        };
        CHECK(after_drag(showing("uniform vec2 u_mouse;", "u_mouse, 0"), 0) == "40 10 0");
        CHECK(after_drag(showing("uniform vec2 mouse;", "100. * mouse, 0"), 0) == "50 25 0");
        CHECK(after_drag(showing("", "iMouse.xy, -iMouse.z"), 0) == "40 10 10");
        CHECK(after_drag(showing("", "iMouse.w, -iMouse.w, 0"), 0) == "30 0 0");
        CHECK(after_drag(showing("", "iMouse.w, -iMouse.w, 0"), 1) == "0 30 0");
    }

    TEST_CASE("--set gives numbers to a uniform of any type, and overrides what is supplied") {
        CHECK(rgb_of(showing("uniform vec2 v; uniform float u_time;", "v, u_time"),
                     "--set v=9,9 --set 'v=1, 2e1' --set u_time=3") == "1 20 3");
        CHECK(rgb_of(showing("uniform mat2 m; uniform int i; uniform bool b;", "m[1][0], i, b"),
                     "--set m=1,2,3,4 --set i=5 --set b=true") == "3 5 1");
        CHECK(rgb_of(showing("uniform float w[2]; struct S { int n; }; uniform S s[2];",
                             "w[0], w[1], s[1].n + s[0].n"),
                     "--set w=1,2 --set 'w[1]=7' --set 's[0].n=1' --set 's[1].n=8'") == "1 7 9");
    }

    TEST_CASE("--set gives a sampler an upright picture, whose size is supplied") {
        const Sketch sketch{showing("uniform sampler2D u_tex0; uniform vec2 u_tex0Resolution;",
                                    "255. * texture2D(u_tex0, vec2(.5, .75)).r, u_tex0Resolution")};
        Image picture{1, 2, {10, 0, 0, 255}};
        picture.at(0, 0).r = 200;
        picture.save(sketch / "p,q.png");
        CHECK(rgb_at(sketch.picture("--set u_tex0=p,q.png")) == "200 1 2");

        Image{1, 1, {30, 0, 0, 255}}.save(sketch / "f.png");
        Image{1, 1, {60, 0, 0, 255}}.save(sketch / "g.png");
        sketch.write("a.frag",
                     "void mainImage(out vec4 c, vec2 p) { c = vec4("
                     "texelFetch(iChannel2, ivec2(0), 0).r, iChannelResolution[2].y / 255.,"
                     "texture(iChannel0, vec3(0, 1, 0)).r, 1); }");
        CHECK(rgb_at(sketch.picture("--set iChannel2=p,q.png "
                                    "--set iChannel0=f.png,f.png,g.png,f.png,f.png,f.png")) ==
              "10 2 60");
    }

    TEST_CASE("an input that nothing supplies gets a warning, and one that is not read does not") {
        const Sketch sketch{
            showing("uniform vec3 glow, idle, u_camera; uniform vec2 time; varying float fog;",
                    "glow * fog + u_camera + time.x + texture2D(iChannel1, vec2(0)).x")};
        const Outcome alone = sketch.run("render a.frag -o a.png --size 1x1");
        CHECK(alone.status == 0);
        for (const char* name :
             {"vec3 glow", "vec2 time", "varying float fog", "iChannel1", "u_camera"}) {
            CHECK_MESSAGE(contains(alone.err, name), alone.err);
        }
        CHECK_FALSE(contains(alone.err, "idle"));

        sketch.write("a.vert",
                     "attribute float a_Heat; varying float fog;"
                     "void main() { fog = a_Heat; gl_Position = vec4(0); }");
        CHECK(contains(sketch.run("render a.frag --vertex a.vert -o a.png").err,
                       "attribute float a_Heat"));
    }

    TEST_CASE("each book's names for attributes and matrices give the same mesh") {
        const Sketch sketch{"varying vec3 n; void main() { gl_FragColor = vec4(.5 + .5 * n, 1); }"};
        const auto drawn = [&](const std::string& declarations, const std::string& position,
                               const std::string& normal, const std::string& camera) {
            sketch.write("a.vert", declarations + "varying vec3 n; void main() { gl_Position = " +
                                       position + "; n = " + normal + "; }");
            return sketch.picture("--vertex a.vert --size 40x40 " + camera);
        };
        const auto check = [&](const std::string& declarations, const std::string& position,
                               const std::string& normal, const std::string& facing) {
            INFO(declarations);
            // From +x, the cube's face takes 2 / (6.36 * 2 * tan 15) of the picture: 23.5 pixels.
            const Image picture =
                drawn(declarations, position, normal, "--azimuth 90 --elevation 0");
            CHECK(picture.at(8, 8) == picture.at(31, 31));
            CHECK(rgb_at(picture, 8, 8) == facing);
            CHECK(rgb_at(picture, 7, 20) == "0 0 0");
            CHECK(rgb_at(picture, 20, 32) == "0 0 0");
        };
        const std::string in_world = "255 128 128";
        const std::string in_eye = "128 128 255";
        check("attribute vec4 a_Position, a_Normal; uniform mat4 u_MvpMatrix, u_NormalMatrix;",
              "u_MvpMatrix * a_Position", "vec3(u_NormalMatrix * a_Normal)", in_world);
        check(
            "attribute vec3 aVertexPosition, aVertexNormal; uniform mat4 uMVMatrix, uPMatrix;"
            "uniform mat3 uNMatrix;",
            "uPMatrix * uMVMatrix * vec4(aVertexPosition, 1)", "uNMatrix * aVertexNormal", in_eye);
        check(
            "attribute vec3 a_coords, a_normal; uniform mat4 modelview, projection;"
            "uniform mat3 normalMatrix;",
            "projection * modelview * vec4(a_coords, 1)", "normalMatrix * a_normal", in_eye);
        check("attribute vec4 position; attribute vec3 normal; uniform mat4 u_ViewMatrix;",
              "u_ViewMatrix * position", "normal", in_world);
    }

    TEST_CASE("a model keeps its own coordinates and colors, and the model matrix frames it") {
        const Sketch sketch{"varying vec4 v_Color; void main() { gl_FragColor = v_Color; }"};
        sketch.write("m.json", R"({"vertices": [0,0,0, 1,0,0, 1,1,0, 0,1,0], "faces": [1, 0,1,2,3],
                                   "materials": [{"colorDiffuse": [1, 0.2, 0]}]})");
        const Image framed = sketch.picture("--model m.json --size 20x20");
        CHECK(rgb_at(framed, 8, 12) == "255 51 0");
        CHECK(rgb_at(framed, 0, 0) == "0 0 0");

        sketch.write("a.vert",
                     "attribute vec4 a_Position, a_Color; varying vec4 v_Color;"
                     "void main() { gl_Position = a_Position; v_Color = a_Color; }");
        const Image raw = sketch.picture("--model m.json --vertex a.vert");
        CHECK(rgb_at(raw, 4, 1) == "255 51 0");
        CHECK(rgb_at(raw, 3, 1) == "0 0 0");
        CHECK(rgb_at(raw, 4, 2) == "0 0 0");
        // Without a camera or a model, the mesh is the plane, whose color is its position.
        CHECK(rgb_at(sketch.picture("--vertex a.vert"), 7, 3) == "239 32 128");
    }

    TEST_CASE("glslViewer's macros tell a shader whether there is a mesh") {
        const std::string fragment = showing(
            "#ifdef MODEL_VERTEX_NORMAL\nvarying vec3 v_normal;\n#else\nvec3 v_normal = "
            "vec3(1);\n#endif",
            "9. * v_normal");
        CHECK(rgb_of(fragment) == "9 9 9");
        CHECK(rgb_of(fragment, "--model plane --distance 0.5") == "0 0 9");
    }

    TEST_CASE("mistakes are refused with their cause") {
        const Sketch sketch{
            showing("uniform vec3 glow; uniform sampler2D t;", "glow + texture2D(t, vec2(0)).x")};
        const auto refused = [&](const std::string& arguments, std::string_view cause) {
            check_refused(sketch.run("render -o a.png " + arguments), cause);
        };
        refused("a.frag --set glo=1", "choose glow or t");
        refused("a.frag --set glow", "UNIFORM=VALUE");
        refused("a.frag --set glow=1,2", "vec3");
        refused("a.frag --set glow=1,x,2", "'x' is not a number");
        refused("a.frag --set t=absent.png", "absent.png");
        refused("a.frag --vertex absent.vert", "absent.vert");
        refused("a.frag --model cub", "cube, sphere or plane");
        refused("a.frag --azimuth 3", "--model");
        refused("absent.frag", "absent.frag");
        refused("a.vert", "--vertex");
        refused("guide/hello-cube --model cube", "is for shader files");

        sketch.write("a.frag", "// nothing\nfloat f() { return 1.; }");
        refused("a.frag", "mainImage");
        sketch.write("a.frag", "\nvoid mainImage(out vec4 c, vec2 p) {\n  c = vec4(iTme);\n}");
        refused("a.frag", "a.frag:3");
        CHECK_FALSE(std::filesystem::exists(sketch / "a.png"));
    }

    TEST_CASE("a file as any editor saves it gives the same picture") {
        using namespace std::string_literals;
        const std::string text =
            "#version 300 es\r\nout vec4 c; // caf\xE9\r\n#include \"lib/c.glsl\"\r\n"
            "void main() { c = gray; }";
        std::string wide = "\xFF\xFE";
        for (const char letter : text) wide += {letter, '\0'};
        for (const std::string& saved : {text, "\xEF\xBB\xBF\r\n\r\n" + text, wide}) {
            const Sketch sketch{saved};
            sketch.write("lib/c.glsl",
                         "\xEF\xBB\xBF"
                         "const vec4 gray = vec4(0.2);");
            CHECK(rgb_at(sketch.picture()) == "51 51 51");
        }
    }

    TEST_CASE("a save is noticed once it has settled, also of an included file after a fault") {
        const Sketch sketch{showing("#include \"b.glsl\"", "level")};
        app::ShaderTarget target = sketch.target();
        CHECK_ERROR((void)target.load(), "b.glsl");
        CHECK_FALSE(target.saved_again());
        CHECK_FALSE(target.saved_again());

        sketch.write("b.glsl", "const float level = 5.;");
        CHECK_FALSE(target.saved_again());
        CHECK(target.saved_again());
        Device device;
        CHECK(rgb_at(kit::render_still(device, target.load())) == "5 5 5");
        CHECK_FALSE(target.saved_again());
    }

    TEST_CASE("trace, draws, inspect and bench take a shader file") {
        const Sketch sketch{
            "varying vec3 v_normal; void main() { gl_FragColor = vec4(v_normal, 1); }"};
        const std::string target = " a.frag --model cube --size 16x16 ";
        const Outcome trace = sketch.run("trace" + target + "--pixel 7,8");
        CHECK(contains(trace.out, "./run debug a.frag --size 16x16 --model cube"));
        CHECK(contains(sketch.run("draws" + target).out, " 36         12 "));
        CHECK(sketch.run("inspect" + target + "-o a.html").status == 0);
        CHECK(contains(text_of(sketch / "a.html"), "a.frag"));

        const Outcome bench =
            sketch.run("bench" + target + "--against reference --seconds 0 --json");
        CHECK(bench.status == 0);
        CHECK(nlohmann::json::parse(bench.out)["ratios"][0]["id"] == "a.frag");
    }
}

TEST_CASE("compare takes a shader file" * NeedsLlvmpipe{RASTRUM_HAS_COMPILER != 0}) {
    const ScratchFolder folder;
    const Outcome outcome = run_shell_in(folder, "rastrum compare -o out --size 64x64 " +
                                                     shell_quoted(RASTRUM_SHADERS "/blobs.glsl"));
    CHECK(outcome.status == 0);
    CHECK(contains(outcome.out, "1 of 1 match"));
    CHECK(std::filesystem::exists(folder / "out/index.html"));
}

}  // namespace
}  // namespace rastrum::test
