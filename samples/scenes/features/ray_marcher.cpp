#include "scenes/features/demo.hpp"

// A Shadertoy shader, function for function.
namespace rastrum::scenes::features {
namespace {

constexpr int max_steps = 128;

glm::mat2 rot(float a) {
    const float c = cos(a), s = sin(a);
    return {c, -s, s, c};
}

template <Number T> T sd_box(const vec3<T>& p, const glm::vec3& b) {
    const vec3<T> q = abs(p) - b;
    return length(max(q, 0.f)) + min(max(q.x, max(q.y, q.z)), 0.f);
}

template <Number T> T sd_torus(const vec3<T>& p, const glm::vec2& t) {
    const vec2<T> q(length(swizzle<"xz">(p)) - t.x, p.y);
    return length(q) - t.y;
}

template <Number T> vec2<T> op_union(const vec2<T>& a, const vec2<T>& b) {
    return select(a.x < b.x, a, b);
}

template <class T> struct Hit {
    Bool<T> found = false;
    T t = 0.f;
    Int<T> id = 0;
};

struct Marcher {
    glm::vec2 resolution;
    float time;

    /// The distance to the nearest surface, and that surface's id.
    template <Number T> vec2<T> map(const vec3<T>& p) const {
        vec2<T> res(p.y + 1.f, 0.f);
        res = op_union(res, vec2<T>(length(p - glm::vec3(-1.5f, 0, 0)) - 0.8f, 1.f));
        vec3<T> q = p - glm::vec3(1.5f, 0, 0);
        swizzle<"xz">(q) *= rot(time);
        res = op_union(res, vec2<T>(sd_box(q, glm::vec3(0.5f)) - 0.1f, 2.f));
        return op_union(res, vec2<T>(sd_torus(swizzle<"xzy">(p), {0.5f, 0.15f}), 3.f));
    }

    template <Number T> vec3<T> calc_normal(const vec3<T>& p) const {
        const glm::vec2 e = glm::vec2(1, -1) * 0.0005f;
        return normalize(swizzle<"xyy">(e) * map(p + swizzle<"xyy">(e)).x +
                         swizzle<"yyx">(e) * map(p + swizzle<"yyx">(e)).x +
                         swizzle<"yxy">(e) * map(p + swizzle<"yxy">(e)).x +
                         swizzle<"xxx">(e) * map(p + swizzle<"xxx">(e)).x);
    }

    template <Number T> T shadow(const vec3<T>& ro, const glm::vec3& rd) const {
        struct Ray {
            T res, t;
        };
        const Ray last = for_loop(0, 48, Ray{1.f, 0.02f}, [&](Int<T>, Ray ray) {
            const T h = map(ro + rd * ray.t).x;
            return branch(h < 0.001f, break_with(Ray{0.f, ray.t}), [&] {
                const Ray next{min(ray.res, 8.f * h / ray.t), ray.t + h};
                return break_if(next.t > 10.f, next);
            });
        });
        return last.res;
    }

    template <Number T> Hit<T> march(const glm::vec3& ro, const vec3<T>& rd) const {
        return for_loop(0, max_steps, Hit<T>{}, [&](Int<T>, Hit<T> hit) {
            const vec2<T> h = map(ro + rd * hit.t);
            return branch(
                h.x < 0.001f * hit.t,
                [&] {
                    return break_with(Hit<T>{true, hit.t, Int<T>(h.y)});
                },
                [&] {
                    return break_if(hit.t + h.x > 30.f, Hit<T>{false, hit.t + h.x});
                });
        });
    }

    template <Number T> vec4<T> operator()(const UvVaryings<T>&, const Fragment<T>& at) const {
        const vec2<T> uv = (2.f * swizzle<"xy">(at.coord) - resolution) / resolution.y;
        const glm::vec3 ro(0, 0.6f, 4);
        const vec3<T> rd = normalize(vec3<T>(uv, -1.8f));
        const vec3<T> sky = glm::vec3(0.6f, 0.75f, 0.9f) - 0.4f * rd.y;
        const Hit<T> hit = march(ro, rd);
        const vec3<T> col = branch(!hit.found, sky, [&] {
            const vec3<T> p = ro + rd * hit.t, n = calc_normal(p);
            const glm::vec3 l = normalize(glm::vec3(0.6f, 0.7f, 0.4f));
            const UniformArray<glm::vec3, 4> pal{
                {{glm::vec3(0.5f), {0.8f, 0.2f, 0.1f}, {0.1f, 0.6f, 0.2f}, {0.9f, 0.7f, 0.1f}}}};
            const ivec2<T> c(floor(swizzle<"xz">(p)));
            const vec3<T> m =
                pal[hit.id] * select(hit.id == 0 && ((c.x ^ c.y) & 1) == 0, 0.5f, 1.f);
            const vec3<T> lit = m * (0.15f + clamp(dot(n, l), 0.f, 1.f) * shadow(p + n * 0.01f, l));
            return mix(lit, sky, 1.f - exp(-0.002f * hit.t * hit.t));
        });
        return {pow(col, 0.4545f), 1.f};
    }
};

class RayMarcher : public Demo {
public:
    using Demo::Demo;

    void draw() override { cover(frame, Marcher{size(), time()}); }
};

const kit::Registration ray_marcher{[](kit::Catalog& catalog) {
    catalog.add({
        .id = "features/ray-marcher",
        .title = "Ray marcher",
        .summary = "Each fragment steps along its ray through a distance field until it hits, and "
                   "then toward the light for a soft shadow.",
        .chapter = 6,
        .order = 1,
        .create = kit::create<RayMarcher>(),
    });
}};

}  // namespace
}  // namespace rastrum::scenes::features
