rastrum_add_tests(conformance FOLDERS .)
target_compile_definitions(test_conformance PRIVATE
    RASTRUM_THIS_PROGRAM="$<TARGET_FILE:test_conformance>")
rastrum_needs_opengl(conformance)
