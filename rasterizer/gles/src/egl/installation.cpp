// The program that loads libEGL may be anywhere, so the compiler's helper is found from the
// library.

#include <dlfcn.h>

#include <filesystem>
#include <rastrum/detail/helper_folder.hpp>
#include <string>

namespace rastrum::egl {
namespace {

/// The library is in lib/rastrum/gles, or in a folder of that for its instruction set.
bool find_helper_folder() {
    Dl_info own{};
    if (::dladdr(reinterpret_cast<void*>(&find_helper_folder), &own) == 0) return false;
    std::error_code unknown;
    std::filesystem::path folder = std::filesystem::canonical(own.dli_fname, unknown).parent_path();
    if (folder.filename() != "gles") folder = folder.parent_path();
    if (folder.filename() != "gles") return false;

    // Never destroyed, since exit handlers may still compile.
    static const std::string& helpers = *new std::string(folder / "../../../libexec/rastrum");
    return detail::state_helper_folder(helpers.c_str());
}

/// On loading: the library's path may be relative to the folder that the program started in.
[[maybe_unused]] const bool has_helper_folder = find_helper_folder();

}  // namespace
}  // namespace rastrum::egl
