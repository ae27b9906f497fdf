# rastrum_embed_files(<target> <file>...)
#
# Makes text files (HTML, CSS, JavaScript) constants of a target. For page/report.css:
#
#     #include "embedded/report.css.hpp"    // std::string_view rastrum::embedded::report_css
function(rastrum_embed_files target)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/${target}_generated)
    foreach(file IN LISTS ARGN)
        cmake_path(ABSOLUTE_PATH file)
        cmake_path(GET file FILENAME name)
        string(MAKE_C_IDENTIFIER ${name} constant)
        file(READ ${file} text)
        file(CONFIGURE OUTPUT ${folder}/embedded/${name}.hpp @ONLY CONTENT [=[
// Generated from @name@.
#pragma once
#include <string_view>
namespace rastrum::embedded {
inline constexpr std::string_view @constant@ = R"embedded(@text@)embedded";
}
]=])
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    endforeach()
    target_include_directories(${target} PRIVATE ${folder})
endfunction()
