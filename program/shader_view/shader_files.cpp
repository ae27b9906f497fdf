#include "program/shader_view/shader_files.hpp"

#include <algorithm>
#include <set>

#include "program/shader_view/stock_vertex_shader.hpp"
#include "program/shader_view/uniform_settings.hpp"

namespace rastrum::app {
namespace {

using Stage = std::shared_ptr<const compiler::CompiledStage>;

struct ShadertoyInput {
    std::string type;
    std::string name;
    std::string size{};
};

const ShadertoyInput shadertoy_inputs[]{
    {"vec3", "iResolution"},
    {"float", "iTime"},
    {"float", "iGlobalTime"},
    {"float", "iTimeDelta"},
    {"int", "iFrame"},
    {"float", "iFrameRate"},
    {"vec4", "iMouse"},
    {"vec4", "iDate"},
    {"float", "iSampleRate"},
    {"float", "iChannelTime", "[4]"},
    {"vec3", "iChannelResolution", "[4]"},
    {"sampler2D", "iChannel0"},
    {"sampler2D", "iChannel1"},
    {"sampler2D", "iChannel2"},
    {"sampler2D", "iChannel3"},
};

/// Shadertoy's shaders ask this in #if, where a name that is not defined is a fault.
constexpr const char* shadertoy_macros = "#define HW_PERFORMANCE 1\n";

/// glslViewer's shaders declare the parts of a vertex only if these are defined.
constexpr const char* mesh_macros = R"(
#define MODEL_VERTEX_COLOR v_color
#define MODEL_VERTEX_NORMAL v_normal
#define MODEL_VERTEX_TANGENT v_tangent
#define MODEL_VERTEX_TEXCOORD v_texcoord
)";

constexpr const char* shadertoy_main = R"(
#if __VERSION__ >= 300
out vec4 rastrum_color;
void main() { mainImage(rastrum_color, gl_FragCoord.xy); }
#else
void main() { mainImage(gl_FragColor, gl_FragCoord.xy); }
#endif
)";

/// The words of a shader, and which of them it declares outside all brackets.
struct Names {
    explicit Names(const std::vector<std::string>& words) : used(words.begin(), words.end()) {
        int depth = 0;
        bool name_follows = false;
        bool is_flat = false;
        for (const std::string& word : words) {
            if (word == "(" || word == "{" || word == "[") ++depth;
            if (word == ")" || word == "}" || word == "]") --depth;
            if (name_follows) declared.insert(word);
            is_flat = word == "flat" || (is_flat && word != ";");
            if (is_flat) flat.insert(word);
            if (depth == 0 && (word == "in" || word == "out")) has_in_or_out = true;
            name_follows =
                depth == 0 && (word == "," || std::isalpha(static_cast<unsigned char>(word[0])));
        }
    }

    std::set<std::string> used;
    std::set<std::string> declared;
    std::set<std::string> flat;
    bool has_in_or_out = false;
};

/// Files from Shadertoy declare none of its inputs, and ports of them some or all.
std::string missing_declarations(const Names& names, const ShaderRequest& request) {
    std::string text;
    for (const auto& [type, name, size] : shadertoy_inputs) {
        const bool wanted = names.used.contains(name) || names.declared.contains("mainImage");
        if (!wanted || names.declared.contains(name)) continue;
        const bool is_cube = type == "sampler2D" && is_set_to_cube(name, request.set);
        text.append("uniform ").append(is_cube ? "samplerCube" : type).append(" ");
        text.append(name).append(size).append(";\n");
    }
    return text;
}

/// The log's first fault: the others tend to follow from it.
[[noreturn]] void refuse_text(const std::string& log) {
    throw ShaderFault(log.substr(0, log.find('\n')));
}

Stage compile_fragment(const compiler::Source& source, const Names& names,
                       const ShaderRequest& request, compiler::Options options) {
    const bool is_shadertoy =
        names.declared.contains("mainImage") && !names.declared.contains("main");
    // There are no words if the preprocessor has met a fault, which compiling will name.
    if (!names.used.empty() && !names.used.contains("main") && !names.used.contains("mainImage")) {
        throw ShaderFault(source.name + ": there is neither a main nor a mainImage function");
    }
    options.preamble += missing_declarations(names, request);
    if (is_shadertoy) options.epilogue = shadertoy_main;

    // Without a #version it may be in either language: Shadertoy itself began with 1.00.
    const bool looks_new = is_shadertoy || names.has_in_or_out;
    options.default_version = looks_new ? 300 : 100;
    const compiler::Compilation likely = compile(compiler::Stage::fragment, source, options);
    if (likely.stage) return likely.stage;
    options.default_version = looks_new ? 100 : 300;
    const compiler::Compilation other = compile(compiler::Stage::fragment, source, options);
    if (!other.stage) refuse_text(likely.log);
    return other.stage;
}

}  // namespace

LinkedFiles link_files(const ShaderRequest& request, FileWatch& watch) {
    compiler::Options options;
    options.on_include = [&](const std::filesystem::path& file) { watch.add(file); };
    if (request.has_mesh()) options.preamble = mesh_macros;
    watch.add(request.fragment_file);
    const compiler::Source text = compiler::read_source(request.fragment_file);
    compiler::Options for_fragment = options;
    for_fragment.preamble += shadertoy_macros;
    const Names names{compiler::words_of(text, for_fragment)};
    const Stage fragment = compile_fragment(text, names, request, for_fragment);

    LinkedFiles files;
    compiler::Source source;
    options.default_version = version_of(*fragment);
    if (request.vertex_file.empty()) {
        source = {"the stock vertex shader",
                  stock_vertex_shader(options.default_version, inputs_of(*fragment), names.flat,
                                      request.has_mesh(), files.unknown_varyings)};
    } else {
        watch.add(request.vertex_file);
        source = compiler::read_source(request.vertex_file);
    }
    const compiler::Compilation vertex = compile(compiler::Stage::vertex, source, options);
    if (!vertex.stage) refuse_text(vertex.log);

    const compiler::Linking linking = compiler::link(vertex.stage, fragment);
    if (!linking.executable) refuse_text(linking.log);
    files.executable = linking.executable;
    return files;
}

}  // namespace rastrum::app
