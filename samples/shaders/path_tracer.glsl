// Balls of clay, metal and glass. Each pixel follows a few rays from bounce to bounce, and no two
// neighbors take the same branches.
//
//     ./run view samples/shaders/path_tracer.glsl

const int rays = 4;
const int clay = 0, metal = 1, glass = 2;

struct Ball {
    vec3 center;
    float radius;
    vec3 tint;
    int material;
};
const Ball balls[5] = Ball[](Ball(vec3(0.0, -50.0, 0.0), 50.0, vec3(0.5), clay),
                             Ball(vec3(-1.3, 0.6, 0.0), 0.6, vec3(0.8, 0.2, 0.1), clay),
                             Ball(vec3(0.0, 0.7, -0.6), 0.7, vec3(0.9, 0.8, 0.5), metal),
                             Ball(vec3(1.2, 0.5, 0.4), 0.5, vec3(0.95), glass),
                             Ball(vec3(-0.2, 0.25, 1.0), 0.25, vec3(0.1, 0.3, 0.8), clay));

uint seed;
float random() {
    seed = seed * 1664525u + 1013904223u;
    return float(((seed ^ seed >> 15) * 2654435769u) >> 8) / 16777216.0;
}

vec3 random_direction() {
    float height = 2.0 * random() - 1.0;
    float turn = 6.2831853 * random();
    return vec3(sqrt(1.0 - height * height) * vec2(cos(turn), sin(turn)), height);
}

// The nearest ball along a ray, or -1.
int hit(vec3 origin, vec3 direction, out float nearest) {
    int found = -1;
    nearest = 1000.0;
    for (int k = 0; k < balls.length(); ++k) {
        vec3 offset = balls[k].center - origin;
        float middle = dot(offset, direction);
        float square = balls[k].radius * balls[k].radius - dot(offset, offset) + middle * middle;
        if (square < 0.0) continue;
        float along = middle - sqrt(square);
        if (along < 0.01) along = middle + sqrt(square);
        if (along >= 0.01 && along < nearest) {
            nearest = along;
            found = k;
        }
    }
    return found;
}

vec3 bounce(vec3 direction, vec3 normal, int material) {
    if (material == clay) return normalize(normal + 0.99 * random_direction());
    if (material == metal) return reflect(direction, normal);

    float cosine = dot(direction, normal);
    vec3 bent = cosine < 0.0 ? refract(direction, normal, 1.0 / 1.5) : refract(direction, -normal, 1.5);
    bool mirrors = bent == vec3(0.0) || random() < 0.04 + 0.96 * pow(1.0 - abs(cosine), 5.0);
    return mirrors ? reflect(direction, normal) : bent;
}

vec3 light_from(vec3 origin, vec3 direction) {
    vec3 carried = vec3(1.0);
    for (int bounces = 0; bounces < 6; ++bounces) {
        float along;
        int found = hit(origin, direction, along);
        if (found < 0) return carried * mix(vec3(1.0), vec3(0.4, 0.6, 1.0), abs(direction.y));
        Ball ball = balls[found];
        origin += along * direction;
        direction = bounce(direction, normalize(origin - ball.center), ball.material);
        carried *= ball.tint;
    }
    return vec3(0.0);
}

void mainImage(out vec4 color, in vec2 pixel) {
    seed = uint(pixel.x) * 7919u ^ uint(pixel.y) * 104729u;
    vec3 eye = vec3(0.5 * sin(0.5 * iTime), 1.2, 4.5);
    vec3 sum = vec3(0.0);
    for (int ray = 0; ray < rays; ++ray) {
        vec2 within = floor(pixel) + vec2(ray % 2, ray / 2 % 2) * 0.5 + 0.25;
        vec2 offset = (within - 0.5 * iResolution.xy) / iResolution.y;
        sum += light_from(eye, normalize(vec3(offset - vec2(0.1 * eye.x, 0.15), -1.1)));
    }
    color = vec4(sqrt(sum / float(rays)), 1.0);
}
