# The usual mistakes in a shader must not compile, and the first error must say what to write.

set(includes "$<TARGET_PROPERTY:rastrum,INTERFACE_INCLUDE_DIRECTORIES>")
set(definitions "$<TARGET_PROPERTY:rastrum,INTERFACE_COMPILE_DEFINITIONS>")
set(compile ${CMAKE_CXX_COMPILER} -std=c++20 -Wfatal-errors
    "$<TARGET_PROPERTY:rastrum,INTERFACE_COMPILE_OPTIONS>"
    "-I$<JOIN:$<FILTER:${includes},INCLUDE,.>,$<SEMICOLON>-I>"
    "-D$<JOIN:${definitions},$<SEMICOLON>-D>")
set(check_syntax ${compile} -fsyntax-only ${CMAKE_CURRENT_SOURCE_DIR}/mistakes.cpp)

# Most of each test's time would go into parsing the headers.
get_target_property(header test_helpers PRECOMPILE_HEADERS_REUSE_FROM)
if(header AND CMAKE_BUILD_TYPE)
    get_target_property(folder ${header} BINARY_DIR)
    string(TOUPPER ${CMAKE_BUILD_TYPE} type)
    separate_arguments(flags UNIX_COMMAND "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}}")
    list(APPEND check_syntax ${flags} "$<FILTER:$<TARGET_PROPERTY:${header},COMPILE_OPTIONS>,EXCLUDE,^-W>"
        -include ${folder}/CMakeFiles/${header}.dir/cmake_pch.hxx)
endif()

add_test(NAME compiles_without_mistakes COMMAND ${check_syntax} COMMAND_EXPAND_LISTS)

function(rastrum_expect_error mistake advice)
    add_test(NAME refuses_${mistake} COMMAND ${check_syntax} -DMISTAKE_${mistake}
             COMMAND_EXPAND_LISTS)
    set_tests_properties(refuses_${mistake} PROPERTIES
        ENVIRONMENT LC_ALL=C PASS_REGULAR_EXPRESSION "error: [^\n]*${advice}")
endfunction()

# No assertion can catch this one. g++ names the namespace that carries the advice; clang does not.
set(plain_float_advice "Symbol[^\n]* to '(const )?float'")
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    set(plain_float_advice "write_T_for_float")
endif()

rastrum_expect_error(if "Write select\\(condition, a, b\\)")
rastrum_expect_error(conditional "Write select\\(condition, a, b\\)")
rastrum_expect_error(while "for_loop\\(first, end, state, body\\)")
rastrum_expect_error(side_assigns "Write: x = branch\\(condition")
rastrum_expect_error(sides_differ "Both sides of a branch must give one type")
rastrum_expect_error(body_assigns "must return the next state, or break_if")
rastrum_expect_error(plain_start "write T\\(0\\) or Int<T>\\(0\\)")
rastrum_expect_error(plain_counter "Int<T> i, State state")
rastrum_expect_error(plain_member "Write T for float, Int<T> for int")
rastrum_expect_error(float_variable "${plain_float_advice}")
rastrum_expect_error(int_cast "Int<T> for int")
rastrum_expect_error(int_times_float "Write T\\(i\\)")
rastrum_expect_error(swizzle_letters "names only components that the vector has")
rastrum_expect_error(swizzle_twice "each component only once")
rastrum_expect_error(other_varyings "The varyings do not match")
rastrum_expect_error(other_vertex "does not take the struct that the buffer or layout holds")
rastrum_expect_error(three_channels "A fragment shader returns vec4<T>")
rastrum_expect_error(integer_attribute "Int<T> for int")
rastrum_expect_error(large_vertex "more floats than limits::attribute_components")
rastrum_expect_error(many_varyings "more floats than limits::varying_components")

# Shaders compiled for other registers than the library's would crash, so they must not link.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND NOT RASTRUM_SANITIZERS)
    set(other_target -march=x86-64-v2)
    if(RASTRUM_SIMD STREQUAL sse4)
        set(other_target -march=x86-64-v3)
    endif()
    add_test(NAME refuses_other_simd_target COMMAND_EXPAND_LISTS COMMAND ${compile} ${other_target}
        ${PROJECT_SOURCE_DIR}/samples/examples/triangle.cpp $<TARGET_FILE:rastrum> -o other_target)
    set_tests_properties(refuses_other_simd_target PROPERTIES ENVIRONMENT LC_ALL=C
        PASS_REGULAR_EXPRESSION "undefined [^\n]*Framebuffer::submit")
endif()
