add_library(test_helpers STATIC)
rastrum_own_target(test_helpers QUICK)
target_sources(test_helpers PRIVATE main.cpp helpers/llvmpipe.cpp)
set_source_files_properties(main.cpp helpers/llvmpipe.cpp PROPERTIES UNITY_GROUP helpers)
target_include_directories(test_helpers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_helpers PUBLIC doctest::doctest rastrum_internal)
if(RASTRUM_SANITIZERS)
    target_compile_definitions(test_helpers PUBLIC RASTRUM_SANITIZED)
endif()

# A test that runs a test program on llvmpipe. With any other driver, or none, it is skipped.
function(rastrum_add_llvmpipe_test name program)
    add_test(NAME ${name} COMMAND ${program} --needs-llvmpipe ${ARGN})
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

# The cases of test_<name> that are marked NeedsLlvmpipe, as the test <name>_llvmpipe.
function(rastrum_add_llvmpipe_cases name)
    rastrum_add_llvmpipe_test(${name}_llvmpipe test_${name} --no-skip --test-suite=llvmpipe)
endfunction()

file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/CTestCustom.cmake CONTENT [[
set(CTEST_CUSTOM_POST_TEST "\"${CMAKE_COMMAND}\" -P \"${CMAKE_CURRENT_SOURCE_DIR}/print_skips.cmake\"")
]])

# One test program, test_<name>, from the .cpp files of the given folders. CHECK_GOLDEN
# looks in the folder GOLDENS, by default golden_images beside the tests.
function(rastrum_add_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 TESTS "NEEDS_LLVMPIPE" "GOLDENS" "FOLDERS;LIBRARIES")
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
    if(TESTS_NEEDS_LLVMPIPE)
        rastrum_add_llvmpipe_test(${name} test_${name})
    else()
        add_test(NAME ${name} COMMAND test_${name})
    endif()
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
