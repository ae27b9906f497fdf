#include <exception>
#include <iostream>

#include "ripples.hpp"

int main() try {
    const rastrum::Device device;
    draw_ripples(device, 1.f).save("ripples.png");
    std::cout << "wrote ripples.png\n";
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
