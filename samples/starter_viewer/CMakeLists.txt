cmake_minimum_required(VERSION 3.22)
project(starter_viewer LANGUAGES CXX)

# Shaders are compiled with your code, and are fast only when it is optimized.
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
endif()

set(RASTRUM_URL "" CACHE STRING "Git URL to fetch Rastrum from; empty for an installed Rastrum")
set(RASTRUM_TAG main CACHE STRING "The branch, tag or commit to fetch")
if(RASTRUM_URL)
    include(FetchContent)
    FetchContent_Declare(rastrum GIT_REPOSITORY ${RASTRUM_URL} GIT_TAG ${RASTRUM_TAG})
    FetchContent_MakeAvailable(rastrum)
elseif(NOT TARGET rastrum::rastrum)
    find_package(rastrum REQUIRED)
endif()

add_executable(viewer main.cpp)
target_link_libraries(viewer PRIVATE rastrum::models rastrum::window)
target_compile_definitions(viewer PRIVATE ARCH_FILE="${PROJECT_SOURCE_DIR}/model/arch.obj")
