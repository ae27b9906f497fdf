// A loop that each fragment leaves at its own time, with GLSL Sandbox's inputs.
//
//     ./run view samples/shaders/mandelbrot.frag

precision highp float;

uniform vec2 resolution;
uniform float time;

const int most_steps = 200;

void main() {
    float size = 2.8 * exp(-0.35 * mod(time, 24.0));
    vec2 c = vec2(-0.7436, 0.1318) + size * (gl_FragCoord.xy - 0.5 * resolution) / resolution.y;

    gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0);
    vec2 z = vec2(0.0);
    for (int steps = 0; steps < most_steps; ++steps) {
        z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
        if (dot(z, z) > 256.0) {
            // How far past the bound it went turns the count into a smooth number.
            float escape = float(steps) + 4.0 - log2(log2(dot(z, z)));
            gl_FragColor.rgb = 0.5 - 0.5 * cos(0.6 * sqrt(escape) * vec3(1.0, 1.4, 1.9));
            break;
        }
    }
}
