// A ray marcher as Shadertoy takes it: mainImage, and no declarations. Drag to turn it.
//
//     ./run view samples/shaders/blobs.glsl

const vec3 to_sun = normalize(vec3(0.6, 0.7, 0.4));
const vec3 sky = vec3(0.55, 0.7, 0.9);
const float horizon = 30.0;

float smooth_min(float a, float b, float reach) {
    float overlap = max(reach - abs(a - b), 0.0);
    return min(a, b) - overlap * overlap / (4.0 * reach);
}

float to_blobs(vec3 point) {
    float nearest = horizon;
    for (int blob = 0; blob < 4; ++blob) {
        float phase = iTime + 1.7 * float(blob);
        vec3 center = vec3(0.9 * cos(phase), 1.0 + 0.35 * sin(2.0 * phase), 0.9 * sin(phase));
        nearest = smooth_min(nearest, distance(point, center) - 0.5, 0.6);
    }
    return nearest;
}

float to_scene(vec3 point) { return min(point.y, to_blobs(point)); }

// Steps along a ray, each time as far as the nearest surface allows.
float march(vec3 origin, vec3 direction) {
    float along = 0.0;
    for (int steps = 0; steps < 120 && along < horizon; ++steps) {
        float gap = to_scene(origin + along * direction);
        if (gap < 0.001) break;
        along += gap;
    }
    return min(along, horizon);
}

vec3 normal_at(vec3 point) {
    const vec2 nudge = vec2(0.01, 0.0);
    return normalize(vec3(to_scene(point + nudge.xyy) - to_scene(point - nudge.xyy),
                          to_scene(point + nudge.yxy) - to_scene(point - nudge.yxy),
                          to_scene(point + nudge.yyx) - to_scene(point - nudge.yyx)));
}

// A ray that only just misses a blob is in its half shadow.
float sunlight_at(vec3 point) {
    float light = 1.0;
    for (float along = 0.05; along < 4.0 && light > 0.0;) {
        float gap = to_blobs(point + along * to_sun);
        light = min(light, 10.0 * gap / along);
        along += clamp(gap, 0.03, 0.2);
    }
    return max(light, 0.0);
}

void mainImage(out vec4 color, in vec2 pixel) {
    float turn = 6.283 * iMouse.x / iResolution.x;
    vec3 eye = vec3(4.5 * sin(turn), 2.6, 4.5 * cos(turn));
    vec3 ahead = normalize(vec3(0.0, 0.7, 0.0) - eye);
    vec3 right = normalize(cross(ahead, vec3(0.0, 1.0, 0.0)));
    vec2 offset = (pixel - 0.5 * iResolution.xy) / iResolution.y;
    vec3 direction = normalize(mat3(right, cross(right, ahead), ahead) * vec3(offset, 1.2));

    float along = march(eye, direction);
    vec3 point = eye + along * direction;
    vec3 normal = normal_at(point);
    vec3 paint = point.y < 0.01 ? vec3(0.5) : vec3(0.8, 0.2, 0.1);
    float sun = max(dot(normal, to_sun), 0.0) * sunlight_at(point);
    float gloss = pow(max(dot(normal, normalize(to_sun - direction)), 0.0), 60.0);
    vec3 lit = paint * (sun + 0.2 * sky * (1.0 + normal.y)) + 0.5 * sun * gloss;

    color = vec4(sqrt(mix(lit, sky, smoothstep(5.0, horizon, along))), 1.0);
}
