#include "app/model_target.hpp"

#include <rastrum/escape.hpp>

namespace rastrum::app {

void declare_model_flags(Arguments& /*arguments*/, std::vector<std::string>& /*flags*/) {}

kit::SceneInfo open_model(const std::filesystem::path& file,
                          const std::vector<std::string>& /*flags*/) {
    throw Error("cannot open " + message_quoted(file.native()) + ": this build reads no models");
}

}  // namespace rastrum::app
