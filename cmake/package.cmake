# The Debian package, which `./run package` builds.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Rastrum project" CACHE STRING "The package's Maintainer field")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_PACKAGE_DESCRIPTION "A software rasterizer: the rastrum program, the static library,
its headers, its CMake package, and OpenGL ES libraries in a folder of their own.")
if(TARGET rastrum_avx2)
    string(APPEND CPACK_PACKAGE_DESCRIPTION
        "\nIt runs on any x86-64, but programs built with the static library need AVX2.")
elseif(RASTRUM_SIMD_FLAGS STREQUAL -march=x86-64-v3)
    string(APPEND CPACK_PACKAGE_DESCRIPTION "\nIt needs a processor with AVX2 (x86-64-v3).")
elseif(RASTRUM_SIMD_FLAGS)
    string(APPEND CPACK_PACKAGE_DESCRIPTION "\nIt needs a processor for ${RASTRUM_SIMD_FLAGS}.")
endif()

# What the program loads is found by dpkg-shlibdeps; what a project needs to build is listed here.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libglm-dev, libhwy-dev (>= 1.0)")
get_target_property(libraries rastrum LINK_LIBRARIES)
if(TARGET rastrum_models)
    get_target_property(model_libraries rastrum_models LINK_LIBRARIES)
    list(APPEND libraries ${model_libraries})
endif()
foreach(library IN ITEMS libdeflate libjpeg libwebp libdraco libmeshoptimizer)
    if(libraries MATCHES ${library})
        string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${library}-dev")
    endif()
endforeach()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libepoxy0, libegl1, libgl1-mesa-dri, libsdl2-2.0-0, libxext6")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "cmake, doctest-dev, g++, glslang-dev, libasmjit-dev, libegl-dev, libgles-dev")

if(RASTRUM_SIMD_FLAGS MATCHES native)
    set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_BINARY_DIR}/refuse_native_package.cmake)
    file(WRITE ${CPACK_PROJECT_CONFIG_FILE} [[message(FATAL_ERROR
        "This build is for this processor alone. Use `./run package`, or set RASTRUM_SIMD.")]])
endif()

include(CPack)
