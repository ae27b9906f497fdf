#include "gltf/draco_work.hpp"

int main() { rastrum::containment::serve(rastrum::models::gltf::draco_work); }
