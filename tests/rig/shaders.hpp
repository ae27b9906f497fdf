#pragma once

#include <functional>
#include <rastrum/rastrum.hpp>
#include <variant>

// A few shaders that between them use every feature. Uniforms choose what each one does, since
// every further type would cost compile time.
namespace rastrum::test {

using namespace rastrum::glsl;

template <class T> struct Corner {
    vec4<T> position{};  ///< in clip space
    vec4<T> color{1.f};  ///< or texture coordinates
    T point_size = 1.f;
};

template <class T> struct Carried {
    vec4<T> color;
    Flat<vec4<T>> flat_color;
};

struct PassThrough {
    bool color_from_ids = false;  ///< (vertex, instance, 0, 1)
    Sampler2D palette{};          ///< if there is one, the color is looked up in it

    template <class T>
    VertexOut<Carried<T>> operator()(const Corner<T>& in, const VertexIds<T>& ids) const {
        vec4<T> color = color_from_ids ? vec4<T>(ids.vertex, ids.instance, 0.f, 1.f) : in.color;
        if (palette) color = texture2D(palette, vec2<T>(color));
        return {in.position, {color, {color}}, in.point_size};
    }
};

/// The simplest fragment shader, which may take the back ends' quickest paths.
struct Paint {
    template <class T> vec4<T> operator()(const Carried<T>& in) const { return in.color; }
};

/// Shows what a fragment is given.
struct Show {
    enum What { color, flat_color, coord, point_coord, facing, slopes };
    What what = color;

    template <class T> vec4<T> operator()(const Carried<T>& in, const Fragment<T>& fragment) const {
        if (what == color) return in.color;
        if (what == flat_color) return in.flat_color.value;
        if (what == coord) return fragment.coord;
        if (what == point_coord) return {fragment.point_coord, 0.f, 1.f};
        if (what == facing) return vec4<T>(select(fragment.front_facing, 1.f, 0.f));
        const T product = in.color.x * in.color.y;
        return {dFdx(product), dFdy(product), fwidth(product), dFdx(dFdy(product))};
    }
};

/// Discards where alpha is below one half.
struct Cutout {
    Show show{};

    template <class T>
    FragmentOut<T> operator()(const Carried<T>& in, const Fragment<T>& fragment) const {
        return {show(in, fragment), in.color.a < 0.5f};
    }
};

/// Writes blue as the depth, and discards where alpha is below one half.
struct DepthFromBlue {
    template <class T> FragmentDepthOut<T> operator()(const Carried<T>& in) const {
        return {in.color, in.color.b, in.color.a < 0.5f};
    }
};

/// The color, and for a second attachment its complement.
struct TwoColors {
    template <class T> std::array<vec4<T>, 2> operator()(const Carried<T>& in) const {
        return {in.color, 1.f - in.color};
    }
};

struct NoColor {
    template <class T> void operator()(const Carried<T>& /*in*/) const {}
};

/// Looks a texture up at the coordinates that come as the color.
struct Lookup {
    enum Form { automatic, biased, exact, projected3, projected4, dependent };

    Sampler2D texture{};
    Form form = automatic;
    float level = 0;  ///< or bias

    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        const vec2<T> uv(in.color);
        if (form == biased) return texture2D(texture, uv, level);
        if (form == exact) return texture2DLod(texture, uv, level);
        if (form == projected3) return texture2DProj(texture, vec3<T>(in.color));
        if (form == projected4) return texture2DProj(texture, in.color);
        const vec4<T> texel = texture2D(texture, uv);
        return form == dependent ? texture2D(texture, vec2<T>(texel)) : texel;
    }
};

struct CubeLookup {
    SamplerCube texture{};
    Lookup::Form form = Lookup::automatic;  ///< one of the first three
    float level = 0;

    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        const vec3<T> direction(in.color);
        if (form == Lookup::biased) return textureCube(texture, direction, level);
        if (form == Lookup::exact) return textureCubeLod(texture, direction, level);
        return textureCube(texture, direction);
    }
};

struct ShadowLookup {
    Sampler2DShadow texture{};

    template <class T> vec4<T> operator()(const Carried<T>& in) const {
        return vec4<T>(shadow2DProj(texture, in.color));
    }
};

/// Any function of a fragment, run as a plain functor.
using PlainShader =
    std::function<FragmentOut<float>(const Carried<float>&, const Fragment<float>&)>;

using Shading = std::variant<Paint, Show, Cutout, DepthFromBlue, TwoColors, NoColor, Lookup,
                             CubeLookup, ShadowLookup, PlainShader>;

/// `frame.draw` for these shaders; without indices if the index buffer is an empty handle.
void draw(const Framebuffer& frame, const PassThrough& vertex_shader, const Shading& shading,
          const VertexLayout<Corner<float>>& vertices, const IndexBuffer& indices,
          const DrawState& state);

[[nodiscard]] VertexLayout<Corner<float>> layout_of(const Buffer<Corner<float>>& corners);

}  // namespace rastrum::test
