#include "helpers/llvmpipe.hpp"

#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <rastrum/device.hpp>
#include <rastrum/error.hpp>
#include <string>

namespace rastrum::test {
namespace {

/// Empty on the llvmpipe against which the tolerances were measured.
std::string obstacle_to_llvmpipe() try {
    const std::string driver = Device{Backend::opengl}.description();
    if (driver.find("llvmpipe") == std::string::npos) return "the driver is " + driver;
    if (driver.find("Mesa 22.") != std::string::npos) return "";
    return "their tolerances are those of Mesa 22, and the driver is " + driver;
} catch (const Error& error) {
    return error.what();
}

}  // namespace

void ask_for_llvmpipe() {
#ifdef __linux__
    constexpr int keep_if_set = 0;
    ::setenv("LIBGL_ALWAYS_SOFTWARE", "1", keep_if_set);
    // Only Mesa reads that, and libglvnd asks another vendor's driver first.
    constexpr const char* mesa = "/usr/share/glvnd/egl_vendor.d/50_mesa.json";
    if (std::getenv("__EGL_VENDOR_LIBRARY_DIRS") == nullptr && std::filesystem::exists(mesa)) {
        ::setenv("__EGL_VENDOR_LIBRARY_FILENAMES", mesa, keep_if_set);
    }
#endif
}

bool has_llvmpipe() {
    static const bool found = [] {
        const std::string obstacle = obstacle_to_llvmpipe();
        if (obstacle.empty()) return true;
        std::cout << "skipped: the comparisons with llvmpipe, because " << obstacle << '\n';
        return false;
    }();
    return found;
}

}  // namespace rastrum::test
