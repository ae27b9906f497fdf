// rastrum-import FILE: writes the model, or why there is none, to standard output for load_model.

#include <unistd.h>

#include <cstdio>
#include <exception>
#include <internal/text_file.hpp>

#include "importer/budget.hpp"
#include "importer/import_model.hpp"
#include "model_stream.hpp"

int main(int count, char** arguments) {
    using namespace rastrum;
    using namespace rastrum::models;
    if (count != 2 || ::isatty(STDOUT_FILENO) != 0) {
        std::fputs("This program is a part of rastrum. Try: rastrum info MODEL\n", stderr);
        return 2;
    }
    // Whatever Assimp prints must not end up in the answer.
    std::FILE* output = ::fdopen(::dup(STDOUT_FILENO), "wb");
    ::dup2(STDERR_FILENO, STDOUT_FILENO);

    ImporterAnswer answer;
    try {
        importer::start_budget();
        answer.model = importer::import_model(arguments[1]);
    } catch (const std::bad_alloc&) {
        answer.failure = importer::out_of_memory;
    } catch (const std::exception& error) {
        answer.failure = printable(error.what(), 500);
    }
    importer::lift_budget();
    write_answer(output, answer);
    return std::fclose(output) == 0 ? 0 : 2;
}
