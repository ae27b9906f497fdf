#include "rastrum/sampler.hpp"

#include "api/checks.hpp"
#include "core/access.hpp"
#include "rastrum/limits.hpp"
#include "sampling/level_of_detail.hpp"

namespace rastrum {

using namespace detail;

Sampler::Sampler(const Surface& base, const SamplerState& state)
    : storage_(Access::storage(base)), state_(state) {
    if (uses_mipmaps(state.mag)) fail("the mag filter uses mipmaps; it must be nearest or linear");
    check_range("max_anisotropy", state.max_anisotropy, 1, limits::anisotropy);
    if (storage_) storage_->allocate();
}

SamplerCube::SamplerCube(const CubeTexture& texture, const SamplerState& state)
    : Sampler(Access::base(texture), state) {}

Sampler2DShadow::Sampler2DShadow(const Texture& depth, const SamplerState& state, Compare compare)
    : Sampler(depth, state), compare_(compare) {
    if (depth && !info_of(depth.format()).is_depth()) {
        fail("a shadow sampler needs a depth texture, but this one is ",
             info_of(depth.format()).name);
    }
}

}  // namespace rastrum
