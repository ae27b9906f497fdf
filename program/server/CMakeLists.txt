find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
    pkg_check_modules(RASTRUM_HTTPLIB QUIET IMPORTED_TARGET cpp-httplib)
endif()
if(NOT RASTRUM_HTTPLIB_FOUND)
    message(STATUS "Without libcpp-httplib-dev and pkgconf: there is no `rastrum inspect --serve`")
    return()
endif()

add_library(rastrum_server MODULE server.cpp)
rastrum_own_target(rastrum_server QUICK NO_SHADERS)
target_link_libraries(rastrum_server PRIVATE PkgConfig::RASTRUM_HTTPLIB)
set_target_properties(rastrum_server PROPERTIES
    PREFIX "" OUTPUT_NAME rastrum-server
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/rastrum)
add_dependencies(rastrum_program rastrum_server)
