#include "glslang/glslang_work.hpp"

int main() { rastrum::containment::serve(rastrum::compiler::glslang_work); }
