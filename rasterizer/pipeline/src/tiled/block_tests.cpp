#include "tiled/block_tests.hpp"

#include "stages/sample_tests.hpp"

namespace rastrum::detail::tiled {
namespace {

struct TestedSamples {
    LaneMask passed;
    IntLanes words;  ///< as they are to be stored
};

/// Sixteen samples of one primitive.
struct SamplesToTest {
    LaneMask covered;
    Lanes depth;
    IntLanes words;
    const TilePrimitive& primitive;
};

TestedSamples test_depth(DepthTest test, Encoding encoding, const SamplesToTest& in) {
    const IntLanes incoming = encode_depth(encoding, in.depth);
    const LaneMask passed = in.covered && passes_depth(test.compare, encoding, incoming, in.words);
    return {passed, test.write ? choose(passed, write_depth(encoding, incoming, in.words), in.words)
                               : in.words};
}

TestedSamples test_stencil_and_depth(const StencilTest& stencil, DepthTest test, Encoding encoding,
                                     const SamplesToTest& in) {
    const IntLanes incoming = encode_depth(encoding, in.depth);
    IntLanes updated = in.words;
    Verdict<LaneMask> verdict = stencil_then_depth(
        in.covered, [&]() RASTRUM_INLINE_LAMBDA { return passes_stencil(stencil, in.words); },
        [&]() RASTRUM_INLINE_LAMBDA {
            return passes_depth(test.compare, encoding, incoming, in.words);
        },
        [&](const LaneMask& stencil_passed, const LaneMask& depth_passed) RASTRUM_INLINE_LAMBDA {
            updated =
                choose(in.covered, write_stencil(stencil, in.words, stencil_passed, depth_passed),
                       in.words);
        },
        [&](const LaneMask& kept) RASTRUM_INLINE_LAMBDA {
            if (test.write) {
                updated = choose(kept, write_depth(encoding, incoming, updated), updated);
            }
        });
    return {verdict.both_passed, updated};
}

/// The one loop. With `Samples` 0, their number is `job.samples` and depth may be the shader's.
template <int Samples, class Job, std::invocable<SamplesToTest> Test>
__attribute__((noinline)) RASTRUM_FLATTEN CoveredBlock* test_blocks(const Job job, IntLanes* planes,
                                                                    const TilePrimitive* primitives,
                                                                    const Test test) {
    const int samples = Samples == 0 ? job.samples : Samples;
    const Lanes* shader_depth = Samples == 0 ? job.shader_depth : nullptr;
    CoveredBlock* kept = job.kept;
    for (CoveredBlock covered : job.blocks) {
        const TilePrimitive& primitive = primitives[covered.primitive];
        vec2<Lanes> center = block_positions(covered.block);
        SampleBits passed = 0;
#pragma GCC unroll 4
        for (int sample = 0; sample < (Samples == 0 ? max_samples : Samples); ++sample) {
            if (sample == samples) break;
            const Lanes depth =
                shader_depth != nullptr
                    ? *shader_depth
                    : depth_at(
                          in_every_lane(primitive.planes),
                          samples == 1 ? center : center + offset_from_center(max_samples, sample));
            IntLanes& words = planes[sample * tile_blocks + covered.block];
            TestedSamples tested =
                test({mask_from_bits(lanes_of(covered.samples, sample)), depth, words, primitive});
            words = tested.words;
            passed |= SampleBits{mask_bits(tested.passed)} << (lane_count * sample);
        }
        if (shader_depth != nullptr) shader_depth += job.stride;
        covered.samples = passed;
        *kept = covered;
        kept += (passed | job.keeps_empty) != 0 ? 1 : 0;
    }
    return kept;
}

}  // namespace

struct BlockTests::Job {
    std::span<const CoveredBlock> blocks;
    CoveredBlock* kept;
    int samples;
    SampleBits keeps_empty = 0;           ///< or 1
    bool only_looks = false;              ///< at depth
    const Lanes* shader_depth = nullptr;  ///< the first block's
    int stride = 0;                       ///< from one block's to the next
};

/// The usual tests have their own copies of the loop, with their state as constants.
CoveredBlock* BlockTests::run(const Job& job) const {
    const DrawState& state = draw_.state;
    const Encoding encoding = draw_.target->depth.info().encoding;
    DepthTest test = state.depth.value_or(no_depth_test);
    test.write = test.write && !job.only_looks;

    const bool is_simple = job.samples == 1 && job.shader_depth == nullptr;
    const auto run_any = [&](const auto& test_samples) {
        return is_simple ? test_blocks<1>(job, planes_, primitives_, test_samples)
                         : test_blocks<0>(job, planes_, primitives_, test_samples);
    };
    if (state.stencil && !job.only_looks) {
        // Indexed by whether a primitive faces front, which points and lines always do.
        const std::array faces{
            draw_.kind == PrimitiveKind::triangle ? *state.back_stencil : *state.stencil,
            *state.stencil};
        return run_any([test, &faces, winding = state.front_face](const SamplesToTest& in) {
            return test_stencil_and_depth(
                faces[faces_front(in.primitive.area_or_side, winding) ? 1 : 0], test,
                Encoding::depth24, in);
        });
    }

    const auto run_usual = [&]<Compare Usual, bool Writes>() {
        const auto test_samples = [](const SamplesToTest& in) {
            return test_depth({Usual, Writes}, Encoding::depth24, in);
        };
        return is_simple ? test_blocks<1>(job, planes_, primitives_, test_samples)
                         : test_blocks<max_samples>(job, planes_, primitives_, test_samples);
    };
    const auto run_compare = [&]<Compare Usual>() {
        return test.write ? run_usual.template operator()<Usual, true>()
                          : run_usual.template operator()<Usual, false>();
    };
    if (encoding == Encoding::depth24 && job.shader_depth == nullptr) {
        using enum Compare;
        if (test.compare == less) return run_compare.operator()<less>();
        if (test.compare == less_equal) return run_compare.operator()<less_equal>();
    }
    return run_any([=](const SamplesToTest& in) { return test_depth(test, encoding, in); });
}

CoveredBlock* BlockTests::keep_passing(std::span<CoveredBlock> blocks) const {
    return run({blocks, blocks.data(), draw_.target->samples});
}

CoveredBlock* BlockTests::keep_visible(std::span<const CoveredBlock> blocks,
                                       CoveredBlock* kept) const {
    return run(
        {.blocks = blocks, .kept = kept, .samples = draw_.target->samples, .only_looks = true});
}

void BlockTests::test_shaded(std::span<CoveredBlock> blocks, const Lanes* outputs) const {
    const ShaderInfo& shader = draw_.program.fragment->info();
    static_cast<void>(
        run({.blocks = blocks,
             .kept = blocks.data(),
             .samples = draw_.target->samples,
             .keeps_empty = 1,
             .shader_depth = shader.writes_depth ? outputs + fragment_out::depth : nullptr,
             .stride = shader.outputs}));
}

}  // namespace rastrum::detail::tiled
