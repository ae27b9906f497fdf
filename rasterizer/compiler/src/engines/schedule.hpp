#pragma once

#include "form/form.hpp"

namespace rastrum::compiler {

/// An engine's memory is a frame of cells, each a word or sixteen: a call's arguments and then
/// its results, the mask of the lanes that run, the slots, and the homes of values.
namespace frame {
inline constexpr Word running = Call::most_words;
inline constexpr Word slots = running + 1;
}  // namespace frame

/// An instruction whose operands are cells. Slots, arguments and results are loaded and stored
/// alike, with their cell for a `number`.
struct Step : Instruction {
    Word home = 0;  ///< of its result
    Value end = 0;  ///< of a `begin_` instruction, as in part_ends
};

/// Code, with a place for each value. Step k is instruction k.
struct Schedule {
    explicit Schedule(Code scheduled);

    Code code;
    std::vector<Step> steps;
    std::vector<Value> last_uses;  ///< after which a value's home may go to another
    Word cell_count = 0;
};

}  // namespace rastrum::compiler
