add_library(test_helpers STATIC)
rastrum_own_target(test_helpers QUICK)
target_sources(test_helpers PRIVATE main.cpp)
target_include_directories(test_helpers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_helpers PUBLIC doctest::doctest rastrum_internal)
if(RASTRUM_SANITIZERS)
    target_compile_definitions(test_helpers PUBLIC RASTRUM_SANITIZED)
endif()

# One test program, test_<name>, from the .cpp files of the given folders. CHECK_GOLDEN
# looks in the folder GOLDENS, by default golden_images beside the tests.
function(rastrum_add_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 TESTS "" "GOLDENS" "FOLDERS;LIBRARIES")
    add_executable(test_${name})
    rastrum_own_target(test_${name} QUICK)
    rastrum_add_folders(test_${name} ${TESTS_FOLDERS})
    target_link_libraries(test_${name} PRIVATE test_helpers ${TESTS_LIBRARIES})
    if(NOT TESTS_GOLDENS)
        set(TESTS_GOLDENS ${CMAKE_CURRENT_SOURCE_DIR}/golden_images)
    endif()
    target_compile_definitions(test_${name} PRIVATE
        RASTRUM_GOLDEN_FOLDER="${TESTS_GOLDENS}"
        RASTRUM_GOLDEN_FAILURES="${PROJECT_BINARY_DIR}/golden_failures")
    add_test(NAME ${name} COMMAND test_${name})
endfunction()

# Without OpenGL, in the build or on the machine, ctest reports the test as skipped.
function(rastrum_needs_opengl test)
    set_tests_properties(${test} PROPERTIES
        SKIP_REGULAR_EXPRESSION "the OpenGL back end is not available")
endfunction()

# doctest counts the test cases it skips, but ctest would not show that.
add_test(NAME corpus COMMAND sh -c
    [[test -n "$RASTRUM_CORPUS" || exit 77; test -d "$RASTRUM_CORPUS/scenes/reference"]])
set_tests_properties(corpus PROPERTIES SKIP_RETURN_CODE 77)

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt pictures/*/CMakeLists.txt
     pipeline/*/CMakeLists.txt)
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
