// Clouds from octaves of noise, whose random numbers are the far decimals of sines.
//
//     ./run view samples/shaders/clouds.glsl

const vec2 to_sun = vec2(0.8, 0.6);

float random_at(vec2 corner) { return fract(sin(dot(corner, vec2(1.7, 4.3))) * 37.0); }

float noise(vec2 point) {
    vec2 corner = floor(point);
    vec2 blend = 0.5 - 0.5 * cos(3.14159265 * (point - corner));
    return mix(mix(random_at(corner), random_at(corner + vec2(1, 0)), blend.x),
               mix(random_at(corner + vec2(0, 1)), random_at(corner + vec2(1, 1)), blend.x),
               blend.y);
}

float density(vec2 point) {
    float sum = 0.0;
    float weight = 0.5;
    for (int octave = 0; octave < 5; ++octave) {
        sum += weight * noise(point + 0.1 * iTime);
        point = mat2(1.6, 1.2, -1.2, 1.6) * point;
        weight *= 0.5;
    }
    return smoothstep(0.42, 0.8, sum);
}

void mainImage(out vec4 color, in vec2 pixel) {
    vec2 view = (pixel - vec2(0.5 * iResolution.x, 0.0)) / iResolution.y;
    vec2 point = 4.0 * vec2(view.x, 1.0) / (view.y + 0.4);  // on a ceiling, in perspective

    // The more cloud lies toward the sun, the darker this part is.
    float shade = 0.0;
    for (float along = 0.1; along < 0.35; along += 0.1) shade += density(point + along * to_sun);
    vec3 cloud = mix(vec3(0.3, 0.33, 0.45), vec3(1.0, 0.95, 0.85), exp(-0.7 * shade));

    vec3 sky = mix(vec3(0.55, 0.65, 0.8), vec3(0.08, 0.2, 0.6), view.y);
    float cover = (1.0 - exp(-4.0 * density(point))) * smoothstep(0.0, 0.25, view.y);
    color = vec4(pow(mix(sky, cloud, cover), vec3(1.0 / 2.2)), 1.0);
}
