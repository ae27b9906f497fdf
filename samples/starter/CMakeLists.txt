cmake_minimum_required(VERSION 3.22)
project(starter LANGUAGES CXX)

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
    find_package(rastrum 1.0 REQUIRED)
endif()

add_library(ripples ripples.cpp)
target_link_libraries(ripples PUBLIC rastrum::rastrum rastrum::shaders)

add_executable(starter main.cpp)
target_link_libraries(starter PRIVATE ripples)

find_package(doctest REQUIRED)
add_executable(starter_test ripples_test.cpp)
target_link_libraries(starter_test PRIVATE ripples doctest::doctest)
target_compile_definitions(starter_test PRIVATE
    RASTRUM_GOLDEN_FOLDER="${PROJECT_SOURCE_DIR}/golden_images"
    RASTRUM_GOLDEN_FAILURES="${CMAKE_BINARY_DIR}/golden_failures")

enable_testing()
add_test(NAME starter COMMAND starter_test)
