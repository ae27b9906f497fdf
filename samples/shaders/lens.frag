// A picture under a magnifying glass that the mouse moves.
//
//     ./run view samples/shaders/lens.frag --set u_tex0=samples/assets/textures/sky.png --set power=0.6

uniform sampler2D u_tex0;
uniform vec2 u_resolution;
uniform vec2 u_mouse;
uniform float power;

void main() {
    vec2 center = u_mouse == vec2(0.0) ? 0.5 * u_resolution : u_mouse;
    vec2 offset = gl_FragCoord.xy - center;
    float out_to_rim = length(offset) / (0.3 * u_resolution.y);

    if (out_to_rim < 1.0) offset *= 1.0 - power * sqrt(1.0 - out_to_rim * out_to_rim);
    float rim = smoothstep(0.0, 0.04, abs(out_to_rim - 1.0));
    gl_FragColor = vec4(rim * texture2D(u_tex0, (center + offset) / u_resolution).rgb, 1.0);
}
