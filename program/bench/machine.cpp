#include "program/bench/machine.hpp"

#include <sys/resource.h>
#include <sys/utsname.h>

#include <fstream>

namespace rastrum::app {

std::string processor_name() {
    std::ifstream processors{"/proc/cpuinfo"};
    for (std::string line; std::getline(processors, line);) {
        const std::size_t colon = line.find(": ");
        if (line.starts_with("model name") && colon != std::string::npos) {
            return line.substr(colon + 2);
        }
    }
    // ARM processors have no model name there; the architecture is the next best.
    utsname system{};
    return uname(&system) == 0 ? system.machine : "unknown";
}

std::size_t peak_memory() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
}

std::filesystem::path installation_folder() {
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path().parent_path();
}

}  // namespace rastrum::app
