if(NOT RASTRUM_HTTPLIB_FOUND)
    return()
endif()

add_library(rastrum_server MODULE server.cpp)
rastrum_own_target(rastrum_server QUICK NO_SHADERS)
rastrum_use(rastrum_server HTTPLIB)
target_link_libraries(rastrum_server PRIVATE Threads::Threads)

# Most systems have it all in the header. Debian has a library, and the options that it was built with.
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
    pkg_check_modules(RASTRUM_HTTPLIB_BUILT QUIET IMPORTED_TARGET cpp-httplib)
endif()
if(RASTRUM_HTTPLIB_BUILT_FOUND AND RASTRUM_HTTPLIB_BUILT_INCLUDEDIR STREQUAL RASTRUM_HTTPLIB_INCLUDE)
    target_link_libraries(rastrum_server PRIVATE PkgConfig::RASTRUM_HTTPLIB_BUILT)
endif()
set_target_properties(rastrum_server PROPERTIES
    PREFIX "" OUTPUT_NAME rastrum-server
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/rastrum)
add_dependencies(rastrum_program rastrum_server)
