#include <nlohmann/json.hpp>

#include "helpers/program.hpp"

namespace rastrum::test {
namespace {

/// The names in the "Commands:" part of the help.
std::vector<std::string> commands_in_help() {
    const std::string help = run_program({"--help"}).out;
    std::istringstream lines{help.substr(help.find("Commands:\n") + 10)};
    std::vector<std::string> names;
    for (std::string line; std::getline(lines, line) && !line.empty();) {
        names.push_back(line.substr(2, line.find(' ', 2) - 2));
    }
    return names;
}

TEST_CASE("the program tells its version") {
    const Outcome outcome = run_program({"--version"});
    CHECK(outcome.status == 0);
    CHECK(outcome.out.starts_with("rastrum 1."));
}

TEST_CASE("every command has help with an example, and refuses an unknown option") {
    const std::vector<std::string> commands = commands_in_help();
    CHECK(commands.size() >= 3);
    for (const std::string& command : commands) {
        CAPTURE(command);
        const Outcome help = run_program({command, "--help"});
        CHECK(help.status == 0);
        CHECK(help.out.find(" " + command, help.out.find("Examples:\n")) != std::string::npos);
        CHECK(run_program({"help", command}).out == help.out);
        check_refused(run_program({command, "--nonsense"}), "no option '--nonsense'");
    }
}

TEST_CASE("a missing or mistyped command is refused") {
    check_refused(run_program({}), "a command is needed");
    check_refused(run_program({"rendr"}), "did you mean render?");
    check_refused(run_program({"--json", "list"}), "the command comes before");
    check_refused(run_program({"two\nlines"}), "there is no command");
}

TEST_CASE("list prints the scenes that match, as a table or as JSON") {
    const Outcome table = run_program({"list", "guide/hello-quad"});
    CHECK(table.out ==
          "guide/hello-quad      400x400    Hello quad\n"
          "guide/hello-quad-fan  400x400    A quad as a fan\n");

    const auto scenes = nlohmann::json::parse(run_program({"list", "guide/", "--json"}).out);
    CHECK(scenes.size() == 75 + RASTRUM_HAS_COMPILER);
    const auto web = nlohmann::json::parse(run_program({"list", "3d-over", "--json"}).out).at(0);
    CHECK(web.at("id") == "guide/3d-over-web");
    CHECK(web.at("title") == "3D over a web page");
    CHECK(web.at("width") == 300);
    CHECK(web.at("height") == 300);
}

TEST_CASE("list --long shows a scene's source and keys") {
    const Outcome outcome = run_program({"list", "guide/joint-model", "--long"});
    CHECK(contains(outcome.out, "samples/scenes/guide/joint_model.cpp"));
    CHECK(contains(outcome.out, "Left, Right"));
}

TEST_CASE("list refuses a filter that matches nothing, and a second filter") {
    check_refused(run_program({"list", "helo-cube"}), "did you mean guide/hello-cube?");
    check_refused(run_program({"list", "cube", "sphere"}), "unexpected argument 'sphere'");
}

}  // namespace
}  // namespace rastrum::test
