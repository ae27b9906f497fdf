#pragma once

#include <rastrum/device.hpp>
#include <rastrum/error.hpp>

namespace rastrum::test {

/// Whether the OpenGL back end is there, and runs on llvmpipe.
inline bool has_llvmpipe() {
    static const bool found = [] {
        try {
            return Device{Backend::opengl}.description().find("llvmpipe") != std::string::npos;
        } catch (const Error&) {
            return false;
        }
    }();
    return found;
}

}  // namespace rastrum::test
