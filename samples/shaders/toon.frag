// Light in a few steps, and a dark edge, on a mesh.
//
//     ./run view samples/shaders/toon.frag --vertex samples/shaders/toon.vert --model sphere --background white

precision mediump float;

uniform vec3 u_Eye;

varying vec3 v_Position;
varying vec3 v_Normal;
varying vec3 v_Color;

void main() {
    vec3 normal = normalize(v_Normal);
    float light = 0.5 + 0.5 * dot(normal, normalize(vec3(-0.3, 0.8, 0.6)));
    float facing = abs(dot(normal, normalize(u_Eye - v_Position)));
    gl_FragColor = vec4(v_Color * ceil(4.0 * light) / 4.0 * step(0.25, facing), 1.0);
}
