#pragma once

#include <string>

#include "rastrum/error.hpp"

namespace rastrum::detail::opengl {

[[noreturn]] inline void throw_unavailable(const std::string& cause) {
    throw Error("the OpenGL back end is not available: " + cause);
}

}  // namespace rastrum::detail::opengl
