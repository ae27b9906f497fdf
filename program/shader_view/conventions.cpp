#include "program/shader_view/conventions.hpp"

#include <algorithm>
#include <cctype>
#include <internal/encodings.hpp>
#include <span>

namespace rastrum::app {
namespace {

template <class Meaning> struct Convention {
    Meaning meaning;
    std::string_view types;
    /// In lower case, and without underscores, a prefix, a leading "vertex" or a final "matrix":
    /// u_MvpMatrix is "mvp", and aVertexPosition is "position".
    std::string_view names;
};

constexpr std::string_view vectors = "vec2 vec3 vec4";

// clang-format off
constexpr Convention<Quantity> uniform_conventions[]{
    {Quantity::resolution, "vec2 vec3 ivec2", "resolution"},
    {Quantity::surface_size, "vec2", "surfacesize"},
    {Quantity::pixel_density, "float", "pixeldensity"},
    {Quantity::time, "float", "time globaltime"},
    {Quantity::time_step, "float", "delta timedelta deltatime"},
    {Quantity::frame, "int float", "frame"},
    {Quantity::frame_rate, "float", "framerate"},
    {Quantity::date, "vec4", "date"},
    {Quantity::sample_rate, "float", "samplerate"},
    {Quantity::channel_times, "float[]", "channeltime"},
    {Quantity::mouse, vectors, "umouse"},
    {Quantity::mouse_clicks, vectors, "imouse"},
    {Quantity::mouse_share, vectors, "mouse"},
    {Quantity::eye, "vec3 vec4", "eye eyeposition camera cameraposition viewworldposition"},
    {Quantity::model, "mat4 mat3", "model m world xform"},
    {Quantity::view, "mat4 mat3", "view v"},
    {Quantity::projection, "mat4", "projection proj p perspective"},
    {Quantity::model_view, "mat4 mat3", "modelview mv worldview"},
    {Quantity::view_projection, "mat4", "viewprojection viewproj vp projectionview projview"},
    {Quantity::model_view_projection, "mat4",
     "modelviewprojection modelviewproj mvp worldviewprojection matrix"},
    {Quantity::normals_to_world, "mat3 mat4", "worldinversetranspose"},
    {Quantity::normals_to_eye, "mat3 mat4", "n"},
    {Quantity::normals, "mat3 mat4", "normal"},
    {Quantity::model_picture, "sampler2D", "sampler sampler0 texture map diffusemap"},
};

constexpr Convention<VertexPart> vertex_conventions[]{
    {VertexPart::position, vectors, "position pos coords vertex"},
    {VertexPart::normal, "vec3 vec4", "normal"},
    {VertexPart::tangent, "vec3 vec4", "tangent"},
    {VertexPart::uv, vectors, "uv st texcoord texcoord0 texcoords texturecoord texturecoords"},
    {VertexPart::color, "vec3 vec4", "color colour"},
    {VertexPart::surface_position, "vec2", "surfaceposition"},
};
// clang-format on

bool is_listed(const std::string& word, std::string_view list) {
    return (' ' + std::string{list} + ' ').find(' ' + word + ' ') != std::string::npos;
}

/// Drops the "u" of u_time and of uTime, but not that of uv.
std::string_view without_prefix(std::string_view name) {
    for (const std::string_view prefix : {"u", "a", "v", "i", "in", "rastrum"}) {
        if (!name.starts_with(prefix) || name == prefix) continue;
        const auto next = static_cast<unsigned char>(name[prefix.size()]);
        if (next == '_' || std::isupper(next) != 0) return name.substr(prefix.size());
    }
    return name;
}

std::string stem_of(std::string_view name) {
    constexpr std::string_view vertex = "vertex";
    constexpr std::string_view matrix = "matrix";
    std::string stem = lower_case(name);
    std::erase(stem, '_');
    if (stem != vertex && stem.starts_with(vertex)) stem.erase(0, vertex.size());
    if (stem != matrix && stem.ends_with(matrix)) stem.resize(stem.size() - matrix.size());
    return stem;
}

template <class Meaning>
std::optional<Meaning> meaning_of(const GlslVariable& variable,
                                  std::span<const Convention<Meaning>> conventions) {
    const std::string type = variable.type.name() + (variable.array_size > 0 ? "[]" : "");
    // The prefix may be what tells two meanings apart, as it does for the mouse.
    for (const std::string& stem :
         {stem_of(variable.name), stem_of(without_prefix(variable.name))}) {
        for (const Convention<Meaning>& convention : conventions) {
            if (is_listed(stem, convention.names) && is_listed(type, convention.types)) {
                return convention.meaning;
            }
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Quantity> quantity_named(const GlslVariable& uniform) {
    return meaning_of<Quantity>(uniform, uniform_conventions);
}

std::optional<VertexPart> vertex_part_named(const GlslVariable& input) {
    return meaning_of<VertexPart>(input, vertex_conventions);
}

}  // namespace rastrum::app
