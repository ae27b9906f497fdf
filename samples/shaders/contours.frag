#version 300 es
// GLSL ES 3.00 with an #include. Derivatives keep the contour lines one pixel wide.
//
//     ./run view samples/shaders/contours.frag

#include "include/noise.glsl"

uniform vec2 u_resolution;
uniform float u_time;

out vec4 color;

void main() {
    vec2 place = 3.0 * gl_FragCoord.xy / u_resolution.y + vec2(0.2 * u_time, 0.0);
    float height = 0.6 * noise(place) + 0.28 * noise(2.1 * place) + 0.12 * noise(4.3 * place);

    const float sea = 0.4;
    vec3 ground = height < sea ? mix(vec3(0.1, 0.25, 0.5), vec3(0.55, 0.8, 0.9), height / sea)
                               : mix(vec3(0.45, 0.7, 0.35), vec3(1.0, 0.8, 0.55), 2.0 * (height - sea));

    float level = 20.0 * height;
    float pixels_to_line = abs(level - round(level)) / max(fwidth(level), 1e-6);
    color = vec4(ground * mix(0.55, 1.0, min(pixels_to_line, 1.0)), 1.0);
}
