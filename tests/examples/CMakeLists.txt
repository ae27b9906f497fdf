if(NOT TARGET example_triangle)
    return()
endif()

rastrum_add_tests(examples FOLDERS .)
add_dependencies(test_examples example_triangle example_plain_triangle)
target_compile_definitions(test_examples PRIVATE
    RASTRUM_PROGRAM="$<TARGET_FILE:example_triangle>"
    PLAIN_EXAMPLE="$<TARGET_FILE:example_plain_triangle>")
