// The smallest kind of shader file: it fills the picture, with glslViewer's inputs.
//
//     ./run view samples/shaders/plasma.frag

uniform vec2 u_resolution;
uniform vec2 u_mouse;
uniform float u_time;

void main() {
    vec2 place = gl_FragCoord.xy / u_resolution.y;
    float from_mouse = distance(place, u_mouse / u_resolution.y);

    float waves = sin(7.0 * place.x + u_time) + sin(9.0 * place.y - 0.7 * u_time) +
                  sin(14.0 * from_mouse - 2.0 * u_time);
    gl_FragColor = vec4(0.5 + 0.5 * cos(1.3 * waves + vec3(0.0, 1.1, 2.4)), 1.0);
}
