#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <map>
#include <tuple>
#include <vector>

#include "rastrum/detail/shading_context.hpp"
#include "simd/integers.hpp"

// Fragments are shaded in 2x2 quads, so that a value can be compared with its neighbors'. A quad's
// fragments are numbered 0 1 along its lower row and 2 3 along its upper one.
namespace rastrum::detail {

inline constexpr int quad_size = 4;

/// Derivatives for a shader that runs one fragment at a time. Run all four and note the argument of
/// each derivative; run them again, answering from those notes; repeat until the notes stop
/// changing, since one derivative may depend on another.
class QuadReplay {
public:
    using Values = std::array<float, quad_size>;

    /// `run(fragment)` runs the shader for one fragment of the quad.
    template <std::invocable<int> Run> void resolve(const Run& run) {
        forget();
        do {
            for (int fragment = 0; fragment < quad_size; ++fragment) {
                begin(fragment);
                run(fragment);
                ran_away_ = ran_away_ || current_flow().runaways != 0;
            }
        } while (!end_round());
    }

    /// Call before running a fragment once more, after `resolve`. It begins the Flow too.
    void begin(int fragment);

    [[nodiscard]] int fragment() const { return fragment_; }

    /// Notes this fragment's `value`, and gives all four fragments' as far as they are known.
    Values exchange(float value);

    /// See FlowScope.
    void enter(int way);
    void leave();

private:
    /// The derivatives of one FlowScope, in order.
    struct Notes {
        std::vector<Values> known;
        std::vector<Values> noted;
    };
    struct Place {
        std::size_t scope = 0;
        std::size_t derivatives = 0;  ///< so far in it
        std::size_t inner_scopes = 0;
    };

    void forget();
    /// Makes the notes known, and says whether there is no use in another round.
    bool end_round();

    std::vector<Notes> scopes_;
    /// By the outer scope, the number of scopes that it had before, and the way.
    std::map<std::tuple<std::size_t, std::size_t, int>, std::size_t> inner_scopes_;
    Place place_;
    std::vector<Place> outer_places_;
    int fragment_ = 0;
    std::size_t rounds_ = 0;
    bool ran_away_ = false;
};

/// A fragment that a branch or loop has taken elsewhere counts as having the value of the first in
/// its quad that is here. QuadReplay::exchange does the same.
Lanes with_stand_ins(const Lanes& values, unsigned present);

/// For a ShadingContext that `is_one_lane`.
RASTRUM_INLINE float first_lane(const Lanes& values) { return lane_of(&values, 0); }

/// A value in all the fragments of each quad. `pick<A, B, C, D>()` gives fragment 0 the value of
/// fragment A, fragment 1 that of B, and so on.
template <Computed T> class QuadValues;

template <> class QuadValues<float> {
public:
    explicit QuadValues(float value) : values_{value, value, value, value} {
        ShadingContext* const context = ShadingContext::current;
        if (context == nullptr) return;
        context->took_derivative = true;
        if (context->flow.quad == nullptr) return;
        values_ = context->flow.quad->exchange(value);
        fragment_ = context->flow.quad->fragment();
    }

    template <int... Sources> [[nodiscard]] float pick() const {
        return values_[std::array{Sources...}[fragment_]];
    }

private:
    QuadReplay::Values values_;
    int fragment_ = 0;
};

template <> class QuadValues<Lanes> {
public:
    RASTRUM_INLINE explicit QuadValues(const Lanes& values) : values_(values) {
        const ShadingContext* const context = ShadingContext::current;
        if (context != nullptr && context->flow.active != all_lanes) [[unlikely]] {
            values_ = with_stand_ins(Lanes(values), context->flow.active);
        }
    }

    template <int... Sources> [[nodiscard]] RASTRUM_INLINE Lanes pick() const {
#if RASTRUM_HAS_SIMD
        return Lanes::map(
            [](auto x) RASTRUM_INLINE_LAMBDA {
                return within_quads<Sources...>(x,
                                                std::make_index_sequence<glsl::register_lanes>{});
            },
            values_);
#else
        const LaneArray<float> values = to_array(values_);
        return lane_by_lane(
            [&](int lane) { return values[(lane & ~3) + std::array{Sources...}[lane & 3]]; },
            lane_numbers());
#endif
    }

private:
#if RASTRUM_HAS_SIMD
    template <int Lane, int... Sources>
    static constexpr int source_of =
        Lane - Lane % quad_size + std::array{Sources...}[Lane % quad_size];

    /// The compiler's own shuffle, which needs no register for its order.
    template <int... Sources, std::size_t... Lane>
    static RASTRUM_INLINE Lanes::Register within_quads(Lanes::Register x,
                                                       std::index_sequence<Lane...> /*lanes*/) {
        const auto floats = std::bit_cast<RegisterOf<float>::Type>(x);
        return std::bit_cast<Lanes::Register>(
            __builtin_shufflevector(floats, floats, source_of<Lane, Sources...>...));
    }
#endif

    Lanes values_;
};

template <Computed T> struct Differences {
    T along_x;
    T along_y;

    [[nodiscard]] RASTRUM_INLINE T width() const { return magnitude(along_x) + magnitude(along_y); }
};

/// Within the fragment's own row and column.
template <Computed T> RASTRUM_INLINE Differences<T> fine_differences(const T& value) {
    const QuadValues<T> quad(value);
    return {quad.template pick<1, 1, 3, 3>() - quad.template pick<0, 0, 2, 2>(),
            quad.template pick<2, 3, 2, 3>() - quad.template pick<0, 1, 0, 1>()};
}

/// The same for the whole quad: those of its fragment 0.
template <Computed T> RASTRUM_INLINE Differences<T> coarse_differences(const T& value) {
    const QuadValues<T> quad(value);
    const T corner = quad.template pick<0, 0, 0, 0>();
    return {quad.template pick<1, 1, 1, 1>() - corner, quad.template pick<2, 2, 2, 2>() - corner};
}

}  // namespace rastrum::detail
