// The Game of Life on small boards, in integers and arrays alone. Each pixel plays its board from
// the start, a row of sixteen cells at a time, and then looks at its own cell.
//
//     ./run view samples/shaders/automaton.glsl

const int side = 16;
const int whole_row = (1 << side) - 1;
const vec3 colors_by_age[6] = vec3[](vec3(0.06, 0.07, 0.12), vec3(1.0, 0.9, 0.4), vec3(1.0, 0.6, 0.2),
                                     vec3(0.9, 0.3, 0.3), vec3(0.6, 0.25, 0.6), vec3(0.3, 0.4, 0.9));

int scrambled(int number) {
    number = (number ^ number >> 7) * 40503 & 0xFFFFFF;
    return (number ^ number >> 11) % 65521;
}

// The board wraps around.
int rotated(int row, int places) { return (row << places | row >> (side - places)) & whole_row; }

int next_row(int below, int row, int above) {
    int neighbors[8] = int[](rotated(below, 1), below, rotated(below, side - 1), rotated(row, 1),
                             rotated(row, side - 1), rotated(above, 1), above,
                             rotated(above, side - 1));
    // Three words count the neighbors of all sixteen cells.
    int ones = 0, twos = 0, more = 0;
    for (int k = 0; k < neighbors.length(); ++k) {
        int carry = ones & neighbors[k];
        ones ^= neighbors[k];
        more |= twos & carry;
        twos ^= carry;
    }
    return twos & ~more & (ones | row);
}

void mainImage(out vec4 color, in vec2 pixel) {
    ivec2 cell = ivec2(pixel * float(3 * (side + 1)) / iResolution.y);
    ivec2 board = cell / (side + 1);
    cell %= side + 1;

    int rows[side];
    for (int y = 0; y < side; ++y) rows[y] = scrambled(y + 31 * board.x + 977 * board.y + 1);

    int age = 0;
    int generations = 4 + int(4.0 * iTime) % 12;
    for (int generation = 0; generation < generations; ++generation) {
        int before[side] = rows;
        for (int y = 0; y < side; ++y) {
            rows[y] = next_row(before[(y + side - 1) % side], before[y], before[(y + 1) % side]);
        }
        age = (rows[cell.y % side] >> cell.x & 1) != 0 ? min(age + 1, 5) : 0;
    }
    color = vec4(max(cell.x, cell.y) == side ? vec3(0.3) : colors_by_age[age], 1.0);
}
