#include "kit/noise.hpp"
#include "kit/pictures.hpp"
#include "scenes/features/demo.hpp"

namespace rastrum::scenes::features {
namespace {

/// For a square in the plane z = 0, whose uv runs along x and y.
struct Relief {
    Sampler2D map;  ///< the color, and in alpha the height: 1 at the surface, 0 at the bottom
    glm::vec3 eye;  ///< this and the light are in the space of uv
    glm::vec3 to_light;
    float depth;  ///< of the bottom

    static constexpr int layers = 32;

    template <Number T> vec4<T> operator()(const UvVaryings<T>& in) const {
        // Fragments leave a loop at different times, so its lookups get the gradients from here.
        const vec2<T> along_x = dFdx(in.uv);
        const vec2<T> along_y = dFdy(in.uv);
        const auto texel = [&](const vec2<T>& uv) {
            return textureGrad(map, uv, along_x, along_y);
        };
        const auto clearance = [&](const vec3<T>& p) {
            return p.z - depth * (texel(swizzle<"xy">(p)).a - 1.f);
        };

        // Go down by layers until the ray is below the relief, then back to where it crossed.
        struct Ray {
            vec3<T> point;
            T now, before;  ///< clearances
        };
        const vec3<T> start(in.uv, 0.f);
        const vec3<T> step = (start - eye) * (depth / eye.z / layers);
        const Ray below =
            for_loop(0, layers, Ray{start, clearance(start), 0.f}, [&](Int<T>, Ray ray) {
                const Ray next{ray.point + step, clearance(ray.point + step), ray.now};
                return break_if(next.now <= 0.f, next);
            });
        const vec3<T> hit = below.point + step * below.now / max(below.before - below.now, 1e-6f);

        const T sunlit = for_loop(1, 9, T(1), [&](Int<T> i, T light) {
            const T gap = clearance(hit + to_light * (T(i) * depth / 6));
            return break_if(light == 0.f, clamp(1.f + 12.f * gap / depth, 0.f, light));
        });
        constexpr float reach = 1 / 256.f;
        const vec3<T> normal = normalize(vec3<T>(
            clearance(hit + glm::vec3{reach, 0, 0}) - clearance(hit - glm::vec3{reach, 0, 0}),
            clearance(hit + glm::vec3{0, reach, 0}) - clearance(hit - glm::vec3{0, reach, 0}),
            2 * reach));
        const vec3<T> world_normal(normal.x, normal.z, -normal.y);
        return {swizzle<"rgb">(texel(swizzle<"xy">(hit))) * daylight(world_normal, sunlit), 1.f};
    }
};

/// Rounded stones in staggered rows.
glm::vec4 paving(glm::vec2 uv) {
    constexpr int stones = 4;
    const float row = floor(uv.y * stones);
    const glm::vec2 place{uv.x * stones + row / 2, uv.y * stones};
    const glm::vec2 from_center = abs(fract(place) - 0.5f);
    const float height = 1 - smoothstep(0.02f, 0.27f, length(max(from_center - 0.22f, 0)));
    const float shade =
        kit::lattice_hash(static_cast<unsigned>(place.x) % stones, static_cast<unsigned>(row), 5);
    const glm::vec3 stone =
        mix(coral, amber, shade) * (0.8f + 0.3f * kit::fractal_noise(uv, 16, 1));
    return {mix(0.45f * chalk, stone, smoothstep(0.f, 0.2f, height)), height};
}

class ParallaxOcclusion : public Demo {
public:
    explicit ParallaxOcclusion(kit::Canvas& canvas) : Demo(canvas, {6.6f, 36, 20, {0, -0.3f, 0}}) {}

    void draw() override {
        const glm::mat4 model = rotation_x(-90) * scaling(2);
        const glm::mat4 to_uv = translation({0.5f, 0.5f, 0}) * scaling(0.5f) * inverse(model);
        const Relief relief{{map_, SamplerState::trilinear},
                            glm::vec3(to_uv * glm::vec4(eye(), 1)),
                            normalize(glm::mat3(to_uv) * to_sun),
                            0.045f + 0.02f * sin(time())};
        frame.clear({.color = night});
        frame.draw(PassUv{camera() * model}, relief, quad.vertices, quad.indices,
                   {.cull = Cull::back});
    }

private:
    Texture map_ = device.texture(kit::painted_picture({256, 256}, paving), {.mipmaps = true});
};

const kit::Registration parallax_occlusion{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/parallax-occlusion",
        .title = "Parallax occlusion mapping",
        .summary = "One flat square, whose fragments follow their rays down into a height map, so "
                   "that its stones hide and shade each other.",
        .chapter = 6,
        .order = 2,
        .controls = Demo::orbit_controls(),
        .create = kit::create<ParallaxOcclusion>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
