#include "program/shader_view/stock_vertex_shader.hpp"

#include "program/shader_view/conventions.hpp"

namespace rastrum::app {
namespace {

// These get their values by their names, like anyone's.
constexpr const char* stock_inputs = R"(
#if __VERSION__ >= 300
#define attribute in
#define varying out
#endif
attribute vec4 rastrum_position, rastrum_normal, rastrum_tangent, rastrum_uv, rastrum_color;
uniform mat4 rastrum_mvp, rastrum_model;
uniform mat3 rastrum_world_inverse_transpose;
uniform vec2 rastrum_surface_size;
)";

/// As a vec4.
std::string expression_for(VertexPart part) {
    switch (part) {
        case VertexPart::position: return "rastrum_model * rastrum_position";
        case VertexPart::normal:
            return "vec4(normalize(rastrum_world_inverse_transpose * rastrum_normal.xyz), 0.0)";
        case VertexPart::tangent:
            return "vec4(rastrum_world_inverse_transpose * rastrum_tangent.xyz, rastrum_tangent.w)";
        case VertexPart::uv: return "rastrum_uv";
        case VertexPart::color: return "rastrum_color";
        case VertexPart::surface_position: break;
    }
    return "vec4((rastrum_uv.xy - 0.5) * rastrum_surface_size, 0.0, 1.0)";
}

std::string subscript(int index) { return std::string{'['}.append(std::to_string(index)) + ']'; }

}  // namespace

std::string stock_vertex_shader(int version, const std::vector<GlslVariable>& varyings,
                                const std::set<std::string>& flat_names, bool with_camera,
                                std::vector<GlslVariable>& unknown) {
    std::string declarations;
    std::string body = with_camera ? "    gl_Position = rastrum_mvp * rastrum_position;\n"
                                     "    gl_PointSize = 2.0;\n"
                                   : "    gl_Position = rastrum_position;\n";
    for (const GlslVariable& varying : varyings) {
        const std::string type = varying.type.name();
        const bool is_array = varying.array_size > 0;
        if (flat_names.contains(varying.name)) declarations += "flat ";
        declarations.append("varying ").append(type).append(" ").append(varying.name);
        declarations.append(is_array ? subscript(varying.array_size) : "").append(";\n");

        const std::optional<VertexPart> part = vertex_part_named(varying);
        if (!part) unknown.push_back(varying);
        for (int element = 0; element < varying.elements(); ++element) {
            body.append("    ").append(varying.name).append(is_array ? subscript(element) : "");
            body.append(" = ").append(type).append("(");
            body.append(part ? expression_for(*part) : "0").append(");\n");
        }
    }
    return (version == 100 ? "#version 100" : "#version 300 es") + std::string{stock_inputs} +
           declarations + "void main() {\n" + body + "}\n";
}

}  // namespace rastrum::app
