#pragma once

#include "engines/variables.hpp"

namespace rastrum::compiler {

/// An engine's memory is a frame of cells, each a word or sixteen: a call's arguments and then
/// its results, the masks of the lanes that run and that ran away, the slots, and the homes of
/// values.
namespace frame {
inline constexpr Word running = Call::most_words;
inline constexpr Word runaways = running + 1;
inline constexpr Word slots = runaways + 1;
}  // namespace frame

/// An instruction whose operands are cells. Slots, arguments and results are loaded and stored
/// alike, with their cell for a `number`.
struct Step : Instruction {
    Word home = 0;  ///< of its result
    Value end = 0;  ///< of a `begin_` instruction, as in part_ends
};

/// Code, with a place for each value. Step k is instruction k.
struct Schedule {
    /// For `shares`, see Variables.
    explicit Schedule(Code scheduled, bool shares = false);

    Code code;
    Variables variables;
    std::vector<Step> steps;
    Word cell_count = 0;
};

}  // namespace rastrum::compiler
