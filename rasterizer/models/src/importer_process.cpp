#include "importer_process.hpp"

#include <array>
#include <internal/find_file.hpp>
#include <internal/system.hpp>
#include <internal/text_file.hpp>
#include <rastrum/error.hpp>
#include <system_error>

#include "model_stream.hpp"

namespace rastrum::models {
namespace {

std::string why_no_answer(const system::Ending& ending) {
    using Kind = system::Ending::Kind;
    constexpr int loader_failed = 127;
    if (ending.kind == Kind::out_of_time) {
        return "the importer passed its time limit, so the file is probably damaged; "
               "RASTRUM_IMPORT_SECONDS raises the limit";
    }
    if (ending.kind == Kind::killed) return "the importer was killed, perhaps for lack of memory";
    if (ending.kind == Kind::crashed) {
        return "the importer crashed (" + ending.crash + "), so the file is probably damaged";
    }
    if (ending.status == loader_failed) {
        return "the importer cannot start: Assimp is missing, or there is not enough memory";
    }
    return "the importer ended with status " + std::to_string(ending.status) + " and no model";
}

}  // namespace

std::optional<std::filesystem::path> find_importer(const std::filesystem::path& stated) {
    std::error_code failure;
    if (std::filesystem::is_regular_file(stated, failure)) return stated;
    return find_helper("rastrum-import");
}

Model run_importer(const std::filesystem::path& importer, const std::filesystem::path& file) try {
    std::optional<ImporterAnswer> answer;
    const system::Ending ending =
        system::run_program(std::array{std::filesystem::absolute(importer).string(), file.string()},
                            [&](std::FILE* output) { answer = read_answer(output); });
    if (!answer) throw Error(why_no_answer(ending));
    if (!answer->failure.empty()) throw Error(answer->failure);
    return std::move(answer->model);
} catch (const std::system_error& error) {
    throw Error("cannot start " + cited(importer.string()) + ": " + error.code().message());
}

}  // namespace rastrum::models
