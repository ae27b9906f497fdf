#pragma once

#include <cstdint>

#include "rastrum/detail/masks.hpp"
#include "rastrum/limits.hpp"

namespace rastrum::detail {

class QuadReplay;

/// Where one run of a shader stands in its branches and loops. Values never depend on it: it tells
/// which lanes a loop has to wait for, and which neighbors a derivative finds.
class Flow {
public:
    unsigned active = all_lanes;  ///< the lanes that have come this way; bit i is lane i
    unsigned runaways = 0;        ///< the lanes, or all for a float, that passed the loop limit
    QuadReplay* quad = nullptr;   ///< gives a shader that runs alone the values of its neighbors

    explicit Flow(std::int64_t loop_limit = limits::loop_iterations) : limit_(loop_limit) {}

    /// Before each run of a shader that may branch or loop.
    void begin(unsigned lanes = all_lanes) {
        active = lanes;
        runaways = 0;
        iterations_ = 0;
        lane_iterations_ = 0;
    }

    /// Counts the iteration that a loop is about to begin, and refuses one past the limit.
    RASTRUM_INLINE bool allow_iteration(bool wanted) {
        if (!wanted || ++iterations_ <= limit_) return wanted;
        runaways = all_lanes;
        return false;
    }
    RASTRUM_INLINE LaneMask allow_iteration(const LaneMask& wanted) {
        lane_iterations_ += IntLanes(wanted);
        if (++iterations_ <= limit_) [[likely]] {
            return wanted;
        }
        const LaneMask allowed = lane_iterations_ <= limits::loop_iterations;
        runaways |= mask_bits(wanted && !allowed);
        return wanted && allowed;
    }

private:
    std::int64_t limit_;
    std::int64_t iterations_ = 0;  ///< no lane has made more
    IntLanes lane_iterations_ = 0;
};

/// One way through a branch, or a whole loop. Fragments are neighbors only while they are in the
/// same scopes, so every fragment that comes to a branch must enter one.
class FlowScope {
public:
    RASTRUM_INLINE FlowScope(Flow& flow, int way) : flow_(flow), outer_lanes_(flow.active) {
        if (flow.quad != nullptr) enter(*flow.quad, way);
    }
    RASTRUM_INLINE ~FlowScope() {
        flow_.active = outer_lanes_;
        if (flow_.quad != nullptr) leave(*flow_.quad);
    }
    FlowScope(const FlowScope&) = delete;
    FlowScope& operator=(const FlowScope&) = delete;

private:
    static void enter(QuadReplay& quad, int way);
    static void leave(QuadReplay& quad);

    Flow& flow_;
    unsigned outer_lanes_;
};

}  // namespace rastrum::detail
