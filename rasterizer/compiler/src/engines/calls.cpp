#include <new>

#include "core/access.hpp"
#include "engines/interpreter.hpp"
#include "rastrum/detail/shading_context.hpp"
#include "rastrum/glsl/derivatives.hpp"
#include "rastrum/glsl/lookups.hpp"

namespace rastrum::compiler {
namespace {

using detail::from_bits;
using detail::to_bits;

template <Integer I> void put_color(const glsl::vec4<FloatFor<I>>& color, I* cells) {
    for (int k = 0; k < 4; ++k) cells[k] = to_bits(color[k]);
}

template <Integer I> void look_up_texture(const Call& call, const AnySampler& sampler, I* cells) {
    using T = FloatFor<I>;
    std::array<T, Call::most_words> numbers;
    const auto take = [&](Word first, Word count) {
        for (Word k = first; k < first + count; ++k) numbers[k] = from_bits(cells[k]);
        return &numbers[first];
    };
    detail::LookupForm<T> form{.offset = {call.offset[0], call.offset[1]}};
    if (call.kind == Call::Kind::look_up_gradient) {
        form.kind = detail::Level::gradients;
        form.along_x = take(Call::along_x, 3);
        form.along_y = take(Call::along_y, 3);
    } else if (call.kind != Call::Kind::look_up) {
        form.kind =
            call.kind == Call::Kind::look_up_biased ? detail::Level::biased : detail::Level::exact;
        form.level = take(Call::detail, 1);
    }

    const glsl::vec3<T> at{from_bits(cells[0]), from_bits(cells[1]), from_bits(cells[2])};
    if (const auto* const plain = std::get_if<Sampler2D>(&sampler)) {
        put_color(detail::look_up(*plain, glsl::vec2<T>(at), form), cells);
    } else if (const auto* const cube = std::get_if<SamplerCube>(&sampler)) {
        put_color(detail::look_up(*cube, at, form), cells);
    } else {
        cells[0] = to_bits(detail::look_up(std::get<Sampler2DShadow>(sampler), at, form));
    }
}

/// From 0 to 1, as all but floats are.
bool gives_only_fractions(const Sampler& sampler) {
    return !sampler || detail::Access::storage(sampler)->info.words() == 1;
}

}  // namespace

template <Integer I> void make_call(const Call& call, const AnySampler* samplers, I* cells) {
    namespace rules = detail::rules;
    using Int = glsl::Int<FloatFor<I>>;
    const auto integer = [&](Word cell) { return Int::from_word(cells[cell]); };
    switch (call.kind) {
        using enum Call::Kind;
        case dfdx: cells[0] = to_bits(rules::DFdx::apply(from_bits(cells[0]))); break;
        case dfdy: cells[0] = to_bits(rules::DFdy::apply(from_bits(cells[0]))); break;
        case fwidth: cells[0] = to_bits(rules::Fwidth::apply(from_bits(cells[0]))); break;
        case fetch:
            put_color(glsl::texelFetch<FloatFor<I>>(
                          std::get<Sampler2D>(samplers[call.sampler]),
                          {integer(0) + call.offset[0], integer(1) + call.offset[1]},
                          integer(Call::detail)),
                      cells);
            break;
        case size: {
            const auto sides = glsl::textureSize(base_of(samplers[call.sampler]), integer(0));
            cells[0] = sides.x.word;
            cells[1] = sides.y.word;
            break;
        }
        case report_runaway:
            detail::current_flow().runaways |= detail::current_flow().active;
            break;
        default: look_up_texture(call, samplers[call.sampler], cells);
    }
}

bool look_up_in_all_groups(const Run<IntLanes>& run, const Call& call) {
    if (call.kind != Call::Kind::look_up) return false;
    const auto* const sampler = std::get_if<Sampler2D>(&run.samplers[call.sampler]);
    if (sampler == nullptr) return false;

    const detail::LookupForm<glsl::Lanes> form{.offset = {call.offset[0], call.offset[1]}};
    const bool is_skipped = call.is_weightless && gives_only_fractions(*sampler);
    const std::size_t frame_size = run.schedule.cell_count;
    IntLanes* const end = run.cells + run.groups * frame_size;
    for (IntLanes* cells = run.cells; cells != end; cells += frame_size) {
        if (is_skipped) {
            std::fill_n(cells, 4, IntLanes(0));
            continue;
        }
        glsl::vec2<glsl::Lanes> uv{from_bits(cells[0]), from_bits(cells[1])};
        ::new (static_cast<void*>(cells))
            glsl::vec4<glsl::Lanes>(detail::look_up(*sampler, uv, form));
    }
    return true;
}

template void make_call(const Call&, const AnySampler*, std::int32_t*);
template void make_call(const Call&, const AnySampler*, IntLanes*);

}  // namespace rastrum::compiler
