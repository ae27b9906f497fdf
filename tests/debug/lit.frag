precision highp float;
uniform vec2 resolution;
struct Lamp { vec3 color; bool is_on; };

float halve(float value) {
    return value * 0.5;
}

void main() {
    vec2 uv = floor(gl_FragCoord.xy) / resolution;
    Lamp lamp = Lamp(vec3(0.25), true);
    float sum = 0.0;
    for (int i = 0; i < 100; ++i) {
        sum += 1.0;
    }
    float green = halve(uv.y);
    float root = sqrt(uv.x - 0.25);
    float slope = dFdx(uv.x); if (lamp.is_on && slope > 0.0) {
        gl_FragColor = vec4(uv.x, green, lamp.color.b, 1.0);
    }
}
