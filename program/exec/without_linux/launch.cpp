#include "program/exec/launch.hpp"

namespace rastrum::app {
namespace {

[[noreturn]] void refuse_to_launch() {
    throw Error(
        "running another program on Rastrum, and Rastrum's OpenGL ES libraries, need Linux; on "
        "Windows, WSL provides that");
}

}  // namespace

Launched Launch::run(const Settings& /*settings*/, const Listener& /*is_enough*/) const {
    refuse_to_launch();
}

bool is_running(int /*process*/) { refuse_to_launch(); }

int pass_on(int /*status*/) { refuse_to_launch(); }

std::optional<std::string> gles_folder() { refuse_to_launch(); }

}  // namespace rastrum::app
