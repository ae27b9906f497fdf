#pragma once

#include <string_view>

// The stock shaders in GLSL ES 1.00, for the settings of stock_test.cpp.
namespace rastrum::test {

inline constexpr std::string_view stock_attributes = R"(
attribute vec3 position, normal;
attribute vec2 uv;
attribute vec4 color, joints, weights;
uniform mat4 to_clip, to_world, palette[100];
uniform mat3 normal_to_world;
)";

inline constexpr std::string_view stock_functions = R"(
uniform vec3 light, tint;
uniform sampler2D image;
varying vec3 v_position, v_normal;
varying vec2 v_uv;
varying vec4 v_color, v_extra;

vec4 diffuse() {
    float lambert = max(dot(normalize(v_normal), normalize(light - v_position)), 0.0);
    return vec4(v_color.rgb * (tint * lambert + 0.1), v_color.a);
}

vec4 blinn_phong(vec3 normal) {
    vec3 toward = normalize(light), halfway = normalize(toward - normalize(v_position));
    float lambert = max(dot(normal, toward), 0.0);
    vec3 reflected = vec3(lambert);
    if (lambert > 0.0) reflected += tint * pow(max(dot(normal, halfway), 0.0), 9.0);
    return vec4((0.1 + reflected) * texture2D(image, v_uv).rgb, 1);
}
)";

inline constexpr std::string_view stock_material = R"(
const float metallic = 0.6, roughness = 0.3;
struct Point { vec3 normal, to_eye, diffuse, reflectance; float facing; };

vec3 unit(vec3 v) { return v * inversesqrt(max(dot(v, v), 1e-36)); }
float saturate(float x) { return clamp(x, 0.0, 1.0); }
float grazing_share(float cosine) {
    float away = 1.0 - cosine, square = away * away;
    return square * square * away;
}

vec3 bent_normal() {
    vec3 normal = unit(v_normal), right = dFdx(v_position), up = dFdy(v_position);
    vec2 uv_right = dFdx(v_uv), uv_up = dFdy(v_uv);
    float turn = sign(uv_right.x * uv_up.y - uv_up.x * uv_right.y);
    vec3 along_u = turn * (right * uv_up.y - up * uv_right.y);
    vec3 along_v = turn * (up * uv_right.x - right * uv_up.x);
    vec3 tangent = unit(along_u - normal * dot(normal, along_u)), across = cross(normal, tangent);
    vec3 bitangent = across * sign(dot(across, along_v));
    vec3 bend = texture2D(image, v_uv).xyz * 2.0 - 1.0;
    return unit(tangent * bend.x + bitangent * bend.y + normal * bend.z);
}

vec3 sky_along(vec3 direction, float blur) {
    return mix(vec3(0), tint, saturate(0.5 + 0.5 * (direction.y / mix(0.1, 1.0, blur))));
}
vec3 from_sky(Point p) {
    vec3 fresnel = mix(p.reflectance, max(p.reflectance, 1.0 - roughness), grazing_share(p.facing));
    return p.diffuse * (1.0 - fresnel) * sky_along(p.normal, 1.0) +
           fresnel * sky_along(reflect(-p.to_eye, p.normal), roughness);
}
vec3 from_light(Point p) {
    vec3 halfway = normalize(p.to_eye + light);
    float lit = saturate(dot(p.normal, light)), aligned = saturate(dot(p.normal, halfway));
    float slope = roughness * roughness, spread = aligned * aligned * (slope * slope - 1.0) + 1.0;
    float distribution = slope * slope / (spread * spread);
    float visibility = 0.5 / mix(2.0 * lit * p.facing, lit + p.facing, slope);
    vec3 fresnel = mix(p.reflectance, vec3(1), grazing_share(saturate(dot(p.to_eye, halfway))));
    return (p.diffuse * (1.0 - fresnel) + fresnel * (distribution * visibility)) * (tint * 9.0) * lit;
}

vec3 tone_map(vec3 color) {
    const float knee = 0.75, room = 1.0 - knee;
    float peak = max(max(color.r, color.g), max(color.b, knee));
    float fitted = 1.0 - room * room / (peak - knee + room);
    return mix(color * (fitted / peak), vec3(fitted), 1.0 - 1.0 / (1.0 + 0.2 * (peak - fitted)));
}
float to_srgb(float x) { return x <= 0.0031308 ? x * 12.92 : 1.055 * pow(x, 1.0 / 2.4) - 0.055; }

void metallic_roughness() {
    vec4 base = v_color * texture2D(image, v_uv);
    if (base.a < 0.1) discard;
    vec3 normal = bent_normal() * (gl_FrontFacing ? 1.0 : -1.0), to_eye = normalize(-v_position);
    Point p = Point(normal, to_eye, base.rgb * (1.0 - metallic), mix(vec3(0.04), base.rgb, metallic),
                    clamp(dot(normal, to_eye), 0.001, 1.0));
    vec3 color = tone_map(from_sky(p) + from_light(p));
    gl_FragColor = vec4(to_srgb(color.r), to_srgb(color.g), to_srgb(color.b), 1);
}
)";

}  // namespace rastrum::test
