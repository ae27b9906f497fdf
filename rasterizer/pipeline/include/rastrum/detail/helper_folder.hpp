#pragma once

// glslang and Draco run in helper programs. Those are looked for in the folder that is stated here,
// then beside the running program, then in ../libexec/rastrum from there.
namespace rastrum::detail {

/// The text is not copied. Gives true, so that it can initialize a variable.
bool state_helper_folder(const char* folder);

#ifdef RASTRUM_HELPER_FOLDER  // CMake defines it for other projects, whose programs may be anywhere
inline const bool helper_folder_is_stated = state_helper_folder(RASTRUM_HELPER_FOLDER);
#endif

}  // namespace rastrum::detail
