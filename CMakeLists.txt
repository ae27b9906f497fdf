cmake_minimum_required(VERSION 3.22)
project(rastrum VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "The programmable WebGL pipeline on the CPU, with C++ functors as shaders")

option(RASTRUM_BUILD_PROGRAM "Build the rastrum program and its scenes" ${PROJECT_IS_TOP_LEVEL})
option(RASTRUM_BUILD_TESTS "Build the test suite" ${PROJECT_IS_TOP_LEVEL})

include(cmake/build_settings.cmake)
include(cmake/embed_files.cmake)
include(cmake/simd_target.cmake)

add_subdirectory(rasterizer)
add_subdirectory(shaders_cpp)
if(RASTRUM_BUILD_PROGRAM)
    add_subdirectory(samples)
endif()
if(RASTRUM_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
