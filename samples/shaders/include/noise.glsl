// Value noise from an integer hash, which gives the same numbers on any hardware.

float hash(ivec2 corner) {
    uint bits = uint(corner.x) * 0x9E3779B1u ^ uint(corner.y) * 0x85EBCA77u;
    bits = (bits ^ (bits >> 15)) * 0x2C1B3C6Du;
    return float((bits ^ (bits >> 13)) >> 8) / 16777216.0;
}

float noise(vec2 place) {
    ivec2 cell = ivec2(floor(place));
    vec2 blend = smoothstep(0.0, 1.0, fract(place));
    return mix(mix(hash(cell), hash(cell + ivec2(1, 0)), blend.x),
               mix(hash(cell + ivec2(0, 1)), hash(cell + ivec2(1, 1)), blend.x), blend.y);
}
