rastrum_add_tests(conformance NEEDS_LLVMPIPE FOLDERS .)
target_compile_definitions(test_conformance PRIVATE
    RASTRUM_THIS_PROGRAM="$<TARGET_FILE:test_conformance>")

# Without a driver, the two CPU back ends are still compared.
add_test(NAME conformance_on_cpu COMMAND test_conformance)
set_tests_properties(conformance_on_cpu PROPERTIES ENVIRONMENT RASTRUM_WITHOUT_OPENGL=1)
