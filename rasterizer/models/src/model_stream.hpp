#pragma once

#include <cstdio>
#include <optional>
#include <rastrum/models/model.hpp>
#include <string>

/// What the importer process answers: a model, or why there is none. Both ends are built together,
/// so the bytes are simply those in memory.
namespace rastrum::models {

struct ImporterAnswer {
    std::string failure;  ///< empty if there is a model
    Model model;
};

void write_answer(std::FILE* stream, ImporterAnswer& answer);

/// Nothing if the stream is not a whole answer.
[[nodiscard]] std::optional<ImporterAnswer> read_answer(std::FILE* stream);

}  // namespace rastrum::models
