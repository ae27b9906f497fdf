#include <cstdlib>

#include "engines/machine_code.hpp"

namespace rastrum::compiler {

#ifndef RASTRUM_HAS_ASMJIT
bool can_generate(Engine /*engine*/) { return false; }
std::unique_ptr<MachineCode> generate(const Schedule& /*schedule*/,
                                      const detail::ShaderInfo& /*info*/, Engine /*engine*/) {
    return {};
}
#endif

std::vector<Engine> available_engines() {
    std::vector<Engine> engines{Engine::interpreter};
    for (const Engine engine : {Engine::avx2, Engine::avx512}) {
        if (can_generate(engine)) engines.push_back(engine);
    }
    return engines;
}

Engine default_engine() {
    static const Engine engine = [] {
        if (std::getenv("RASTRUM_INTERPRET") != nullptr) return Engine::interpreter;
        // Registers as wide as the library's own, since a load of two narrower stores stalls.
        const bool is_wide = glsl::register_lanes == glsl::lane_count;
        if (is_wide && can_generate(Engine::avx512)) return Engine::avx512;
        return can_generate(Engine::avx2) ? Engine::avx2 : Engine::interpreter;
    }();
    return engine;
}

}  // namespace rastrum::compiler
