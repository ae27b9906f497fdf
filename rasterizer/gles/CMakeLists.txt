# libEGL.so.1 and libGLESv2.so.2, in a folder of their own so that they never displace the system's.

if(NOT (TARGET rastrum_compiler AND RASTRUM_EGL_FOUND AND RASTRUM_GLES_FOUND AND RASTRUM_X11_FOUND))
    return()
endif()

add_subdirectory(src/gl)

# Exports only the names that start with the prefix.
function(rastrum_api_library target name version prefix)
    set(exports ${CMAKE_CURRENT_BINARY_DIR}/${name}.map)
    file(CONFIGURE OUTPUT ${exports} CONTENT "{ global: ${prefix}[A-Z]*; local: *; };\n")
    # The device's threads outlive a dlclose, so the code must too.
    target_link_options(${target} PRIVATE
        LINKER:--version-script=${exports},-Bsymbolic,-z,nodelete,--as-needed)
    target_include_directories(${target} PRIVATE src)
    target_include_directories(${target} SYSTEM
        PUBLIC $<BUILD_INTERFACE:${RASTRUM_EGL_INCLUDE}> $<BUILD_INTERFACE:${RASTRUM_GLES_INCLUDE}>)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name} SOVERSION ${version}
        EXPORT_NAME ${name} INSTALL_RPATH $ORIGIN BUILD_WITH_INSTALL_RPATH ON
        INSTALL_RPATH_USE_LINK_PATH ON INTERFACE_COMPILE_FEATURES ""  # the API is C
        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/rastrum/gles)
endfunction()

add_library(rastrum_egl SHARED)
rastrum_own_target(rastrum_egl)
rastrum_add_folders(rastrum_egl src/egl src/x11)
# CMake would define a name for exports, and a header is precompiled for one set of definitions.
set_target_properties(rastrum_egl PROPERTIES DEFINE_SYMBOL "")
rastrum_api_library(rastrum_egl EGL 1 egl)
target_include_directories(rastrum_egl PRIVATE ../pipeline/src)
target_include_directories(rastrum_egl SYSTEM PRIVATE ${RASTRUM_X11_INCLUDE})
target_link_libraries(rastrum_egl PRIVATE rastrum_gl rastrum_internal ${CMAKE_DL_LIBS})
# A shared libstdc++ that a program has loaded late has no fixed offsets for its thread-local
# variables, and this library could then not be loaded.
rastrum_link_runtime(rastrum_egl)
target_compile_definitions(rastrum_egl PRIVATE RASTRUM_VERSION="${PROJECT_VERSION}")

# Its code runs while the program is being linked, before a sanitizer is ready.
add_library(rastrum_glesv2 SHARED src/forwarding/libglesv2.cpp)
rastrum_own_target(rastrum_glesv2 NO_SHADERS)
rastrum_api_library(rastrum_glesv2 GLESv2 2 gl)
target_compile_options(rastrum_glesv2 PRIVATE -fno-sanitize=all)
target_link_libraries(rastrum_glesv2 PRIVATE rastrum_egl)

# What cmake/dispatch.cmake installs as libEGL, in front of a build for each instruction set.
if(RASTRUM_CAN_DISPATCH)
    add_library(rastrum_choosing_egl SHARED EXCLUDE_FROM_ALL src/choosing/libegl.cpp)
    rastrum_own_target(rastrum_choosing_egl NO_SHADERS)
    rastrum_api_library(rastrum_choosing_egl EGL 1 egl)
    target_include_directories(rastrum_choosing_egl PRIVATE ../support)
    target_link_libraries(rastrum_choosing_egl PRIVATE ${CMAKE_DL_LIBS})
    set_target_properties(rastrum_choosing_egl PROPERTIES LIBRARY_OUTPUT_DIRECTORY choosing)
endif()

add_library(rastrum_gles INTERFACE)
add_library(rastrum::gles ALIAS rastrum_gles)
set_target_properties(rastrum_gles PROPERTIES EXPORT_NAME gles)
target_link_libraries(rastrum_gles INTERFACE rastrum_glesv2 rastrum_egl)
