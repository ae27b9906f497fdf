#pragma once

#include "rastrum/detail/masks.hpp"
#include "sampling/interior_texels.hpp"

#if RASTRUM_HAS_GATHERS
namespace rastrum::detail {

/// Another shortcut to the same result. Where level 0 is drawn upright and no smaller than it is,
/// as in post-processing, the texels of a register's lanes lie in a small window that starts at its
/// first lane's. Loading the window's rows and shuffling them beats gathering.
class TexelWindow {
public:
    using Reader = ByteReader<Lanes>;

    /// `uv` is not wrapped: within the texture, wrapping changes nothing.
    RASTRUM_INLINE TexelWindow(const TextureStorage& texture, const vec2<Lanes>& uv)
        : texture_(texture),
          u_(in_256ths(uv.s, Lanes(to_float(texture.width)))),
          v_(in_256ths(uv.t, Lanes(to_float(texture.height)))),
          column_(past_first_lane(u_ >> 8)),
          row_(past_first_lane(v_ >> 8)) {}

    /// Whether every lane's four texels are in it, and it is in the texture.
    [[nodiscard]] RASTRUM_INLINE bool holds_all() const {
        int margins = 0;
#pragma GCC unroll 2
        for (std::size_t i = 0; i < register_count; ++i) {
            const glm::ivec2 first = corner(i);
            margins |= first.x | first.y | (texture_.width - width - first.x) |
                       (texture_.height - 1 - height - first.y);
        }
        return margins >= 0 &&
               !anywhere((((column_ | (column_ + 1)) & -width) | (row_ & -height)) != 0);
    }

    [[nodiscard]] RASTRUM_INLINE Reader::Value filter() const {
        prefetch_above();
        // Such pictures are often read at their texels' centers, along one axis or both.
        const IntLanes across = u_ & 255;
        const IntLanes up = v_ & 255;
        const bool between_columns = anywhere(across != 0);
        const auto row = [&](int dy) RASTRUM_INLINE_LAMBDA {
            return between_columns ? Reader::mix(texels(0, dy), texels(1, dy), across)
                                   : texels(0, dy);
        };
        const Reader::Value lower = row(0);
        return anywhere(up != 0) ? Reader::mix(lower, row(1), up) : lower;
    }

private:
    using Tag = IntLanes::Tag;
    using Register = IntLanes::Register;

    /// Two registers' worth.
    static constexpr int width = 8;
    static constexpr int height = 2 * glsl::register_lanes / width;

    static RASTRUM_INLINE IntLanes past_first_lane(const IntLanes& values) {
        const auto first = hn::IndicesFromVec(Tag{}, hn::Zero(Tag{}));
        return IntLanes::map([&](Register v) { return v - hn::TableLookupLanes(v, first); },
                             values);
    }

    template <class Rows>
    static RASTRUM_INLINE hn::Vec<Rows> load_rows(Rows tag, const std::int32_t* first,
                                                  std::ptrdiff_t stride) {
        if constexpr (hn::MaxLanes(Rows{}) == width) {
            return hn::LoadU(tag, first);
        } else {
            const hn::Half<Rows> half;
            return hn::Combine(tag, hn::LoadU(half, first + stride), hn::LoadU(half, first));
        }
    }

    /// The first texel of a register's window.
    [[nodiscard]] RASTRUM_INLINE glm::ivec2 corner(std::size_t index) const {
        return {hn::GetLane(u_.registers[index]) >> 8, hn::GetLane(v_.registers[index]) >> 8};
    }

    [[nodiscard]] RASTRUM_INLINE const std::int32_t* address_of(int x, int y) const {
        return texture_.plane(0) + std::ptrdiff_t{y} * texture_.width + x;
    }

    /// Those that are `dx` and `dy` (0 or 1) from each lane's first.
    [[nodiscard]] RASTRUM_INLINE Reader::Value texels(int dx, int dy) const {
        const Tag tag;
        const Register last = hn::Set(tag, glsl::register_lanes - 1);
        const IntLanes places = (row_ << 3 | column_) + dx;
        IntLanes words;
#pragma GCC unroll 2
        for (std::size_t i = 0; i < register_count; ++i) {
            const auto half = [&](int first_row) RASTRUM_INLINE_LAMBDA {
                const Register rows = load_rows(
                    tag, address_of(corner(i).x, corner(i).y + dy + first_row), texture_.width);
                return hn::TableLookupLanes(rows,
                                            hn::IndicesFromVec(tag, places.registers[i] & last));
            };
            words.registers[i] =
                hn::IfThenElse(places.registers[i] > last, half(height / 2), half(0));
        }
        return split(words);
    }

    /// Blocks are shaded a row at a time, and the processor does not foresee the step to the next.
    /// Four windows side by side share their cache lines, so each asks for one of the rows further
    /// up.
    RASTRUM_INLINE void prefetch_above() const {
        const glm::ivec2 first = corner(0);
        __builtin_prefetch(
            address_of(first.x, lesser(first.y + 8 + (first.x >> 2 & 3), texture_.height - 1)));
    }

    const TextureStorage& texture_;
    IntLanes u_;
    IntLanes v_;
    IntLanes column_;
    IntLanes row_;
};

}  // namespace rastrum::detail
#endif
